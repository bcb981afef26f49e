#include "inputs/CommonPoints.h"

#include "base/Limits.h"
#include "collars/CollarTable.h"
#include "collars/ColumnNames.h"
#include "gis/tables/TableFile.h"
#include "inputs/GridTie.h"
#include "tables/HeaderWords.h"

namespace rigroute {
namespace {

/// The grid's column of an axis, and then the map's.
std::array<int, 2> columnsOf(Role axis, const CollarColumns& found, const Table& table)
{
    std::vector<int> columns;
    for (int column = 0; column < found.headers.size(); ++column) {
        const ColumnName name(found.headers[column]);
        if (name.fit(axis) > name.fit(axis == Role::X ? Role::Y : Role::X)) {
            columns.push_back(column);
        }
    }
    if (columns.size() != 2) {
        throw InputError(
            fill(tr("%1 needs two pairs of coordinates, under headers such as %2. Its columns are %3."),
                 table.name(), listOf(GridTie::header().sliced(1)), listOf(found.headers, 30)));
    }
    const auto likeness = [&](int column) {
        const QString words = wordsOf(found.headers[column]);
        return (says(words, R"(local\w*|min[ea]|site|plant)") ? 2 : 0) + (says(words, "grid") ? 1 : 0) -
               (says(words, R"(map|utm\w*|mga\w*|lat\w*|lon\w*)") ? 2 : 0);
    };
    std::ranges::stable_sort(columns, std::greater(), likeness);
    return {columns[0], columns[1]};
}

} // namespace

CommonPoints CommonPoints::of(const Table& table)
{
    if (table.rowCount() > limits::smallTableRows) {
        throw InputError(fill(tr("%1 has more than %2 common points. Keep a few that lie round the mine."),
                              table.name(), limits::smallTableRows));
    }
    const CollarColumns found = CollarColumns::find(table, {});
    const std::array xs = columnsOf(Role::X, found, table);
    const std::array ys = columnsOf(Role::Y, found, table);
    const auto cells = std::make_shared<Table>(table);
    CommonPoints points;
    // Each pair is read as a table of sites, and so in all the ways in which those may be written.
    for (std::size_t side = 0; Line * line : {&points.onGrid, &points.onMap}) {
        const CollarTable sites =
            CollarTable::readSites(cells, {.columns = {{Role::X, QString::number(xs[side] + 1)},
                                                       {Role::Y, QString::number(ys[side] + 1)}}});
        const QStringList faults =
            sites.questions + sites.describe([](const Collar&, const Problem& problem) {
                return problem.kind == Problem::Kind::Position || problem.kind == Problem::Kind::Layout;
            });
        if (!faults.isEmpty() || (side > 0 && sites.collars.size() != points.onGrid.size())) {
            throw InputError(
                (faults +
                 QStringList{tr("Give each common point its x and y on the grid and on the map (--tie).")})
                    .join(' '));
        }
        points.names.clear();
        for (const Collar& site : sites.collars) {
            points.names.append(site.id);
            line->push_back(*site.at);
        }
        ++side;
    }
    return points;
}

Cells readCommonPoints(const QString& path)
{
    const CommonPoints points = CommonPoints::of(readTable(path, {}, collarLikeness));
    if (points.names.isEmpty()) {
        throw InputError(
            fill(tr("%1 has no common points. Add at least two under its header."), fileName(path)));
    }
    Cells cells{GridTie::header()};
    for (std::size_t i = 0; const QString& name : points.names) {
        cells.append({name, cellOf(points.onGrid[i].x), cellOf(points.onGrid[i].y), cellOf(points.onMap[i].x),
                      cellOf(points.onMap[i].y)});
        ++i;
    }
    return cells;
}

} // namespace rigroute
