#include "inputs/ClosureFile.h"

#include "base/Limits.h"
#include "collars/ColumnNames.h"
#include "gis/shapes/YearlyDates.h"
#include "gis/tables/TableFile.h"
#include "tables/HeaderWords.h"

#include <QFileInfo>
#include <QLocale>

namespace rigroute {
namespace {

constexpr int mostClosures = 5000;

/// The columns that may hold each part of a closure, the likeliest first. A row takes the first that it
/// fills, since every feature of a KML file has the fields "begin" and "end" beside its own.
class ClosureColumns {
public:
    ClosureColumns(const Table& table, int header) : m_table(table), m_header(header)
    {
        // A shapefile cuts a name to ten letters.
        const QString from =
            "from|fro|start|starts|starting|sta|st|begin|begins|beginning|first|since|desde|inicio|debut|von";
        const QString to =
            "to|until|unt|till|through|thru|end|ends|ending|last|finish|stop|hasta|fin|fim|bis";
        m_first = endColumns(from);
        m_last = endColumns(to);
        m_firstMonth = find({fill("(%1)month|month(%1)", from)});
        m_lastMonth = find({fill("(%1)month|month(%1)", to)});
        m_both = find({"(closed|closure|yearly)?(dates?|days?|period|range|daterange|months?|when|window)|"
                       "closed|fromto",
                       "season|closure"});
        m_name = find({"(closure|area|zone)?(name|nombre|nome|nom)|title|label",
                       "closure|reason|season|area|zone", "description|type|id"});
    }

    bool namesBothEnds() const
    {
        return (!m_first.empty() || !m_firstMonth.empty()) && (!m_last.empty() || !m_lastMonth.empty());
    }
    bool namesDates() const { return namesBothEnds() || !m_both.empty(); }

    /// Either may be empty.
    DateTexts datesIn(int row) const
    {
        DateTexts ends{endIn(row, m_first, m_firstMonth), endIn(row, m_last, m_lastMonth)};
        if (!ends.first.isEmpty() || !ends.second.isEmpty()) {
            return ends;
        }
        for (const int column : m_both) {
            if (const QString text = textIn(row, {column}); splitDates(text) || isYearlyDate(text)) {
                return splitDates(text).value_or(DateTexts{text, text});
            }
        }
        for (int column = 0; column < m_table.width(row); ++column) {
            const std::optional<DateTexts> found = splitDates(textIn(row, {column}));
            if (found &&
                !says(wordsOf(m_table.cell(m_header, column)), "open|access|allowed|permitted|work")) {
                return *found;
            }
        }
        return {};
    }

    QString nameIn(int row) const { return textIn(row, m_name).left(limits::nameLength); }

private:
    /// Each pattern is for a whole header, without its spaces or a remark in brackets.
    std::vector<int> find(const QStringList& patterns) const
    {
        std::vector<int> found;
        for (const QString& pattern : patterns) {
            for (int column = 0; column < m_table.width(m_header); ++column) {
                const QString header =
                    m_table.cell(m_header, column).toString().remove(compiled(R"([(\[].*)"));
                if (wordsOf(header).remove(' ').contains(compiled("^(" + pattern + ")$"))) {
                    found.push_back(column);
                }
            }
        }
        return found;
    }

    std::vector<int> endColumns(const QString& words) const
    {
        const QString day = "(date|dat|dt|day|md|mmdd|monthday|fecha|data)";
        return find(
            {fill("(closed?|closure|closing|season)%2?(%1)%2?|(%1)%2?(closed|ofclosure)%2?", words, day),
             fill("%2?(%1)%2?", words, day), fill("(valid|period)(%1)", words)});
    }

    QString textIn(int row, const std::vector<int>& columns) const
    {
        const auto filled =
            std::ranges::find_if(columns, [&](int column) { return !isBlank(m_table.cell(row, column)); });
        return filled == columns.end() ? QString() : m_table.cell(row, *filled).toString().simplified();
    }

    /// The month may have a column of its own, with a number or a name.
    QString endIn(int row, const std::vector<int>& days, const std::vector<int>& months) const
    {
        const QString month = textIn(row, months);
        const QString name = QLocale::c().monthName(month.toInt());
        const QString day = textIn(row, days);
        return isYearlyDate(day) ? day : QString(day + ' ' + (name.isEmpty() ? month : name)).trimmed();
    }

