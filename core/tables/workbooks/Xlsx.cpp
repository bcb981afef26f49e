#include "tables/workbooks/Xlsx.h"

#include "tables/workbooks/NumberFormat.h"
#include "tables/workbooks/WorkbookXml.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace rigroute {
namespace {

using Kind = Worksheet::Kind;

/// A row and a column, each from 0, or -1 where the address has none.
struct Address {
    int row = -1;
    int column = -1;

    /// From "B7".
    explicit Address(QStringView text)
    {
        constexpr qsizetype mostLetters = 3;
        qsizetype at = 0;
        for (; at < std::min(text.size(), mostLetters) && text[at] >= 'A' && text[at] <= 'Z'; ++at) {
            column = 26 * (column + 1) + text[at].unicode() - 'A';
        }
        row = std::clamp(text.sliced(at).toInt(), 0, Worksheet::mostRows) - 1;
    }
};

/// XML cannot hold a control character, so a carriage return is written _x000D_.
QString unescaped(QString text)
{
    static const QRegularExpression control("_x00[01][0-9A-F]_");
    return text.contains(u"_x00") ? text.replace(control, " ") : text;
}

/// Text whose runs may each have a font. The phonetic guide of Japanese text is not part of it.
QString richText(WorkbookXml& xml)
{
    QString text;
    for (int depth = 1; depth > 0;) {
        if (!xml.nextChild()) {
            --depth;
        } else if (xml.is(u"r")) {
            ++depth;
        } else if (xml.is(u"t")) {
            text += xml.text();
        } else {
            xml.skip();
        }
    }
    return unescaped(text);
}

class XlsxReader {
public:
    XlsxReader(const WorkbookParts& parts, const QString& path) : m_parts(parts), m_path(path), m_budget(path)
    {
    }

    std::vector<Worksheet> read() &&
    {
        const QString book = partOfType(linksOf({}), "officeDocument");
        const Links links = linksOf(book);
        if (const QString part = partOfType(links, "sharedStrings"); !part.isEmpty()) {
            readStrings(open(part));
        }
        if (const QString part = partOfType(links, "styles"); !part.isEmpty()) {
            readStyles(open(part));
        }
        std::vector<Worksheet> sheets;
        QSet<QString> partsRead;
        for (WorkbookXml xml = open(book); xml.nextElement();) {
            m_countsFrom1904 = m_countsFrom1904 || (xml.is(u"workbookPr") && xml.isSet(u"date1904"));
            const Link link = xml.is(u"sheet") ? links.value(xml.attribute(u"id").toString()) : Link();
            if (link.type == "worksheet" && !partsRead.contains(link.part)) {
                partsRead.insert(link.part);
                sheets.push_back({xml.attribute(u"name").toString(),
                                  xml.attribute(u"state").endsWith(u"hidden", Qt::CaseInsensitive)});
                readSheet(open(link.part), sheets.back());
            }
        }
        if (sheets.empty()) {
            throw open(book).damaged();
        }
        return sheets;
    }

private:
    struct Link {
        QString type;
        QString part;
    };
    using Links = QMap<QString, Link>;

    WorkbookXml open(const QString& part) const { return {m_parts(part), m_path}; }

    /// The parts that a part refers to, by their ids.
    Links linksOf(const QString& part) const
    {
        const QString folder = part.left(part.lastIndexOf('/') + 1);
        Links links;
        for (WorkbookXml xml = open(folder + "_rels/" + part.sliced(folder.size()) + ".rels");
             xml.nextElement();) {
            const QString target = xml.attribute(u"Target").toString();
            links[xml.attribute(u"Id").toString()] = {
                xml.attribute(u"Type").toString().section('/', -1),
                QDir::cleanPath(target.startsWith('/') ? target.sliced(1) : folder + target)};
        }
        return links;
    }

    static QString partOfType(const Links& links, const QString& type)
    {
        const auto found = std::ranges::find(links, type, &Link::type);
        return found == links.end() ? QString() : found->part;
    }

    void readStrings(WorkbookXml&& xml)
    {
        while (xml.nextElement()) {
            if (xml.is(u"si")) {
                m_strings.append(richText(xml));
            }
        }
    }

