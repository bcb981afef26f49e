#include "surfaces/formats/PointColumns.h"

#include "tables/HeaderWords.h"
#include "tables/Numbers.h"

namespace rigroute::surfaces {
namespace {

using Columns = std::array<int, 3>;

std::optional<double> numberAt(const Table& table, int row, int column)
{
    const std::optional<Length> length = parseLength(table.cell(row, column), DecimalMark::Point);
    return length ? std::optional(length->value) : std::nullopt;
}

std::vector<int> numberColumns(const Table& table, int row)
{
    std::vector<int> columns;
    for (int column = 0; column < table.width(row); ++column) {
        if (numberAt(table, row, column)) {
            columns.push_back(column);
        }
    }
    return columns;
}

/// The names that a row gives the columns. A "#" or "//" before them is no column.
QStringList namesIn(const Table& table, int row)
{
    QStringList names = table.cells(row);
    if (table.format.delimiter == Delimiter::Space) {
        names.removeIf([](const QString& name) { return wordsOf(name).remove("per").trimmed().isEmpty(); });
        for (qsizetype i = names.size() - 1; i > 0; --i) {
            if (names[i].startsWith('(') || names[i].startsWith('[')) {
                names[i - 1] += names.takeAt(i);
            }
        }
    }
    return names;
}

std::optional<Columns> columnsNamed(const QStringList& names)
{
    // For each axis, from the surest name to the least sure.
    static const std::array<QStringList, 3> patterns{
        QStringList{"east|easting|eastings|este|leste|est|rechtswert|восток", "x|xcoord|coordx|х", "e",
                    "lon|long|longitude|longitud|lng"},
        QStringList{"north|northing|northings|norte|nord|hochwert|север", "y|ycoord|coordy|у", "n",
                    "lat|latitude|latitud"},
        QStringList{"z|zcoord|coordz|rl|elev|elevation|elevacion|cota|cote|отметка",
                    "height|alt|altitude|altura|altitud|level|hohe|hoehe|высота", "h|value"}};
    Columns columns{-1, -1, -1};
    for (int axis = 0; axis < 3; ++axis) {
        for (qsizetype rank = 0; rank < patterns[axis].size() && columns[axis] < 0; ++rank) {
            const auto found = std::ranges::find_if(names, [&](const QString& name) {
                return says(wordsOf(name), patterns[axis][rank]) &&
                       !says(wordsOf(name), "error|rms|sd|normal");
            });
            columns[axis] = found == names.end() ? -1 : static_cast<int>(found - names.begin());
        }
    }
    const auto [x, y, z] = columns;
    return std::ranges::min(columns) >= 0 && x != y && y != z && x != z ? std::optional(columns)
                                                                        : std::nullopt;
}

/// Whether a column holds whole numbers that rise, as the numbers of survey points do.
bool countsRows(const Table& table, int column, int firstRow)
{
    int rises = 0;
    for (int row = firstRow + 1; row < table.rowCount(); ++row) {
        const double value = numberAt(table, row, column).value_or(0);
        rises +=
            value == std::trunc(value) && value == numberAt(table, row - 1, column).value_or(0) + 1 ? 1 : 0;
    }
    // The x of a 1 m lattice rises like that too, but its y then stays the same.
    return 2 * rises > table.rowCount() - firstRow &&
           (table.cell(firstRow, column + 1) != table.cell(firstRow + 1, column + 1) ||
            table.cell(firstRow, column + 2) != table.cell(firstRow + 1, column + 2) ||
            numberAt(table, firstRow, column) <= 1);
}

Columns columnsByPlace(const Table& table, int firstRow, SurfaceFile& file)
{
    std::vector<int> columns = numberColumns(table, firstRow);
    if (columns.size() > 3 && countsRows(table, columns.front(), firstRow)) {
        columns.erase(columns.begin());
    }
    if (columns.front() > 0) {
        // Surveyors' numbered points come in either order. On most grids a northing has more digits.
        constexpr double million = 1e6;
        if (numberAt(table, firstRow, columns[0]) > million &&
            numberAt(table, firstRow, columns[1]) < million) {
            std::swap(columns[0], columns[1]);
        }
        file.warn(
            tr("%1 does not name its columns in a way that RigRoute knows. Column %2 was taken as the "
               "easting, %3 as the northing and %4 as the height; head them x, y and z if that is wrong."),
            columns[0] + 1, columns[1] + 1, columns[2] + 1);
    }
    return {columns[0], columns[1], columns[2]};
}

std::optional<double> unitNamedIn(const QString& text)
{
    const QStringList words = wordsOf(text).split(' ');
    const std::optional<LengthUnit> unit = parseUnit(words.last());
    return unit ? std::optional(metresIn(*unit)) : std::nullopt;
}

} // namespace

PointColumns PointColumns::of(const Table& head, SurfaceFile& file)
{
    // The first of two rows running that have three numbers: a title may have as many.
    const auto isData = [&](int row) {
        return row >= head.rowCount() || numberColumns(head, row).size() >= 3;
    };
    int firstRow = 0;
    std::optional<Columns> named;
    QStringList names;
    for (; !(isData(firstRow) && (named || isData(firstRow + 1))); ++firstRow) {
        if (const std::optional<Columns> found = columnsNamed(namesIn(head, firstRow))) {
            named = found;
            names = namesIn(head, firstRow);
        } else if (named && isUnitRow(head, firstRow, true)) {
            for (int column = 0; column < names.size(); ++column) {
                names[column] += ' ' + head.cell(firstRow, column).toString();
            }
        }
    }
    if (firstRow >= head.rowCount()) {
        throw InputError(fill(tr("%1 is not a DEM that RigRoute reads, and has no rows of x, y and a height. "
                                 "Export it as a GeoTIFF, or as points with those three columns."),
                              fileName(file.path)));
    }
    PointColumns found{.columns = named ? *named : columnsByPlace(head, firstRow, file),
                       .names = named || firstRow == 0 ? names : namesIn(head, firstRow - 1),
                       .firstLine = head.line(firstRow),
                       .mostColumns = std::max(static_cast<int>(names.size()), head.width(firstRow))};
    if (named) {
        file.metresPerUnit = unitNamedIn(names[found.columns[0]]);
        file.metresPerHeight = unitNamedIn(names[found.columns[2]]);
    }
    for (int axis = 0; axis < 3; ++axis) {
        const ColumnMark mark = markOf(head, found.columns[axis], firstRow);
        found.marks[axis] = mark.mark;
        if (mark.doubtfulRow && axis == 0) {
            file.warn(tr("In %1, a comma in a number such as %2 was taken as the decimal mark."),
                      head.cell(*mark.doubtfulRow, found.columns[axis]));
        }
    }
    return found;
}

} // namespace rigroute::surfaces
