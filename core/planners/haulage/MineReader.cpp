#include "base/Limits.h"
#include "planners/haulage/Compatibility.h"
#include "planners/haulage/MineTables.h"
#include "tables/CellTable.h"
#include "tables/HeaderWords.h"
#include "tables/Records.h"

#include <QRegularExpression>

#include <set>

namespace rigroute::haulage {
namespace {

const QString leastWords = "min|minimum|least|lower";
const QString mostWords = "max|maximum|most|upper|limit";

const QString countWords =
    "^(count|qty|quantity|units|how many|(number|no) of( trucks| shovels| units)?|cantidad|quantidade)$";
const QString rateUnits = "t/h|t/hr|tph|t";
/// Neither tonnes nor hours. They cannot be converted without a density, or the length of a shift.
const QString otherUnits =
    "shifts?|d|days?|daily|weeks?|months?|years?|tpd|tpa|kt|kg|lbs?|bcm|lcm|m3|yd3|short";

/// "Fe" for "Fe (%)", and "Ore" for "Ore t/h".
QString withoutUnit(const QString& name)
{
    // A lone letter is more likely an element, as in "Total S".
    static const QRegularExpression parting(R"(\s*[,(\[%]|\s(?=\S\S))");
    for (auto at = name.indexOf(parting, 1); at > 0; at = name.indexOf(parting, at + 1)) {
        if (isUnitText(name.sliced(at))) {
            return name.first(at);
        }
    }
    return name;
}

/// None for a name that is neither ore's nor waste's.
std::optional<bool> meansOre(const QString& name)
{
    static const QStringList ore{"ore", "minerio", "mineral", "minerai"};
    static const QStringList waste{"waste",   "esteril",    "lastre",    "desmonte",
                                   "sterile", "overburden", "waste rock"};
    const QString word = wordsOf(withoutUnit(name));
    return ore.contains(word) || waste.contains(word) ? std::optional(ore.contains(word)) : std::nullopt;
}

/// `said` is whatever may name the unit of a cell, beside its header.
void requireTonnes(const Records& in, int row, const QString& column, const QString& said = {})
{
    if (!in.text(row, column).isEmpty() && says(wordsOf(in.header(column) + ' ' + said), otherUnits)) {
        throw in.refusal(
            row, column,
            fill(tr("It is marked \"%1\". Convert it, since RigRoute plans one hour in tonnes, and "
                    "change that unit to t or t/h."),
                 says(wordsOf(said), otherUnits) ? said.simplified() : in.header(column)));
    }
}

/// In the unit that the header names, or as a clock shows it: 7:30 or 0:07:30.
Ticks cycleIn(const Records& in, int row)
{
    static const QRegularExpression clock(R"(^(?:(\d\d?):)?(\d{1,3}):([0-5]\d(?:\.\d+)?)$)");
    const QString column = "Cycle time";
    const auto minute = static_cast<double>(ticksPerMinute);
    if (const QRegularExpressionMatch parts = clock.match(in.text(row, column)); parts.hasMatch()) {
        const double minutes = 60 * parts.captured(1).toDouble() + parts.captured(2).toDouble() +
                               parts.captured(3).toDouble() / 60;
        if (minutes < 0.1) {
            throw in.refusal(row, column, tr("Give minutes and seconds, such as 7:30."));
        }
        return std::llround(minute * minutes);
    }
    double ticks = in.headerSays(column, "s|secs?|seconds") ? minute / 60 : minute;
    if (in.headerSays(column, "h|hrs?|hours?")) {
        ticks = minute * 60;
    }
    return std::llround(ticks *
                        in.required(row, column, 100 / ticks, 1e6, ticks == minute ? "minutes|mins?" : ""));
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
        if (m_tables.contains(MineTable::Compatibility)) {
            readCompatibility(m_tables.at(MineTable::Compatibility), m_trucks, m_shovels, m_named.mine);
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
        if (in.rows().empty() || std::ssize(in.rows()) > limits::smallTableRows) {
            throw InputError(fill(tr("%1 has %2 rows. Give from 1 to %3."), table.name(), in.rows().size(),
                                  limits::smallTableRows));
        }
        m_warnings += in.warnings();
        return in;
    }

    static QString newName(const Records& in, int row, const QStringList& taken)
    {
        QString name = in.text(row, "Name").left(limits::nameLength);
        if (name.isEmpty() || taken.contains(name, Qt::CaseInsensitive)) {
            throw in.refusal(row, "Name", tr("Give each row a name of its own."));
        }
        return name;
    }

    /// Names the machines of a row, and returns how many they are.
    static int enlist(const Records& in, int row, QStringList& names, Machines& machines)
    {
        const QString name = newName(in, row, machines.keys());
        const int count = in.whole(row, "Count", 0, limits::smallTableRows).value_or(1);
        if (names.size() + count > limits::smallTableRows) {
            throw in.refusal(
                row, "Count",
                fill(tr("That makes more than %1 in all. Lower a count."), limits::smallTableRows));
        }
        std::vector<int> all;
        for (int number = 1; number <= count; ++number) {
            const QString own = count == 1 ? name : fill("%1 #%2", name.left(limits::nameLength - 5), number);
            if (machines.contains(own.toLower())) {
                throw in.refusal(row, "Name", tr("Give each row a name of its own."));
            }
            all.push_back(static_cast<int>(names.size()));
            machines[own.toLower()] = {all.back()};
            names.append(own);
        }
        machines[name.toLower()] = all;
        if (names.isEmpty() && row == in.rows().back()) {
            throw in.refusal(row, "Count", tr("Every count is 0. Raise one."));
        }
        return count;
    }

    static Target targetIn(const Records& in, int row, double usualPrice, const QString& units)
    {
        const Target target{in.within(row, "Min", 0, noMineLimit, units).value_or(0),
                            in.required(row, "Goal", 0, noMineLimit, units),
                            in.within(row, "Max", 0, noMineLimit, units).value_or(noMineLimit),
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
                                                   {"Goal", "goal|target"},
                                                   {"Unit", "^(units?|uom)$"}});
        // A material that has no row is not to be dug.
        m_named.mine.ore = m_named.mine.waste = {};
        QStringList taken;
        std::set<bool> materials;
        for (const int row : in.rows()) {
            const QString name = newName(in, row, taken);
            taken.append(name);
            if (const std::optional<bool> isOre = meansOre(name)) {
                if (!materials.insert(*isOre).second) {
                    throw in.refusal(row, "Name", tr("An earlier row has that material's goal. Remove one."));
                }
                for (const char* column : {"Goal", "Min", "Max"}) {
                    requireTonnes(in, row, column, name + ' ' + in.text(row, "Unit"));
                }
                (*isOre ? m_named.mine.ore : m_named.mine.waste) = targetIn(in, row, 100, rateUnits);
            } else {
                m_named.mine.grades.push_back(targetIn(in, row, 1, "%"));
                m_named.grades.append(name);
            }
        }
    }

