#include "gis/tables/KmlFolders.h"

#include "base/Collect.h"

namespace rigroute {
namespace {

using Folders = std::vector<const Table*>;

bool isPoint(const Table& folder, int row)
{
    return !folder.cell(row, 0).isEmpty();
}

bool hasPoints(const Table& folder)
{
    for (int row = 1; row < folder.rowCount(); ++row) {
        if (isPoint(folder, row)) {
            return true;
        }
    }
    return false;
}

QStringList namesIn(const Folders& folders)
{
    return collect<QStringList>(folders, [](const Table* folder) { return folder->format.sheet; });
}

/// Those that lack nothing that the best one has, such as depths.
Folders bestOf(const Folders& folders, const TableMerit& merit)
{
    // A telling name is worth less than this, and a column more.
    constexpr double slack = 0.75;
    const std::vector<double> worths =
        collect(folders, [&](const Table* folder) { return worthOf(*folder, merit); });
    const double highest = std::ranges::max(worths);
    Folders best;
    for (std::size_t i = 0; i < folders.size(); ++i) {
        if (worths[i] > highest - slack) {
            best.push_back(folders[i]);
        }
    }
    return best;
}

/// Columns of one name become one, and a last column names each point's folder.
Table joined(const Folders& folders)
{
    const Table& first = *folders.front();
    Table table;
    table.path = first.path;
    table.crs = first.crs;
    table.hasGeometry = true;
    table.format = {.decimalMark = first.format.decimalMark, .sheet = listOf(namesIn(folders))};
    QStringList headers;
    for (const Table* folder : folders) {
        for (const QString& header : folder->cells(0)) {
            if (!headers.contains(header, Qt::CaseInsensitive)) {
                headers.append(header);
            }
        }
    }
    for (const QString& header : headers + QStringList{tr("Folder")}) {
        table.addCell(header);
    }
    table.endRow(0);

    int others = 0;
    for (const Table* folder : folders) {
        const QStringList own = folder->cells(0);
        const std::vector<int> columns = collect(headers, [&](const QString& header) {
            const auto isSame = [&](const QString& name) {
                return name.compare(header, Qt::CaseInsensitive) == 0;
            };
            return static_cast<int>(std::ranges::find_if(own, isSame) - own.begin());
        });
        for (int row = 1; row < folder->rowCount(); ++row) {
            if (!isPoint(*folder, row)) {
                ++others;
                continue;
            }
            for (const int column : columns) {
                table.addCell(folder->cell(row, column));
            }
            table.addCell(folder->format.sheet);
            table.endRow(table.rowCount());
        }
    }
    if (others > 0) {
        table.warnings.append(fill(
            tr("%1: %2 passed over."), table.name(),
            countOf(others, tr("placemark that is no point was"), tr("placemarks that are no points were"))));
    }
    return table;
}

} // namespace

Table joinFolders(std::span<const Table> folders, const QString& named, const TableMerit& merit)
{
    const QString& path = folders.front().path;
    Folders withPoints;
    for (const Table& folder : folders) {
        if (hasPoints(folder)) {
            withPoints.push_back(&folder);
        }
    }
    if (withPoints.empty()) {
        throw InputError(
            fill(tr("%1 has no points. Mark each hole or site with a placemark."), fileName(path)));
    }
    const QStringList names = namesIn(withPoints);
    Folders taken = named.isEmpty() ? bestOf(withPoints, merit) : withPoints;
    if (names.contains(named, Qt::CaseInsensitive) && !named.isEmpty()) {
        std::erase_if(taken, [&](const Table* folder) {
            return folder->format.sheet.compare(named, Qt::CaseInsensitive) != 0;
        });
    } else if (!named.isEmpty() && !meansEverySheet(named)) {
        throw noSuchSheet(path, named, names);
    }

    Table table = joined(taken);
    table.sheets = names.size() > 1 ? names + QStringList{everySheet} : names;
    std::erase_if(withPoints, [&](const Table* folder) { return std::ranges::count(taken, folder) > 0; });
    if (named.isEmpty() && !withPoints.empty()) {
        table.warnings.append(fill(tr("%1: the points in folder %2 were passed over, since they lack a field "
                                      "that those in %3 have. To read them too, choose \"%4\" (--sheet %4)."),
                                   table.name(), listOf(namesIn(withPoints)), table.format.sheet,
                                   everySheet));
    } else if (named.isEmpty() && taken.size() > 1) {
        table.warnings.append(fill(tr("%1: the folders %2 were read together. Choose one if the others are "
                                      "not wanted (--sheet)."),
                                   table.name(), table.format.sheet));
    }
    return table;
}

} // namespace rigroute