    void readStyles(WorkbookXml&& xml)
    {
        const auto formatId = [&xml] { return xml.attribute(u"numFmtId").toInt(); };
        while (xml.nextElement()) {
            if (xml.is(u"numFmts")) {
                for (; xml.nextChild(); xml.skip()) {
                    m_formats[formatId()] = NumberFormat(xml.attribute(u"formatCode"));
                }
            } else if (xml.is(u"cellXfs")) {
                for (; xml.nextChild(); xml.skip()) {
                    m_formatOfStyle.append(formatId());
                }
            }
        }
    }

    const NumberFormat& formatOf(int style)
    {
        const int id = m_formatOfStyle.value(style);
        if (!m_formats.contains(id)) {
            m_formats[id] = NumberFormat::builtIn(id);
        }
        return m_formats[id];
    }

    void readSheet(WorkbookXml&& xml, Worksheet& sheet)
    {
        int row = -1;
        while (xml.nextElement()) {
            if (xml.is(u"row")) {
                const int named = Address(xml.attribute(u"r")).row;
                row = named < 0 ? row + 1 : named;
                readRow(xml, row, sheet);
            } else if (xml.is(u"col") && xml.isSet(u"hidden")) {
                const int last = std::min(xml.attribute(u"max").toInt(), Worksheet::mostColumns);
                for (int column = std::max(1, xml.attribute(u"min").toInt()); column <= last; ++column) {
                    m_budget.spend(1);
                    sheet.hiddenColumns.insert(column - 1);
                }
            } else if (xml.is(u"mergeCell")) {
                const QStringView range = xml.attribute(u"ref");
                const Address first(range.left(range.indexOf(':')));
                const Address last(range.sliced(range.indexOf(':') + 1));
                sheet.merges.push_back({first.row, first.column, last.row, last.column});
            }
        }
    }

    void readRow(WorkbookXml& xml, int row, Worksheet& sheet)
    {
        const bool isHidden = xml.isSet(u"hidden");
        Worksheet::Row cells;
        for (int column = -1; xml.nextChild();) {
            if (!xml.is(u"c")) {
                xml.skip();
                continue;
            }
            const int named = Address(xml.attribute(u"r")).column;
            column = named < 0 ? column + 1 : named;
            if (auto [kind, text] = readCell(xml); !text.isEmpty() || kind == Kind::Uncalculated) {
                m_budget.spend(1, text);
                cells.push_back({column, kind, std::move(text)});
            }
        }
        if (cells.empty()) {
            return;
        }
        std::ranges::stable_sort(cells, {}, &Worksheet::Cell::column);
        if (!sheet.rows.emplace(row, std::move(cells)).second) {
            throw xml.damaged();
        }
        if (isHidden) {
            sheet.hiddenRows.insert(row);
        }
    }

    CellValue readCell(WorkbookXml& xml)
    {
        const QString type = xml.attribute(u"t").toString();
        const int style = xml.attribute(u"s").toInt();
        QString stored;
        bool hasFormula = false;
        while (xml.nextChild()) {
            if (xml.is(u"v")) {
                stored += xml.text();
            } else if (xml.is(u"is")) {
                stored = richText(xml);
            } else {
                hasFormula = hasFormula || xml.is(u"f");
                xml.skip();
            }
        }
        if (stored.isEmpty()) {
            return {hasFormula && type != "str" ? Kind::Uncalculated : Kind::Text, {}};
        }
        bool isNumber = false;
        if (type == "s") {
            const uint index = stored.toUInt(&isNumber);
            if (!isNumber || index >= m_strings.size()) {
                throw xml.damaged();
            }
            return {Kind::Text, m_strings[index]};
        }
        const double number = type.isEmpty() || type == "n" ? stored.toDouble(&isNumber) : 0;
        if (isNumber && std::isfinite(number)) {
            return formatOf(style).apply(number, m_countsFrom1904);
        }
        return {type == "e" ? Kind::Error : Kind::Text, stored};
    }

    const WorkbookParts& m_parts;
    const QString& m_path;
    CellBudget m_budget;
    QStringList m_strings;
    std::map<int, NumberFormat> m_formats;
    QList<int> m_formatOfStyle;
    bool m_countsFrom1904 = false;
};

} // namespace

std::vector<Worksheet> parseXlsx(const WorkbookParts& parts, const QString& path)
{
    return XlsxReader(parts, path).read();
}

} // namespace rigroute
