#include "MineTables.h"

#include "CellTable.h"
#include "ColumnNames.h"
#include "Limits.h"
#include "Records.h"

namespace rigroute {
namespace {

using haulage::Target;

const QString leastWords = "min|minimum|least|lower";
const QString mostWords = "max|maximum|most|upper|limit";

/// None for a name that is neither ore's nor waste's.
std::optional<bool> meansOre(const QString& name)
{
    static const QStringList ore{"ore", "minerio", "mineral", "minerai"};
    static const QStringList waste{"waste", "esteril", "lastre", "desmonte", "sterile"};
    const QString word = folded(name);
    return ore.contains(word) || waste.contains(word) ? std::optional(ore.contains(word)) : std::nullopt;
}

class MineReader {
public:
    MineReader(const std::map<MineTable, Table>& tables, QStringList& warnings)
        : m_tables(tables), m_warnings(warnings)
    {
    }

    NamedMine read() &&
    {
        readGoals();
        readFaces();
        readShovels();
        readTrucks();
        if (m_tables.contains(MineTable::Compatibility) &&
            m_tables.at(MineTable::Compatibility).rowCount() > 1) {
            readCompatibility(m_tables.at(MineTable::Compatibility));
        }
        return std::move(m_named);
    }

private:
    Records open(MineTable which, std::vector<Records::Column> columns)
    {
        if (!m_tables.contains(which) || m_tables.at(which).rowCount() < 2) {
            throw InputError(
                fill(tr("The table \"%1\" is empty or missing. Give it a header and at least one row."),
                     titleOf(which)));
        }
        const Table& table = m_tables.at(which);
        Records in(table, std::move(columns));
        if (in.rows().empty() || std::ssize(in.rows()) > limits::mineRows) {
            throw InputError(fill(tr("%1 has %2 rows. Give from 1 to %3."), table.name(), in.rows().size(),
                                  limits::mineRows));
        }
        m_warnings += in.warnings();
        return in;
    }

    static QString newName(const Records& in, int row, const QStringList& taken)
    {
        QString name = in.text(row, "Name").left(60);
        if (name.isEmpty() || taken.contains(name, Qt::CaseInsensitive)) {
            throw in.refusal(row, "Name", tr("Give each row a name of its own."));
        }
        return name;
    }

    static Target targetIn(const Records& in, int row, double usualPrice)
    {
        const Target target{in.within(row, "Min", 0, noMineLimit, "%").value_or(0),
                            in.required(row, "Goal", 0, noMineLimit, "%"),
                            in.within(row, "Max", 0, noMineLimit, "%").value_or(noMineLimit),
                            in.within(row, "Price under", 0, 1e5).value_or(usualPrice),
                            in.within(row, "Price over", 0, 1e5).value_or(usualPrice)};
        if (target.goal < target.least || target.goal > target.most) {
            throw in.refusal(row, "Goal", tr("A goal lies between its minimum and its maximum."));
        }
        return target;
    }

    void readGoals()
    {
        const Records in = open(MineTable::Goals, {{"Price under", "under|below|shortfall"},
                                                   {"Price over", "over|above|excess"},
                                                   {"Min", leastWords},
                                                   {"Max", mostWords},
                                                   {"Name", "name|item|material|grade|parameter|what"},
                                                   {"Goal", "goal|target"}});
        // A material that has no row is not to be dug.
        m_named.mine.ore = m_named.mine.waste = {};
        QStringList taken;
        for (const int row : in.rows()) {
            const QString name = newName(in, row, taken);
            taken.append(name);
            if (const std::optional<bool> isOre = meansOre(name)) {
                (*isOre ? m_named.mine.ore : m_named.mine.waste) = targetIn(in, row, 100);
            } else {
                m_named.mine.grades.push_back(targetIn(in, row, 1));
                m_named.grades.append(name);
            }
        }
    }

    void readFaces()
    {
        std::vector<Records::Column> columns;
        for (const QString& grade : m_named.grades) {
            columns.push_back(Records::Column::called(grade, "grade|pct|percent|ppm|gpt|g per t"));
        }
        columns.insert(columns.end(), {{"Cycle time", "cycle|time|minutes|tempo"},
                                       {"Max", mostWords + "|available|tonnes"},
                                       {"Material", "material|type|kind|ore or waste"},
                                       {"Name", "name|face|pit|id|bench"}});
        const Records in = open(MineTable::Faces, columns);
        const double ticks =
            haulage::ticksPerMinute / (in.headerSays("Cycle time", "s|sec|seconds") ? 60.0 : 1.0);
        for (const int row : in.rows()) {
            m_named.faces.append(newName(in, row, m_named.faces));
            const std::optional<bool> isOre = meansOre(in.text(row, "Material"));
            if (!isOre) {
                throw in.refusal(row, "Material", tr("Write ore or waste."));
            }
            haulage::Face face{
                *isOre,
                std::llround(ticks * in.required(row, "Cycle time", 100 / ticks, 1e6, "minutes|mins?")),
                in.within(row, "Max", 0, noMineLimit).value_or(noMineLimit)};
            for (const QString& grade : m_named.grades) {
                face.grades.push_back(*isOre ? in.required(row, grade, 0, noMineLimit, "%") : 0);
            }
            m_named.mine.faces.push_back(std::move(face));
        }
    }

    void readShovels()
    {
        const Records in = open(MineTable::Shovels, {{"Min", leastWords},
                                                     {"Max", mostWords + "|capacity|rate"},
                                                     {"Name", "name|shovel|loader|excavator|id"}});
        for (const int row : in.rows()) {
            m_named.shovels.append(newName(in, row, m_named.shovels));
            const double most = in.required(row, "Max", 0, noMineLimit);
            m_named.mine.shovels.push_back({in.within(row, "Min", 0, most).value_or(0), most});
        }
    }

