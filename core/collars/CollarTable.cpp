#include "collars/CollarTable.h"

#include "base/Limits.h"
#include "base/Median.h"
#include "base/Messages.h"
#include "base/Names.h"
#include "collars/CollarChecks.h"
#include "collars/ColumnNames.h"
#include "collars/HoleTerms.h"
#include "collars/PositionCells.h"
#include "collars/SystemColumns.h"
#include "tables/HeaderWords.h"
#include "tables/Numbers.h"

#include <QHash>
#include <QRegularExpression>

namespace rigroute {
namespace {

constexpr int none = CollarColumns::none;
using Kind = Problem::Kind;

/// The word with which a cell such as "Total metres:" starts, if it is the label of a sum.
QString totalIn(QStringView cell)
{
    static const QRegularExpression word(
        R"(^(grand |sub-?)?(total|totals|totales|totaux|sum|suma|soma|somme|average|mean|count|итого|всего)(:|$|(?=[ (])))");
    return word.match(folded(cell)).captured();
}

/// An angle is never a thousand, so a comma in it is a decimal mark.
std::optional<double> degreesIn(QStringView text, double most)
{
    if (text.isEmpty()) {
        return std::nullopt;
    }
    static const QRegularExpression otherNegative(R"(^\((.+)\)$|^(.+)-$)");
    QString plain = text.toString().replace(',', '.').replace(u'−', '-').remove(u'°').remove(u'º');
    bool isPlain = false;
    const double degrees = plain.replace(otherNegative, R"(-\1\2)").toDouble(&isPlain);
    return isPlain && std::abs(degrees) <= most ? std::optional(degrees) : std::nullopt;
}

class RowReader {
public:
    RowReader(CollarTable& result, const CollarSource& source)
        : m_result(result),
          m_table(*result.table),
          m_columns(result.columns),
          m_source(source),
          m_positions(m_table, m_columns),
          m_filter(source.filterColumn.isEmpty() ? none : m_columns.columnNamed(source.filterColumn, m_table))
    {
        for (const Role role : {Role::X, Role::Y, Role::Z, Role::Depth}) {
            const ColumnMark mark = markOf(m_table, m_columns[role], m_columns.firstDataRow);
            m_marks[role] = mark.mark;
            if (mark.doubtfulRow && role != Role::Z) {
                m_result.questions.append(doubtAbout(m_table, *mark.doubtfulRow, m_columns[role]));
            }
        }
        for (const RowEdit& edit : source.edits) {
            m_edits.insert({edit.id, edit.occurrence}, &edit);
        }
    }

    void readAll()
    {
        QStringList notes;
        for (int row = m_columns.firstDataRow; row < m_table.rowCount(); ++row) {
            m_position = m_positions.of(row);
            if (isFurniture(row)) {
                continue;
            }
            if (isNote(row)) {
                notes.append(QString::number(m_table.line(row)));
            } else if (m_filter == none || m_source.filterValues.isEmpty() ||
                       m_source.filterValues.contains(m_table.cell(row, m_filter), Qt::CaseInsensitive)) {
                readRow(row);
            }
        }
        if (!notes.isEmpty()) {
            m_result.warnings.append(
                fill(tr("%1: no hole or site was found in row %2."), m_table.name(), listOf(notes)));
        }
        for (const RowEdit& edit : m_source.edits) {
            if (edit.isAdded) {
                m_result.collars.push_back({.fileId = edit.id, .occurrence = edit.occurrence});
                readValues(m_result.collars.back(), &edit);
            }
        }
    }

private:
    QStringView cell(int row, Role role) const
    {
        if (row == none) {
            return {};
        }
        if (role == Role::X || role == Role::Y) {
            return role == Role::X ? m_position.x : m_position.y;
        }
        return m_table.cell(row, m_columns[role]);
    }
    bool hasPosition(int row) const { return isNumber(cell(row, Role::X)) || isNumber(cell(row, Role::Y)); }

    /// Rows that belong to the table's layout: totals, a repeated header, comments and template codes.
    bool isFurniture(int row) const
    {
        const int header = m_columns.headerRow;
        const QStringView first = m_table.cell(row, 0);
        if (header != none && m_table.cell(header, 0) == u"H1000") {
            return first != u"D";
        }
        if (hasPosition(row)) {
            return false;
        }
        const QStringList cells = m_table.cells(row);
        const QString& label = *std::ranges::find_if_not(cells, &QString::isEmpty);
        const auto isRule = [](const QString& text) {
            return text.count('-') + text.count('=') + text.count(':') == text.size();
        };
        return first.startsWith('#') || first.startsWith(u"```") || first == u"EOF" ||
               (header != none && cells == m_table.cells(header)) || !totalIn(label).isEmpty() ||
               std::ranges::all_of(cells, isRule);
    }

