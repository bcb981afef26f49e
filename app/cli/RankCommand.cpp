#include "OptionTable.h"
#include "ProjectFlags.h"
#include "TableFile.h"

#include <QJsonArray>

namespace rigroute {
namespace {

class RankCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        flags.text("file", "FILE", "A table: a name, then one column per cost",
                   [this](const QString& path) { m_path = path; });
        flags.text("--weights", "W,W[,...]", "One for each cost",
                   [this](const QString& text) { m_preference.weights = weightsFrom(text); });
        flags.text("--normalisation", namesOf<Normalisation>.join('|'), "Default: vector",
                   [this](const QString& text) {
                       m_preference.normalisation = choiceFrom<Normalisation>(text, "--normalisation");
                   });
        declareTableFormat(flags, [this](const auto& apply) { apply(m_format); });
    }

    Report run() override
    {
        if (m_path.isEmpty() || m_preference.weights.empty()) {
            throw InputError(tr("Name a table and its weights: rigroute-cli rank FILE --weights 0.15,0.85."));
        }
        const OptionTable options =
            OptionTable::read(readTable(m_path, m_format), static_cast<int>(m_preference.weights.size()));
        const Ranking ranking = topsis(options.costs, m_preference);
        QJsonArray json;
        QList<QStringList> rows;
        for (const int option : ranking.order) {
            json.append(
                QJsonObject{{"name", options.names[option]}, {"closeness", *ranking.closeness[option]}});
            rows.append({QString::number(rows.size() + 1), options.names[option],
                         fixed(*ranking.closeness[option], 6)});
        }
        return {
            options.warnings, tabulate({tr("Rank"), tr("Name"), tr("Closeness")}, rows), {{"ranking", json}}};
    }

private:
    QString m_path;
    TableFormat m_format;
    Preference m_preference;
};

} // namespace

std::unique_ptr<Command> rankCommand()
{
    return std::make_unique<RankCommand>();
}

} // namespace rigroute
