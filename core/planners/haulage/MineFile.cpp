#include "planners/haulage/MineFile.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "files/StagedFolder.h"
#include "gis/export/Workbook.h"
#include "gis/tables/TableFile.h"
#include "planners/haulage/AmplData.h"
#include "planners/haulage/MineTables.h"
#include "tables/CellTable.h"

#include <QRegularExpression>

namespace rigroute::haulage {
namespace {

bool isWorkbook(const QString& path)
{
    return QDir::match("*.xlsx *.xlsm *.xls *.ods", fileName(path));
}

/// The sheets whose names suit a table.
QStringList sheetsFor(MineTable which, const QStringList& sheets)
{
    const QStringList patterns{"face|pit", "shovel|loader|excavator", "truck", "compat", "goal|target"};
    QStringList named = sheets.filter(
        QRegularExpression(patterns[static_cast<int>(which)], QRegularExpression::CaseInsensitiveOption));
    named.removeIf([which](const QString& name) {
        return which != MineTable::Compatibility && name.contains("compat", Qt::CaseInsensitive);
    });
    return named;
}

std::map<MineTable, Table> sheetsOf(const QString& path)
{
    const QStringList sheets = readTable(path).sheets;
    std::map<MineTable, Table> tables;
    for (const MineTable which : everyMineTable) {
        const QStringList named = sheetsFor(which, sheets);
        if (named.size() == 1) {
            tables.emplace(which, readTable(path, {.sheet = named.first()}));
        } else if (!named.isEmpty() || which != MineTable::Compatibility) {
            throw InputError(fill(tr("%1 needs exactly one sheet called \"%2\", and its sheets are %3. Start "
                                     "from a template (haul --template FILE.xlsx)."),
                                  fileName(path), titleOf(which), listOf(sheets)));
        }
    }
    return tables;
}

} // namespace

bool isMineFile(const QString& path)
{
    // A mine's file is small, and a large one would be slow to look into.
    try {
        const QByteArray bytes = readFile(path, limits::megabyte);
        if (!isWorkbook(path)) {
            return bytes.contains("Frentes") && bytes.contains(":=");
        }
        const QStringList sheets = readTable(path).sheets;
        return !sheetsFor(MineTable::Shovels, sheets).isEmpty() &&
               !sheetsFor(MineTable::Trucks, sheets).isEmpty();
    } catch (const InputError&) {
        return false;
    }
}

MineTables readMineFile(const QString& path, QStringList& warnings)
{
    if (isWorkbook(path)) {
        return tablesOf(readMine(sheetsOf(path), warnings));
    }
    std::map<MineTable, Table> tables;
    for (const auto& [which, cells] : parseAmplMine(readFile(path, 10 * limits::megabyte), path)) {
        tables.emplace(which, tableOf(cells, fileName(path) + ", " + titleOf(which)));
    }
    return tablesOf(readMine(tables, warnings));
}

void writeMineWorkbook(const QString& path, const MineTables& tables, const Job& job)
{
    std::vector<Sheet> sheets;
    for (const auto& [which, cells] : tables) {
        Sheet& sheet = sheets.emplace_back(Sheet{titleOf(which), cells.value(0)});
        // A column has one type, so one with a stray word in it is written as text.
        const auto isNumeric = [&cells = cells](int column) {
            return column > 0 &&
                   std::all_of(cells.begin() + 1, cells.end(), [column](const QStringList& row) {
                       return isNumberCell(row.value(column)) || row.value(column).isEmpty();
                   });
        };
        sheet.rows.resize(std::max<qsizetype>(0, cells.size() - 1));
        for (int column = 0; column < sheet.headers.size(); ++column) {
            const bool holdsNumbers = isNumeric(column);
            for (int row = 0; row < sheet.rows.size(); ++row) {
                const QString cell = cells[row + 1].value(column);
                const QVariant value = holdsNumbers ? QVariant(cell.toDouble()) : QVariant(cell);
                sheet.rows[row].append(cell.isEmpty() ? QVariant() : value);
            }
        }
    }
    StagedFolder staged(QFileInfo(path).absolutePath());
    writeWorkbook(staged.path(fileName(path)), sheets, job);
    staged.commit();
}

MineTables exampleMine()
{
    return tablesOf({{.ore = {600, 1000, 1200, 100, 100},
                      .waste = {300, 500, 700, 100, 100},
                      .grades = {{58, 60, 62}, {3, 4.5, 6}},
                      .faces = {{true, 9000, 2000, {62.5, 3.2}},
                                {true, 11'000, 2000, {57, 6.1}},
                                {false, 8000, 2000, {0, 0}}},
                      .shovels = {{200, 700}, {200, 700}, {250, 900}},
                      .trucks = std::vector(4, Truck{100, 51'000, {true, true, true}})},
                     {"Fe", "SiO2"},
                     {"North 1", "North 2", "Stripping"},
                     {"EX1", "EX2", "EX3"},
                     {"T1", "T2", "T3", "T4"}});
}

} // namespace rigroute::haulage
