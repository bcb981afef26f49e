#include "tables/Records.h"

#include "base/Collect.h"
#include "tables/HeaderWords.h"

#include <QLocale>
#include <QRegularExpression>

namespace rigroute {
namespace {

/// A row's cells, each with the unit that stands under it.
QStringList headersIn(const Table& table, int row)
{
    QStringList headers = table.cells(row);
    const qsizetype withUnits = isUnitRow(table, row + 1) ? headers.size() : 0;
    for (int column = 0; column < withUnits; ++column) {
        if (const QStringView unit = table.cell(row + 1, column); !isBlank(unit) && isUnitText(unit)) {
            headers[column] = fill("%1 %2", headers[column], unit);
        }
    }
    return headers;
}

/// The day or month, the month or day, and the year.
QRegularExpressionMatch numericDate(const QString& text)
{
    static const QRegularExpression pattern(R"(^(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d\d)(?:$|[ T]))");
    return pattern.match(text);
}

} // namespace

QDate parseDate(const QString& text, std::optional<bool> dayFirst)
{
    static const QRegularExpression yearFirst(R"(^(\d{4})([/.-]?)(\d{1,2})\2(\d{1,2})(?:$|[ T]))");
    const auto plausible = [](QDate date) {
        return date.year() >= 1900 && date.year() < 2200 ? date : QDate();
    };
    if (const auto match = yearFirst.match(text); match.hasMatch()) {
        return plausible({match.captured(1).toInt(), match.captured(3).toInt(), match.captured(4).toInt()});
    }
    if (const auto match = numericDate(text); match.hasMatch()) {
        const int a = match.captured(1).toInt();
        const int b = match.captured(3).toInt();
        const int year = match.captured(4).toInt() + (match.capturedLength(4) == 2 ? 2000 : 0);
        if (a > 12 || b > 12 || a == b || (match.captured(2) == "." && !dayFirst)) {
            dayFirst = b <= 12;
        }
        return dayFirst ? plausible({year, *dayFirst ? b : a, *dayFirst ? a : b}) : QDate();
    }
    // A spreadsheet's count of days, from a cell that lost its format.
    if (const double serial = text.toDouble(); serial > 36'500 && serial < 73'000) {
        return QDate(1899, 12, 30).addDays(static_cast<int>(serial));
    }
    const QString spaced =
        text.left(60)
            .remove(compiled(
                R"(^(mon|tue|wed|thu|fri|sat|sun)\p{L}*[,. ]+|(?<=\d)(st|nd|rd|th)\b|,? \d\d?:\d\d.*)"))
            .replace(compiled(R"(\bsept\b)"), "Sep")
            .replace(compiled(R"([-,./\s]+|(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d))"), " ")
            .replace(compiled(R"( (\d\d)$)"), R"( 20\1)");
    for (const char* format : {"d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy"}) {
        if (const QDate date = QLocale::c().toDate(spaced, format); date.isValid()) {
            return plausible(date);
        }
    }
    return {};
}

void DateOrder::note(const QString& text)
{
    const QRegularExpressionMatch parts = numericDate(text);
    note(parts.captured(1).toInt(), parts.captured(3).toInt());
}

void DateOrder::note(int first, int second)
{
    m_hasDayFirst = m_hasDayFirst || (first > 12 && first <= 31 && second <= 12);
    m_hasMonthFirst = m_hasMonthFirst || (second > 12 && second <= 31 && first <= 12);
}

void DateOrder::noteHeader(const QString& header)
{
    m_hasDayFirst = m_hasDayFirst || header.contains(compiled(R"(\bdd?[-/.]mm?\b)"));
    m_hasMonthFirst = m_hasMonthFirst || header.contains(compiled(R"((?<![-/.])\bmm?[-/.]dd?\b)"));
}

QString withoutCurrency(QString text)
{
    static const QRegularExpression currency(
        R"([A-Z]{0,2}\p{Sc}|\b(USD|AUD|CAD|EUR|GBP|ZAR|BRL|CLP|PEN|MXN)\b)");
    return text.remove(currency).trimmed();
}

std::optional<bool> parseYesOrNo(const QString& text)
{
    static const QStringList yes =
        folded(u"yes y true t 1 x ✓ ✔ si sim oui ja да verdadero vrai wahr").split(' ');
    static const QStringList no = folded(u"no n false f 0 nao non nein нет falso faux falsch").split(' ');
    const QString word = folded(text);
    return yes.contains(word) || no.contains(word) ? std::optional(yes.contains(word)) : std::nullopt;
}

Records::Records(const Table& table, std::vector<Column> columns)
    : m_table(table), m_columns(std::move(columns)), m_warnings(table.warnings)
{
    constexpr int rowsSearched = 30;
    for (int row = 0; row < std::min(table.rowCount(), rowsSearched); ++row) {
        const bool hasNumber =
            std::ranges::any_of(table.cells(row), [](const QString& cell) { return isNumber(cell); });
        if (const QHash<QString, int> found = match(row, nullptr);
            !hasNumber && found.size() > m_found.size()) {
            m_found = found;
            m_header = row;
        }
    }
    if (m_found.isEmpty()) {
        const auto names = collect<QStringList>(m_columns, &Column::name);
        throw InputError(
            fill(tr("%1 has no header that RigRoute recognises. Name its columns in a first row, from %2."),
                 table.name(), listOf(names, 30)));
    }
    takeHeader(m_header);
    for (int row = m_header + (isUnitRow(table, m_header + 1) ? 2 : 1); row < table.rowCount(); ++row) {
        const QStringList cells = table.cells(row);
        const bool isRemark = cells.first().startsWith('#') || wordsOf(cells.join(' ')).isEmpty() ||
                              says(wordsOf(cells.first()), "^(totals?|sum)$") ||
                              (cells.size() == 1 && m_found.size() > 1 && cells.first().count(' ') > 2);
        if (isRemark) {
            m_warnings.append(fill(tr("%1 was taken for a remark, and left out."), table.where(row)));
        } else if (table.format.delimiter && table.width(row) > table.width(m_header)) {
            throw InputError(fill(tr("%1 has %2 values under %3 headers. Take out the stray one, or put a "
                                     "value that holds the delimiter in quotes."),
                                  table.where(row), table.width(row), table.width(m_header)));
        } else if (cells != table.cells(m_header)) {
            m_rows.push_back(row);
        }
    }
}

Records::Records(const Table& table, std::vector<Column> columns, int header)
    : m_table(table), m_columns(std::move(columns))
{
    takeHeader(header);
}

void Records::takeHeader(int row)
{
    m_header = row;
    m_headers = headersIn(m_table, row);
    m_found = match(row, &m_warnings);
}

Records::Column Records::Column::called(const QString& name, const QString& extras)
{
    // "SiO2" is two words by its hump, and "SIO2" is one.
    const QStringList letters = wordsOf(name).remove(' ').split(QString(), Qt::SkipEmptyParts);
    return {name, fill("^((%2) )?%1( (%2))*$", letters.join(" ?"), extras)};
}

QHash<QString, int> Records::match(int row, QStringList* warnings) const
{
    constexpr int columnsSearched = 100;
    QHash<QString, int> found;
    QStringList unknown;
    const QStringList headers = headersIn(m_table, row);
    for (int index = 0; index < std::min(m_table.width(row), columnsSearched); ++index) {
        const QStringView header = headers[index];
        const auto columnFor = [this](const QString& words) {
            return std::ranges::find_if(m_columns,
                                        [&](const Column& each) { return says(words, each.pattern); });
        };
        // A unit may tell two columns apart, but must not hide a name that is known.
        auto column = columnFor(wordsOf(header));
        if (column == m_columns.end() && header != m_table.cell(row, index)) {
            column = columnFor(wordsOf(m_table.cell(row, index)));
        }
        if (column == m_columns.end()) {
            if (!header.isEmpty()) {
                unknown.append('"' + header.left(40).toString() + '"');
            }
        } else if (!found.contains(column->name)) {
            found.insert(column->name, index);
        } else if (warnings) {
            throw InputError(
                fill(tr(R"(%1: both "%2" and "%3" could be the column %4. Rename or remove one.)"),
                     m_table.where(row), headers[found[column->name]], header, column->name));
        }
    }
    if (warnings && !unknown.isEmpty()) {
        warnings->append(fill(tr("%1: no use was made of the column %2. Check the spelling if it matters."),
                              m_table.name(), listOf(unknown)));
    }
    return found;
}

bool Records::headerSays(const QString& name, const QString& pattern) const
{
    return says(wordsOf(header(name)), pattern);
}

QString Records::text(int row, const QString& name) const
{
    const QStringView cell = m_table.cell(row, m_found.value(name, -1));
    return isBlank(cell) ? QString() : cell.toString().simplified();
}

DecimalMark Records::mark(const QString& name) const
{
    const ColumnMark found = markOf(m_table, m_found[name], m_header + 1);
    if (found.doubtfulRow) {
        throw InputError(doubtAbout(m_table, *found.doubtfulRow, m_found[name]));
    }
    return found.mark;
}

std::optional<double> Records::number(int row, const QString& name, const QString& unitPattern) const
{
    const QString cell = text(row, name);
    if (cell.isEmpty()) {
        return std::nullopt;
    }
    QString digits = withoutCurrency(cell);
    digits.remove(compiled("(?:" + unitPattern + ")$"));
    if (const std::optional<double> value = parseNumber(digits.trimmed(), mark(name))) {
        return value;
    }
    throw refusal(row, name, tr("Give a number."));
}

std::optional<double> Records::within(int row, const QString& name, double least, double most,
                                      const QString& unitPattern) const
{
    const std::optional<double> value = number(row, name, unitPattern);
    if (value && !(*value >= least && *value <= most)) {
        throw refusal(row, name, fill(tr("Give a number from %1 to %2."), least, most));
    }
    return value;
}

double Records::required(int row, const QString& name, double least, double most,
                         const QString& unitPattern) const
{
    if (!has(name)) {
        throw InputError(
            fill(tr("%1 has no column \"%2\". Add one, with that header."), m_table.name(), name));
    }
    if (const std::optional<double> value = within(row, name, least, most, unitPattern)) {
        return *value;
    }
    throw refusal(row, name, tr("Give a number."));
}

std::optional<int> Records::whole(int row, const QString& name, int least, int most,
                                  const QString& unitPattern) const
{
    const std::optional<double> value = within(row, name, least, most, unitPattern);
    if (value && *value != std::round(*value)) {
        throw refusal(row, name, tr("Give a whole number."));
    }
    return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
}

std::optional<double> Records::metres(int row, const QString& name) const
{
    if (text(row, name).isEmpty()) {
        return std::nullopt;
    }
    const std::optional<Length> length = parseLength(text(row, name), mark(name));
    if (!length) {
        throw refusal(row, name, tr("Give a number of metres or feet."));
    }
    return length->value *
           metresIn(length->unit.value_or(headerSays(name, "ft|feet|foot|footage") ? LengthUnit::Foot
                                                                                   : LengthUnit::Metre));
}

std::optional<bool> Records::yesOrNo(int row, const QString& name) const
{
    // Some words for "no" also stand for a blank.
    const std::optional<bool> answer = parseYesOrNo(m_table.cell(row, m_found.value(name, -1)).toString());
    if (!answer && !text(row, name).isEmpty()) {
        throw refusal(row, name, tr("Write yes or no."));
    }
    return answer;
}

QDate Records::date(int row, const QString& name) const
{
    DateOrder order;
    order.noteHeader(header(name));
    for (const int other : m_rows) {
        order.note(text(other, name));
    }
    const QDate found = parseDate(text(row, name), order.isDayFirst());
    if (!found.isValid() && !text(row, name).isEmpty()) {
        throw refusal(
            row, name,
            tr("Write the date with the year first, such as 2027-03-01, so that it has one meaning."));
    }
    return found;
}

InputError Records::refusal(int row, const QString& name, const QString& remedy) const
{
    const int column = m_found.value(name, -1);
    return InputError(fill(tr(R"(%1: column "%2" holds "%3". %4)"), m_table.where(row),
                           column < 0 ? name : header(name), m_table.cell(row, column).left(40), remedy));
}

} // namespace rigroute