    void readFaces()
    {
        std::vector<Records::Column> columns;
        for (const QString& grade : m_named.grades) {
            // A grade whose goal names its unit is never taken from a column that names another.
            const QString bare = withoutUnit(grade);
            const QString unit = wordsOf(grade.sliced(bare.size()));
            const QString usual = bare == grade ? "pct|percent|wt|ppm|gpt|g per t" : "pct|percent|wt";
            columns.push_back(
                {grade, Records::Column::called(bare, "grade|" + (unit.isEmpty() ? usual : unit)).pattern});
        }
        columns.insert(columns.end(), {{"Cycle time", "cycle|time|minutes|tempo"},
                                       {"Max", mostWords + "|available|tonnes"},
                                       {"Material", "material|type|kind|ore or waste"},
                                       {"Name", "name|face|pit|id|bench"}});
        const Records in = open(MineTable::Faces, columns);

        for (const int row : in.rows()) {
            m_named.faces.append(newName(in, row, m_named.faces));
            const std::optional<bool> isOre = meansOre(in.text(row, "Material"));
            if (!isOre) {
                throw in.refusal(row, "Material", tr("Write ore or waste."));
            }
            requireTonnes(in, row, "Max");
            Face face{*isOre, cycleIn(in, row),
                      in.within(row, "Max", 0, noMineLimit, rateUnits).value_or(noMineLimit)};
            for (const QString& grade : m_named.grades) {
                face.grades.push_back(*isOre ? in.required(row, grade, 0, noMineLimit, "%") : 0);
            }
            m_named.mine.faces.push_back(std::move(face));
        }
    }

    void readShovels()
    {
        const Records in = open(MineTable::Shovels, {{"Count", countWords},
                                                     {"Min", leastWords},
                                                     {"Max", mostWords + "|capacity|rate"},
                                                     {"Name", "name|shovel|loader|excavator|id"}});
        for (const int row : in.rows()) {
            const int count = enlist(in, row, m_named.shovels, m_shovels);
            requireTonnes(in, row, "Max");
            requireTonnes(in, row, "Min");
            const double most = in.required(row, "Max", 0, noMineLimit, rateUnits);
            m_named.mine.shovels.insert(m_named.mine.shovels.end(), count,
                                        {in.within(row, "Min", 0, most, rateUnits).value_or(0), most});
        }
    }

    void readTrucks()
    {
        const Records in = open(MineTable::Trucks, {{"Count", countWords},
                                                    {"Utilisation", "utili[sz]ation|use|availability"},
                                                    {"Payload", "payload|capacity|tonnes|load"},
                                                    {"Name", "name|truck|id"}});
        for (const int row : in.rows()) {
            const int count = enlist(in, row, m_named.trucks, m_trucks);
            requireTonnes(in, row, "Payload");
            // A spreadsheet stores 75% as 0.75, and no truck works for under a minute in the hour.
            const double given = in.within(row, "Utilisation", 0, 100, "%").value_or(100);
            const double share = given <= 1 ? given : given / 100;
            m_named.mine.trucks.insert(m_named.mine.trucks.end(), count,
                                       {in.required(row, "Payload", 1, 10'000, "t"),
                                        std::llround(share * ticksPerHour),
                                        std::vector(m_named.mine.shovels.size(), true)});
        }
    }

    const std::map<MineTable, Table>& m_tables;
    QStringList& m_warnings;
    NamedMine m_named;
    Machines m_shovels;
    Machines m_trucks;
};

} // namespace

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

} // namespace rigroute::haulage
