#include "tables/workbooks/Ods.h"

#include "tables/workbooks/NumberFormat.h"
#include "tables/workbooks/WorkbookXml.h"

#include <QRegularExpression>

namespace rigroute {
namespace {

using Kind = Worksheet::Kind;

/// How many rows or columns an attribute says that the element stands for.
int countIn(const WorkbookXml& xml, QStringView attribute)
{
    return std::clamp(xml.attribute(attribute).toInt(), 1, Worksheet::mostRows);
}

bool isCollapsed(const WorkbookXml& xml)
{
    return xml.attribute(u"visibility") == u"collapse" || xml.attribute(u"visibility") == u"filter";
}

/// The text of a cell's paragraphs, without its comment or any drawing that is anchored to it.
QString shownText(WorkbookXml& xml)
{
    QStringList paragraphs;
    while (xml.nextChild()) {
        if (!xml.is(u"p")) {
            xml.skip();
            continue;
        }
        QString& text = paragraphs.emplace_back();
        for (int depth = 1; depth > 0;) {
            const bool opens = xml.nextChild(text);
            depth += opens ? 1 : -1;
            if (opens && (xml.is(u"s") || xml.is(u"tab") || xml.is(u"line-break"))) {
                text += ' ';
            }
        }
    }
    return paragraphs.join('\n');
}

/// From a duration such as PT37H02M45.5S.
double daysIn(const QString& duration)
{
    static const QRegularExpression pattern(R"(^(-?)PT(\d+)H(\d+)M([\d.]+)S$)");
    const QRegularExpressionMatch parts = pattern.match(duration);
    const double hours = parts.captured(2).toDouble() + parts.captured(3).toDouble() / 60 +
                         parts.captured(4).toDouble() / 3600;
    return (parts.capturedLength(1) > 0 ? -hours : hours) / 24;
}

CellValue readCell(WorkbookXml& xml)
{
    const QString type = xml.attribute(u"value-type").toString();
    const bool isError = xml.qualifiedAttribute(u"calcext:value-type") == u"error";
    const bool hasFormula = !xml.attribute(u"formula").isEmpty();
    const QString stored = xml.attribute(QString(type + "-value")).toString();
    bool isNumber = false;
    const double number = xml.attribute(u"value").toDouble(&isNumber);
    const QString shown = shownText(xml);
    if (isError) {
        return {Kind::Error, shown};
    }
    if (isNumber && std::isfinite(number) && type != "string") {
        if (type == "percentage") {
            return percentage(number);
        }
        return type == "currency" ? bareNumber(number) : numberShownAs(number, shown);
    }
    if (type == "date") {
        return {Kind::Text, QString(stored).remove("T00:00:00").replace('T', ' ')};
    }
    if (type == "boolean") {
        return {Kind::Text, stored == "true" ? "1" : "0"};
    }
    if (type == "time" && shown.contains(u'°')) {
        return angleOfTime(daysIn(stored), shown);
    }
    if (type == "time" && shown.isEmpty()) {
        return NumberFormat(u"h:mm:ss").apply(daysIn(stored), false);
    }
    const bool isUncalculated = hasFormula && type.isEmpty() && shown.isNull();
    return {isUncalculated ? Kind::Uncalculated : Kind::Text, shown.isEmpty() ? stored : shown};
}

class OdsReader {
public:
    OdsReader(const QByteArray& content, const QString& path) : m_xml(content, path), m_budget(path) {}

    std::vector<Worksheet> read() &&
    {
        QString style;
        QSet<QString> hidingStyles;
        while (m_xml.nextElement()) {
            if (m_xml.is(u"style")) {
                style = m_xml.attribute(u"name").toString();
            } else if (m_xml.is(u"table-properties") && m_xml.attribute(u"display") == u"false") {
                hidingStyles.insert(style);
            } else if (m_xml.is(u"table")) {
                m_sheets.push_back({m_xml.attribute(u"name").toString(),
                                    hidingStyles.contains(m_xml.attribute(u"style-name").toString())});
                m_row = m_column = 0;
            } else if (m_xml.is(u"shapes") || m_xml.is(u"dde-links")) {
                m_xml.skip();
            } else if (m_xml.is(u"table-column") && !m_sheets.empty()) {
                readColumns(m_sheets.back());
            } else if (m_xml.is(u"table-row") && !m_sheets.empty()) {
                readRows(m_sheets.back());
            }
        }
        if (m_sheets.empty()) {
            throw m_xml.damaged();
        }
        return std::move(m_sheets);
    }

private:
    void readColumns(Worksheet& sheet)
    {
        const int end =
            std::min(m_column + countIn(m_xml, u"number-columns-repeated"), Worksheet::mostColumns);
        for (int column = isCollapsed(m_xml) ? m_column : end; column < end; ++column) {
            m_budget.spend(1);
            sheet.hiddenColumns.insert(column);
        }
        m_column = end;
    }

    /// One element stands for a run of equal rows.
    void readRows(Worksheet& sheet)
    {
        const int end = std::min(m_row + countIn(m_xml, u"number-rows-repeated"), Worksheet::mostRows);
        const bool isHidden = isCollapsed(m_xml);
        const Worksheet::Row cells = readCells(sheet, std::max(1, end - m_row));
        for (int row = cells.empty() ? end : m_row; row < end; ++row) {

            m_budget.spend(1);
            sheet.rows.emplace_hint(sheet.rows.end(), row, cells);
            if (isHidden) {
                sheet.hiddenRows.insert(row);
            }
        }
        m_row = end;
    }

    Worksheet::Row readCells(Worksheet& sheet, int rowCount)
    {
        Worksheet::Row cells;
        for (int column = 0; m_xml.nextChild();) {
            const int end =
                std::min(column + countIn(m_xml, u"number-columns-repeated"), Worksheet::mostColumns);
            const int bottom = m_row + countIn(m_xml, u"number-rows-spanned") - 1;
            const int right = column + countIn(m_xml, u"number-columns-spanned") - 1;
            if (bottom > m_row || right > column) {
                sheet.merges.push_back({m_row, column, bottom, right});
            }
            // A cell that a merge covers may keep a value that nobody sees.
            const bool isShown = m_xml.is(u"table-cell");
            if (const auto [kind, text] = readCell(m_xml);
                isShown && (!text.isEmpty() || kind == Kind::Uncalculated)) {
                m_budget.spend(static_cast<qint64>(end - column) * rowCount, text);
                for (; column < end; ++column) {
                    cells.push_back({column, kind, text});
                }
            }
            column = end;
        }
        return cells;
    }

    WorkbookXml m_xml;
    CellBudget m_budget;
    std::vector<Worksheet> m_sheets;
    int m_row = 0;
    int m_column = 0;
};

} // namespace

std::vector<Worksheet> parseOds(const QByteArray& content, const QString& path)
{
    return OdsReader(content, path).read();
}

} // namespace rigroute