    /// A remark, a sum with no label, or a row that sums the coordinates too. A lone id is a hole whose
    /// position is missing.
    bool isNote(int row) const
    {
        const QStringView id = cell(row, Role::Id);
        if (hasPosition(row)) {
            return !id.isEmpty() && totalIn(id).size() == id.size();
        }
        const bool hasDigit = std::ranges::any_of(id, [](QChar character) { return character.isDigit(); });
        const bool isSentence =
            !isNumber(cell(row, Role::Depth)) && (id.count(' ') > (hasDigit ? 1 : 0) || id.endsWith(':'));
        return m_columns[Role::Id] != none && (id.isEmpty() || isSentence);
    }

    void readRow(int row)
    {
        Collar collar{.row = row, .fileId = cell(row, Role::Id).toString().simplified()};
        if (m_columns[Role::Id] == none) {
            collar.fileId = QString::number(m_result.collars.size() + 1);
        } else if (collar.fileId.isEmpty()) {
            collar.fileId = fill("row%1", m_table.line(row));
            collar.problems.push_back({Kind::Suspect, tr("has no id, and is named after its row")});
        }
        collar.occurrence = m_occurrences[collar.fileId]++;
        const RowEdit* edit = m_edits.value({collar.fileId, collar.occurrence});
        if (edit && edit->isAdded) {
            edit = nullptr;
        }

        // A stray or a missing delimiter moves every value after it into the wrong column.
        const int expected =
            m_columns.headerRow == none ? m_table.width(row) : m_table.width(m_columns.headerRow);
        const bool isLong =
            m_table.width(row) > expected && isNumber(m_table.cell(row, m_table.width(row) - 1));
        const bool isShort = m_table.width(row) < expected && m_table.format.delimiter == Delimiter::Space;
        if (((isLong && m_table.format.delimiter) || isShort) && (!edit || edit->values.empty())) {
            collar.problems.push_back(
                {Kind::Layout, fill(tr("has %1 values under %2 headers, so they may be in the wrong columns"),
                                    m_table.width(row), expected)});
        }
        readValues(collar, edit);
        m_result.collars.push_back(std::move(collar));
    }

    void readValues(Collar& collar, const RowEdit* edit)
    {
        const auto isEdited = [&](Role role) { return edit && edit->values.contains(role); };
        const auto text = [&](Role role) {
            return isEdited(role) ? QStringView(edit->values.at(role)) : cell(collar.row, role);
        };
        const auto length = [&](Role role) {
            return parseLength(text(role), isEdited(role) ? DecimalMark::Point : m_marks[role]);
        };
        const auto coordinate = [&](Role role) {
            const std::optional<Length> plain = length(role);
            const std::optional<double> value = plain ? plain->value : parseAngle(text(role));
            m_result.isGeographic = m_result.isGeographic || (value && !plain);
            return value;
        };
        collar.id =
            isEdited(Role::Id) && !text(Role::Id).isEmpty() ? edit->values.at(Role::Id) : collar.fileId;
        collar.isLeftOut = edit && edit->isLeftOut;
        readMarks(collar, text);
        readSystem(collar, text);
        collar.dip = degreesIn(text(Role::Dip), 90);
        collar.azimuth = degreesIn(text(Role::Azimuth), 360);
        if (const std::optional<Length> height = length(Role::Z)) {
            collar.z = height->value;
        }

        const std::optional<double> x = coordinate(Role::X);
        const std::optional<double> y = coordinate(Role::Y);
        if (x && y && std::max(std::abs(*x), std::abs(*y)) <= limits::coordinate) {
            collar.at = Point{*x, *y};
        } else if (const QStringView bad = text(x ? Role::Y : Role::X); m_result.hasPositions()) {
            collar.problems.push_back(
                {Kind::Position, isBlank(bad) ? tr("has no position")
                                              : fill(tr("has \"%1\" for a coordinate"), bad.left(40))});
        }

        if (const std::optional<Length> depth = length(Role::Depth)) {
            collar.depth = inTableUnit(*depth, collar.row);
        } else if (!isBlank(text(Role::Depth))) {
            collar.problems.push_back(
                {Kind::BadDepth, fill(tr("has \"%1\" for a depth"), text(Role::Depth).left(40))});
        } else {
            collar.problems.push_back({Kind::NoDepth, tr("has no depth")});
        }
    }