    const Table& m_table;
    int m_header;
    std::vector<int> m_first;
    std::vector<int> m_last;
    std::vector<int> m_firstMonth;
    std::vector<int> m_lastMonth;
    std::vector<int> m_both;
    std::vector<int> m_name;
};

/// The first row that names both ends, else one that names the dates, else the one above the first dates.
std::optional<int> closureHeaderOf(const Table& table)
{
    constexpr int rowsSearched = 30;
    std::optional<int> named;
    for (int row = 0; row < std::min(table.rowCount(), rowsSearched); ++row) {
        const ClosureColumns columns(table, row);
        if (columns.namesBothEnds()) {
            return row;
        }
        const auto isDates = [](const QString& cell) { return splitDates(cell).has_value(); };
        if (row > 0 && std::ranges::any_of(table.cells(row), isDates)) {
            const bool isHeaded = std::ranges::none_of(table.cells(row - 1), isDates);
            return named || !isHeaded ? named : row - 1;
        }
        named = columns.namesDates() ? row : named;
    }
    return named;
}

/// The usual guess at a delimiter goes by the numbers that it sets free, and would cut up "15 Nov".
Table closureTable(const QString& path, const TableFormat& collars)
{
    const auto merit = [](const Table& sheet) { return closureHeaderOf(sheet) ? 1.0 : 0.0; };
    Table guessed = readFurtherTable(path, collars, merit);
    if (!guessed.format.delimiter) {
        return guessed;
    }
    const auto partedBy = [&](Delimiter delimiter) {
        Table table = readTable(path, {.encoding = guessed.format.encoding, .delimiter = delimiter});
        table.warnings = guessed.warnings;
        return table;
    };
    for (const Delimiter delimiter :
         {Delimiter::Tab, Delimiter::Semicolon, Delimiter::Pipe, Delimiter::Comma}) {
        Table table = partedBy(delimiter);
        if (const std::optional<int> header = closureHeaderOf(table); header && table.width(*header) > 1) {
            return table;
        }
    }
    const std::optional<int> header = closureHeaderOf(guessed);
    return header && ClosureColumns(guessed, *header).namesBothEnds() ? guessed : partedBy(Delimiter::Tab);
}

class ClosureReader {
public:
    ClosureReader(QString path, const MapWindow& window) : m_path(std::move(path)), m_window(window) {}

    void addTable(const Table& table)
    {
        const std::optional<int> header = closureHeaderOf(table);
        if (!header) {
            throw withoutDates(table.name());
        }
        m_file.warnings += table.warnings;
        const std::vector<Outline> outlines = outlinesIn(table, shapeColumn(table, *header), m_window);
        const ClosureColumns columns(table, *header);
        noteHeaders(table, *header);
        for (int row = *header + 1; row < table.rowCount(); ++row) {
            const QStringList cells = table.cells(row);
            if (!cells.first().startsWith('#') && cells != table.cells(*header) &&
                !wordsOf(cells.join(' ')).isEmpty()) {
                add({table.where(row), columns.nameIn(row), columns.datesIn(row), outlines[row]});
            }
        }
    }

    void addLayers(const std::vector<AreaLayer>& layers)
    {
        bool hasDates = false;
        QStringList undated;
        for (const auto& [table, outlines] : layers) {
            const ClosureColumns columns(table, 0);
            const QString name = layers.size() > 1
                                     ? fill(tr("%1 (layer %2)"), fileName(m_path), table.format.sheet)
                                     : fileName(m_path);
            if (!closureHeaderOf(table)) {
                const auto isShape = [](const Outline& outline) {
                    return outline.kind != Outline::Kind::None;
                };
                undated += std::ranges::any_of(outlines, isShape) ? QStringList{name} : QStringList();
                continue;
            }
            hasDates = true;
            noteHeaders(table, 0);
            for (int row = 1; row < table.rowCount(); ++row) {
                add({fill(tr("%1, feature %2"), name, row), columns.nameIn(row), columns.datesIn(row),
                     outlines[row]});
            }
        }
        const auto hasFeatures = [](const AreaLayer& layer) { return layer.table.rowCount() > 1; };
        if (!hasDates && std::ranges::any_of(layers, hasFeatures)) {
            throw withoutDates(fileName(m_path));
        }
        for (const QString& name : undated) {
            m_file.warnings.append(fill(
                tr(R"(%1 has no dates, and closes nothing. Give it the fields "from" and "to" if it should.)"),
                name));
        }
    }