    void readTrucks()
    {
        const Records in = open(MineTable::Trucks, {{"Utilisation", "utili[sz]ation|use|availability"},
                                                    {"Payload", "payload|capacity|tonnes|load"},
                                                    {"Name", "name|truck|id"}});
        for (const int row : in.rows()) {
            m_named.trucks.append(newName(in, row, m_named.trucks));
            // A spreadsheet stores 75% as 0.75, and no truck works for under a minute in the hour.
            const double given = in.within(row, "Utilisation", 0, 100, "%").value_or(100);
            const double share = given <= 1 ? given : given / 100;
            m_named.mine.trucks.push_back({in.required(row, "Payload", 1, 10'000, "t"),
                                           std::llround(share * haulage::ticksPerHour),
                                           std::vector(m_named.mine.shovels.size(), true)});
        }
    }

    static qsizetype indexOf(const QStringList& names, const Table& table, int row, int column,
                             MineTable home)
    {
        const QString name = table.cell(row, column).toString().simplified();
        const auto found = std::ranges::find_if(
            names, [&](const QString& each) { return each.compare(name, Qt::CaseInsensitive) == 0; });
        if (found == names.end()) {
            throw InputError(fill(
                tr(R"(%1: column %2 holds "%3", which is not in the table "%4". Mend the name, or remove it.)"),
                table.where(row), column + 1, name.left(40), titleOf(home)));
        }
        return found - names.begin();
    }

    /// A truck or a shovel that is not listed fits all.
    void readCompatibility(const Table& table)
    {
        for (int row = 1; row < table.rowCount(); ++row) {
            haulage::Truck& truck =
                m_named.mine.trucks[indexOf(m_named.trucks, table, row, 0, MineTable::Trucks)];
            for (int column = 1; column < std::max(table.width(0), table.width(row)); ++column) {
                const QString cell = table.cell(row, column).toString();
                const std::optional<bool> fits = cell.isEmpty() ? false : parseYesOrNo(cell);
                if (!fits) {
                    throw InputError(fill(tr(R"(%1: column "%2" holds "%3". Write yes or no.)"),
                                          table.where(row), table.cell(0, column), cell.left(40)));
                }
                truck.fits[indexOf(m_named.shovels, table, 0, column, MineTable::Shovels)] = *fits;
            }
        }
    }

    const std::map<MineTable, Table>& m_tables;
    QStringList& m_warnings;
    NamedMine m_named;
};

QString limitCell(double most)
{
    return most < noMineLimit ? cellOf(most) : QString();
}

QStringList goalRow(const QString& name, const Target& target)
{
    return {name,
            cellOf(target.least),
            cellOf(target.goal),
            limitCell(target.most),
            cellOf(target.priceUnder),
            cellOf(target.priceOver)};
}

} // namespace

QString titleOf(MineTable table)
{
    return QStringList{"Faces", "Shovels", "Trucks", "Compatibility", "Goals"}[static_cast<int>(table)];
}

NamedMine readMine(const std::map<MineTable, Table>& tables, QStringList& warnings)
{
    return MineReader(tables, warnings).read();
}

NamedMine readMine(const MineTables& tables, QStringList& warnings)
{
    std::map<MineTable, Table> read;
    for (const auto& [which, cells] : tables) {
        read.emplace(which, tableOf(cells, titleOf(which)));
    }
    return readMine(read, warnings);
}

MineTables tablesOf(const NamedMine& named)
{
    const haulage::Mine& mine = named.mine;
    Cells faces{QStringList{"Face", "Material", "Cycle time, min", "Max, t/h"} + named.grades};
    for (int index = 0; const haulage::Face& face : mine.faces) {
        faces.append({named.faces[index++], face.isOre ? "ore" : "waste",
                      cellOf(static_cast<double>(face.cycle) / haulage::ticksPerMinute),
                      limitCell(face.most)});
        for (const double grade : face.grades) {
            faces.last().append(face.isOre ? cellOf(grade) : QString());
        }
    }
    Cells shovels{{"Shovel", "Min, t/h", "Max, t/h"}};
    for (int index = 0; const haulage::Shovel& shovel : mine.shovels) {
        shovels.append({named.shovels[index++], cellOf(shovel.least), cellOf(shovel.most)});
    }
    Cells trucks{{"Truck", "Payload, t", "Utilisation, %"}};
    Cells compatibility{QStringList{"Truck"} + named.shovels};
    for (int index = 0; const haulage::Truck& truck : mine.trucks) {
        trucks.append({named.trucks[index], cellOf(truck.payload),
                       cellOf(100.0 * static_cast<double>(truck.time) / haulage::ticksPerHour)});
        compatibility.append(QStringList{named.trucks[index++]});
        for (const bool fits : truck.fits) {
            compatibility.last().append(fits ? "yes" : "no");
        }
    }
    Cells goals{{"Item", "Min", "Goal", "Max", "Price under", "Price over"},
                goalRow("ore", mine.ore),
                goalRow("waste", mine.waste)};
    for (int index = 0; const Target& target : mine.grades) {
        goals.append(goalRow(named.grades[index++], target));
    }
    return {{MineTable::Faces, faces},
            {MineTable::Shovels, shovels},
            {MineTable::Trucks, trucks},
            {MineTable::Compatibility, compatibility},
            {MineTable::Goals, goals}};
}

} // namespace rigroute