    static void readMarks(Collar& collar, const auto& text)
    {
        const auto word = [&](Role role) {
            return isBlank(text(role)) ? QString()
                                       : text(role).left(limits::nameLength).toString().simplified();
        };
        collar.rigType = word(Role::RigType);
        collar.rig = word(Role::Rig);
        if (const std::optional<int> priority = parsePriority(text(Role::Priority))) {
            collar.priority = *priority;
        } else {
            collar.problems.push_back(
                {Kind::Suspect, fill(tr("has \"%1\" for a priority, which was taken as none (write 1 for the "
                                        "first, then 2 and so on)"),
                                     word(Role::Priority))});
        }
        if (const std::optional<Status> status = parseStatus(text(Role::Status))) {
            collar.status = *status;
        } else {
            collar.problems.push_back({Kind::Suspect, fill(tr("has \"%1\" for a status, which was taken as "
                                                              "planned (write planned, done or cancelled)"),
                                                           word(Role::Status))});
        }
    }

    void readSystem(Collar& collar, const auto& text) const
    {
        const auto words = [](QStringView cell) {
            return isBlank(cell) ? QString() : cell.left(limits::nameLength).toString();
        };
        collar.datum = words(text(Role::Datum));
        collar.zone = words(text(Role::Zone));
        if (collar.row == none) {
            return;
        }
        if (!collar.zone.isEmpty() && collar.zone.back().isDigit()) {
            collar.zone += words(m_table.cell(collar.row, m_columns.hemisphereColumn));
        }
        if (const std::optional<GridReference>& reference = m_position.reference) {
            constexpr double coarsest = 10; // Metres, which is all that a handheld GPS is good for.
            collar.zone = reference->zone;
            if (reference->precision > coarsest) {
                collar.problems.push_back(
                    {Kind::Suspect,
                     fill(tr("has a grid reference that is only good to %1 m"), reference->precision)});
            }
        }
    }

    /// A row may name a unit of its own. If the header names none, the first row that does sets the table's,
    /// unless a depth was already read as metres.
    double inTableUnit(Length depth, int row)
    {
        if (!depth.unit && row != none) {
            depth.unit = parseUnit(m_table.cell(row, m_columns.depthUnitColumn));
        }
        m_hasBareDepths = m_hasBareDepths || !depth.unit;
        if (!depth.unit) {
            return depth.value;
        }
        m_result.depthUnit = m_result.depthUnit.value_or(m_hasBareDepths ? LengthUnit::Metre : *depth.unit);
        return depth.value * (metresIn(*depth.unit) / metresIn(*m_result.depthUnit));
    }