    ClosureFile finish() &&
    {
        bool hasNearAreas = false;
        for (const Entry& entry : m_entries) {
            Closure closure = closureOf(entry);
            m_file.hasAreas = m_file.hasAreas || entry.outline.kind == Outline::Kind::Polygons;
            hasNearAreas = hasNearAreas || !closure.areas.empty();
            if (entry.outline.kind == Outline::Kind::None || !closure.areas.empty()) {
                m_file.closures.push_back(std::move(closure));
            }
        }
        const auto warnIf = [this](bool isSo, const QString& text) {
            m_file.warnings += isSo ? QStringList{fill(text, fileName(m_path))} : QStringList();
        };
        warnIf(m_entries.empty(), tr("%1 lists no closures, and so has no effect."));
        warnIf(m_file.hasAreas && !hasNearAreas && !m_window.area.isEmpty(),
               tr("%1 has no areas near the holes. Check its coordinate system."));
        warnIf(m_dates.droppedYears(), tr("%1 gives dates with a year. They were taken as yearly: the same "
                                          "days are closed in every year."));
        return std::move(m_file);
    }

private:
    struct Entry {
        QString where;
        QString name;
        DateTexts dates;
        Outline outline;
    };

    static InputError withoutDates(const QString& name)
    {
        return InputError(fill(
            tr(R"(%1 does not say when it is closed. Give it the columns "from" and "to", with days such as 15 Nov and 30 Apr.)"),
            name));
    }

    /// The column of WKT, or -1. A table of points must not be taken to close the whole site.
    static int shapeColumn(const Table& table, int header)
    {
        const QRegularExpression wkt = compiled(
            R"(^(srid=\d+;)?(multi|curve)?(polygon|point|linestring|surface|geometrycollection) ?[zm]* ?\()");
        for (int column = 0; column < table.columnCount(); ++column) {
            bool holdsShapes = says(wordsOf(table.cell(header, column)), "wkt|geom|geometry|polygon");
            for (int row = header + 1; row < table.rowCount() && !holdsShapes; ++row) {
                holdsShapes = table.cell(row, column).left(60).toString().contains(wkt);
            }
            if (holdsShapes) {
                return column;
            }
        }
        const auto names = [&](Role axis) {
            return std::ranges::any_of(
                table.cells(header), [axis](const QString& name) { return ColumnName(name).fit(axis) > 0; });
        };
        if (names(Role::X) && names(Role::Y)) {
            throw InputError(fill(
                tr(R"(%1 has coordinates, but points close nothing. Give each area as a polygon, in a column "WKT" or in a file of shapes.)"),
                table.name()));
        }
        return -1;
    }

    void noteHeaders(const Table& table, int header)
    {
        for (const QString& name : table.cells(header)) {
            m_dates.noteHeader(name);
        }
    }

    void add(Entry entry)
    {
        if (std::ssize(m_entries) == mostClosures) {
            throw InputError(fill(tr("%1 has more than %2 closures. Clip it to the campaign's area."),
                                  fileName(m_path), mostClosures));
        }
        m_dates.note(entry.dates);
        m_entries.push_back(std::move(entry));
    }

    Closure closureOf(const Entry& entry)
    {
        const auto refusal = [&](const QString& text) {
            return InputError(entry.where + (entry.name.isEmpty() ? QString() : fill(" (%1)", entry.name)) +
                              ": " + text);
        };
        if (entry.outline.kind == Outline::Kind::PointsOrLines) {
            throw refusal(tr("A point or a line closes nothing. Draw it as a polygon, or buffer it."));
        }
        if (entry.outline.kind == Outline::Kind::Unreadable) {
            throw refusal(tr("Its shape is no polygon that can be read. Draw it again; in a CSV file, put "
                             "its WKT in quotes."));
        }
        if (entry.dates.first.isEmpty() || entry.dates.second.isEmpty()) {
            throw refusal(tr(
                R"(It needs a first and a last day. Give them under "from" and "to", such as 15 Nov and 30 Apr.)"));
        }
        try {
            Closure closure = m_dates.read(entry.dates);
            closure.name = entry.name;
            closure.areas = entry.outline.areas;
            return closure;
        } catch (const InputError& error) {
            throw refusal(error.what());
        }
    }

    QString m_path;
    const MapWindow& m_window;
    YearlyDates m_dates;
    std::vector<Entry> m_entries;
    ClosureFile m_file;
};

} // namespace

ClosureFile ClosureFile::read(const QString& path, const TableFormat& collars, const MapWindow& window)
{
    static const QStringList tables{"csv", "tsv", "psv", "txt", "dat", "xlsx", "xlsm", "xls", "ods", ""};
    ClosureReader reader(path, window);
    if (tables.contains(QFileInfo(path).suffix().toLower())) {
        reader.addTable(closureTable(path, collars));
    } else {
        reader.addLayers(readAreaLayers(path, window));
    }
    return std::move(reader).finish();
}

} // namespace rigroute
