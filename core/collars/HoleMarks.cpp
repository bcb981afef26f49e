#include "collars/HoleMarks.h"

#include "collars/ColumnNames.h"
#include "tables/HeaderWords.h"
#include "tables/Records.h"

#include <QRegularExpression>

namespace rigroute {
namespace {

/// The index of the list that has the text among its words.
std::optional<int> groupOf(QStringView text, std::initializer_list<QStringView> groups)
{
    const QString word = ' ' + folded(text).remove(' ').remove('_').remove('-') + ' ';
    const auto* const found =
        std::ranges::find_if(groups, [&](QStringView group) { return group.contains(word); });
    return found == groups.end() ? std::nullopt : std::optional(static_cast<int>(found - groups.begin()));
}

} // namespace

std::optional<Status> parseStatus(QStringView text)
{
    const std::optional<int> group =
        isBlank(text)
            ? 0
            : groupOf(text,
                      {u" planned plan proposed approved pending todo new designed design scheduled pegged "
                       u"open ready active notdrilled undrilled notstarted inprogress drilling planificado "
                       u"programado propuesto pendiente planejado previsto prevu планируемая проектная ",
                       u" done drilled complete completed finished perforado terminado completado ejecutado "
                       u"executado concluido realizado fore termine realise пробурена ",
                       u" cancelled canceled cancel dropped rejected withdrawn deleted abandoned cancelado "
                       u"anulado descartado abandonado annule abandonne отменена "});
    return group ? std::optional(static_cast<Status>(*group)) : std::nullopt;
}

std::optional<int> parsePriority(QStringView text)
{
    static const QRegularExpression numbered(R"(^(?:p|prio|priority)?[ .]*(\d{1,5})(?:[.,]0+|st|nd|rd|th)?$)",
                                             QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = numbered.match(text.toString()); match.hasMatch()) {
        return match.captured(1).toInt() > 0 ? match.captured(1).toInt() : noPriority;
    }
    if (const std::optional<bool> answer = parseYesOrNo(text.toString()); answer || isBlank(text)) {
        return answer.value_or(false) ? 1 : noPriority;
    }
    const std::optional<int> group = groupOf(text, {u" high h a first urgent top alta haute высокии ",
                                                    u" medium med m b second media moyenne среднии ",
                                                    u" low l c third baja baixa basse низкии ", u" normal "});
    if (!group) {
        return std::nullopt;
    }
    // A low priority is no reason to go before a hole that has none.
    return *group < 2 ? *group + 1 : noPriority;
}

} // namespace rigroute