    CollarTable& m_result;
    const Table& m_table;
    const CollarColumns& m_columns;
    const CollarSource& m_source;
    PositionCells m_positions;
    PositionCells::Texts m_position; ///< Of the row that is being read.
    int m_filter;
    std::map<Role, DecimalMark> m_marks;
    QHash<std::pair<QString, int>, const RowEdit*> m_edits;
    QHash<QString, int> m_occurrences;
    bool m_hasBareDepths = false;
};

/// A table of old holes is often planned as if they were new, to try the program or to compare with the past.
void reopenIfAllClosed(CollarTable& table, const CollarSource& source)
{
    const auto isOpen = [](const Collar& collar) {
        return collar.status == Status::Planned && collar.depth.value_or(0) > 0;
    };
    const auto isClosed = [](const Collar& collar) { return collar.status != Status::Planned; };
    const auto isMarked = [](const RowEdit& edit) { return edit.values.contains(Role::Status); };
    if (source.columns.contains(Role::Status) || std::ranges::any_of(source.edits, isMarked) ||
        std::ranges::any_of(table.collars, isOpen) || std::ranges::none_of(table.collars, isClosed)) {
        return;
    }
    for (Collar& collar : table.collars) {
        collar.status = Status::Planned;
    }
    table.warnings.append(fill(
        tr(R"(%1: by its column "%2", no hole is left to drill. That column was ignored, and every hole is planned; choose it as the status if it should count (--status-column).)"),
        table.table->name(), table.columns.headers[table.columns[Role::Status]]));
}

} // namespace

CollarTable CollarTable::read(std::shared_ptr<const Table> table, const CollarSource& source)
{
    CollarTable result{.table = std::move(table)};
    const Table& cells = *result.table;
    result.columns = CollarColumns::find(cells, source.columns);
    result.warnings = cells.warnings + result.columns.warnings;
    result.questions = result.columns.questions;
    result.crs = source.crs.isEmpty() ? cells.crs : source.crs;
    if (result.crs.isEmpty()) {
        result.crs = declaredCrs(cells, result.columns.headerRow);
    }
    result.title = titleOnCoordinates(cells, result.columns.headerRow);

    const auto name = [&](Role role) {
        return ColumnName(result.columns.headers.value(result.columns[role]));
    };
    result.isGeographic = name(Role::X).isGeographic();
    result.coordinateUnit = source.coordinateUnit ? source.coordinateUnit : name(Role::X).unit();
    result.heightUnit = name(Role::Z).unit();
    result.depthUnit = source.depthUnit ? source.depthUnit : name(Role::Depth).unit();

    RowReader(result, source).readAll();
    reopenIfAllClosed(result, source);
    readHoleTerms(result, source);
    checkCollars(result);
    return result;
}

CollarTable CollarTable::readSites(std::shared_ptr<const Table> table, CollarSource source)
{
    for (const Role role :
         {Role::Depth, Role::RigType, Role::Priority, Role::Rig, Role::Status, Role::Dip, Role::Azimuth,
          Role::NotBefore, Role::NotAfter, Role::After, Role::Value, Role::Started, Role::Finished}) {
        source.columns[role].clear();
        for (RowEdit& edit : source.edits) {
            // They would give a site problems that only a hole can have.
            if (role >= Role::NotBefore) {
                edit.values.erase(role);
            }
        }
    }
    CollarTable result = read(std::move(table), source);
    for (Collar& site : result.collars) {
        std::erase_if(site.problems, [](const Problem& problem) { return problem.kind == Kind::NoDepth; });
    }
    return result;
}

std::optional<double> CollarTable::metresOf(const Collar& collar) const
{
    return collar.depth ? std::optional(*collar.depth * metresIn(depthUnit.value_or(LengthUnit::Metre)))
                        : std::nullopt;
}

Point CollarTable::middle() const
{
    std::vector<double> xs;
    std::vector<double> ys;
    for (const Collar& collar : collars) {
        if (collar.at) {
            xs.push_back(collar.at->x);
            ys.push_back(collar.at->y);
        }
    }
    return xs.empty() ? noPlace : Point{median(xs), median(ys)};
}

const Collar* CollarTable::rowNamed(const QString& id) const
{
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (const Collar& collar : collars) {
            if (!collar.isLeftOut && collar.id.compare(id, sensitivity) == 0) {
                return &collar;
            }
        }
    }
    return nullptr;
}

QString CollarTable::label(const Collar& collar) const
{
    return collar.row == none ? collar.id
                              : fill(tr("row %1 (%2)"), table->line(collar.row), collar.id.left(60));
}

QStringList CollarTable::describe(const std::function<bool(const Collar&, const Problem&)>& wanted) const
{
    constexpr int mostLines = 25;
    constexpr int mostRows = 25;
    QStringList texts;
    QHash<QString, QStringList> rows;
    for (const Collar& collar : collars) {
        for (const Problem& problem : collar.problems) {
            if (!collar.isLeftOut && wanted(collar, problem)) {
                if (!rows.contains(problem.text)) {
                    texts.append(problem.text);
                }
                rows[problem.text].append(label(collar));
            }
        }
    }
    QStringList lines;
    for (const QString& text : texts.first(std::min<qsizetype>(texts.size(), mostLines))) {
        const QStringList& labels = rows[text];
        lines.append(labels.size() == 1 ? fill(tr("%1: %2 %3."), table->name(), labels[0], text)
                                        : fill(tr("%1: each of %2 rows %3: %4."), table->name(),
                                               labels.size(), text, listOf(labels, mostRows)));
    }
    if (texts.size() > mostLines) {
        lines.append(
            fill(tr("%1: there are %2 more problems like these."), table->name(), texts.size() - mostLines));
    }
    return lines;
}

QString CollarTable::missing(Role role) const
{
    const QStringList examples{"Hole_ID", "Easting", "Northing", "Elevation", "Depth"};
    return fill(tr("%1 has no %2 column that RigRoute recognises. Its columns are %3. Call one \"%4\", or "
                   "say which it "
                   "is (--%2-column)."),
                table->name(), nameOf(role), listOf(columns.headers, 30), examples[static_cast<int>(role)]);
}

} // namespace rigroute
