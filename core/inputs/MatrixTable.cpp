#include "inputs/MatrixTable.h"

#include "tables/CsvText.h"
#include "tables/Numbers.h"

#include <QHash>
#include <QSet>

namespace rigroute {
namespace {

constexpr double longestMetres = 1e9;

/// The row with the most of the ids after its first cell. Titles may come before it.
int findHeader(const Table& table, const QSet<QString>& ids)
{
    constexpr int rowsSearched = 20;
    std::vector<qsizetype> counts;
    for (int row = 0; row < std::min(table.rowCount(), rowsSearched); ++row) {
        const QStringList cells = table.cells(row).sliced(1);
        counts.push_back((QSet(cells.begin(), cells.end()) & ids).size());
    }
    if (counts.empty()) {
        throw InputError(fill(tr("%1 is empty."), table.name()));
    }
    return static_cast<int>(std::ranges::max_element(counts) - counts.begin());
}

/// The first, unless the header has an id there and one other column has none.
int findLabelColumn(const QStringList& header, const QSet<QString>& ids)
{
    const auto isId = [&](const QString& cell) { return ids.contains(cell); };
    const bool isMoved = isId(header.first()) && header.count(header.first()) == 1 &&
                         std::ranges::count_if(header, isId) + 1 == header.size();
    return isMoved ? static_cast<int>(std::ranges::find_if_not(header, isId) - header.begin()) : 0;
}

/// Where each id stands among `labels`.
std::vector<int> locate(const QStringList& ids, const QStringList& labels, const Table& table,
                        const QString& side)
{
    QMultiHash<QString, int> exact;
    QMultiHash<QString, int> anyCase;
    for (int i = 0; i < labels.size(); ++i) {
        exact.insert(labels[i].simplified(), i);
        anyCase.insert(labels[i].simplified().toCaseFolded(), i);
    }
    const QSet<QString> wanted(ids.begin(), ids.end());
    std::vector<int> found;
    QStringList absent;
    for (const QString& id : ids) {
        QList<int> places = exact.values(id);
        if (places.isEmpty()) {
            places = anyCase.values(id.toCaseFolded());
            places.removeIf([&](int place) { return wanted.contains(labels[place].simplified()); });
        }
        if (places.size() > 1) {
            throw InputError(
                fill(tr("%1 has more than one %2 for %3. Remove all but one."), table.name(), side, id));
        }
        found.push_back(places.value(0, -1));
        if (found.back() < 0 && !absent.contains(id)) {
            absent.append(id);
        }
    }
    if (!absent.isEmpty()) {
        throw InputError(fill(tr("%1 has no %2 for %3. Make the matrix again from the same holes or sites."),
                              table.name(), side, listOf(absent)));
    }
    return found;
}

} // namespace

DistanceMatrix readMatrix(const Table& table, const QStringList& ids)
{
    const int header = findHeader(table, {ids.begin(), ids.end()});
    QStringList columnLabels = table.cells(header);
    const int labelColumn = findLabelColumn(columnLabels, {ids.begin(), ids.end()});
    columnLabels[labelColumn].clear();
    QStringList rowLabels;
    for (int row = header + 1; row < table.rowCount(); ++row) {
        rowLabels.append(table.cell(row, labelColumn).toString());
    }
    const std::vector<int> columns = locate(ids, columnLabels, table, tr("column"));
    const std::vector<int> rows = locate(ids, rowLabels, table, tr("row"));
    const auto rowOf = [&](int site) { return header + 1 + rows[site]; };
    const auto cell = [&](int from, int to) { return table.cell(rowOf(from), columns[to]); };

    DistanceMatrix matrix(static_cast<int>(ids.size()));
    std::array<bool, 2> triangleIsEmpty{true, true};
    for (int from = 0; from < matrix.size(); ++from) {
        if (table.width(rowOf(from)) > table.width(header) &&
            isNumber(table.cell(rowOf(from), table.width(header)))) {
            throw InputError(
                fill(tr("%1 has more values than the header has ids. Look for a stray delimiter."),
                     table.where(rowOf(from))));
        }
        for (int to = 0; to < matrix.size(); ++to) {
            triangleIsEmpty[rows[from] < rows[to]] &= rows[from] == rows[to] || cell(from, to).isEmpty();
        }
    }
    for (int to = 0; to < matrix.size(); ++to) {
        const ColumnMark mark = markOf(table, columns[to], header + 1);
        if (mark.doubtfulRow) {
            throw InputError(doubtAbout(table, *mark.doubtfulRow, columns[to]));
        }
        for (int from = 0; from < matrix.size(); ++from) {
            if (rows[from] == rows[to] ||
                (triangleIsEmpty[rows[from] < rows[to]] && !cell(to, from).isEmpty())) {
                continue;
            }
            const std::optional<double> metres = parseNumber(cell(from, to), mark.mark);
            if (!metres || *metres < 0 || *metres > longestMetres) {
                throw InputError(fill(tr("%1: the length from %2 to %3 is \"%4\". Give every pair a length "
                                         "in metres, of 0 or more."),
                                      table.where(rowOf(from)), ids[from], ids[to], cell(from, to).left(40)));
            }
            matrix.set(from, to, toMillimetres(*metres));
            if (triangleIsEmpty[rows[to] < rows[from]]) {
                matrix.set(to, from, toMillimetres(*metres));
            }
        }
    }
    return matrix;
}

QByteArray matrixCsv(const DistanceMatrix& distances, const QStringList& ids)
{
    CsvText csv;
    csv << "id";
    for (const QString& id : ids) {
        csv << id;
    }
    csv.endRow();
    for (int from = 0; from < distances.size(); ++from) {
        csv << ids[from];
        for (int to = 0; to < distances.size(); ++to) {
            csv << toMetres(distances(from, to));
        }
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace rigroute
