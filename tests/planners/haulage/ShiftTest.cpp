#include "gis/export/Workbook.h"
#include "gis/tables/TableFile.h"
#include "planners/haulage/HaulPlanner.h"
#include "planners/haulage/MineFile.h"
#include "planners/haulage/MineTables.h"
#include "support/Checks.h"
#include "support/Sandbox.h"
#include "tables/Numbers.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace rigroute;
using namespace rigroute::haulage;

namespace {

/// Why the example mine cannot be planned with one cell changed, or else its warnings.
QString verdictOn(MineTable table, int row, int column, const QString& cell)
{
    HaulProject project;
    project.tables = exampleMine();
    project.tables[table][row][column] = cell;
    try {
        return HaulPlanner(project).warnings().join('\n');
    } catch (const InputError& error) {
        return error.what();
    }
}

/// The example mine with some of its tables typed over, as rows of cells that are parted by "|".
NamedMine mineWith(const std::map<MineTable, QStringList>& typed)
{
    MineTables tables = exampleMine();
    for (const auto& [which, rows] : typed) {
        tables[which].clear();
        for (const QString& row : rows) {
            tables[which].append(row.split('|'));
        }
    }
    QStringList warnings;
    return readMine(tables, warnings);
}

QString refusalWith(MineTable table, const QStringList& rows)
{
    return thrownBy<InputError>([&] { mineWith({{table, rows}}); });
}

Dispatch dispatchIn(const QJsonObject& solution)
{
    const auto numbersIn = [](const QJsonValue& list) {
        std::vector<int> numbers;
        std::ranges::transform(list.toArray().toVariantList(), std::back_inserter(numbers),
                               [](const QVariant& each) { return each.toInt(); });
        return numbers;
    };
    Dispatch dispatch{numbersIn(solution["shovel_of_pit"])};
    for (const auto& row : solution["trips_pit_by_truck"].toArray()) {
        dispatch.trips.push_back(numbersIn(row));
    }
    return dispatch;
}

} // namespace

class ShiftTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theReferenceSolutionsHaveTheirValues()
    {
        const QString folder = RIGROUTE_SOURCE "/../shared/data/opmop/";
        if (!QFileInfo::exists(folder)) {
            QSKIP("The reference data is not beside the source tree.");
        }
        const QJsonObject solutions = QJsonDocument::fromJson(contentsOf(folder + "solutions.json")).object();
        for (int index = 1; index <= 8; ++index) {
            const QJsonObject solution = solutions[fill("opm%1", index)].toObject();
            QStringList warnings;
            const Evaluation found = Evaluation::of(
                dispatchIn(solution),
                readMine(readMineFile(folder + fill("opm%1.dat", index), warnings), warnings).mine);
            QVERIFY(found.violations.empty() && warnings.isEmpty());
            QCOMPARE(found.score[byProduction], solution["production_dev"].toDouble());
            VERIFY_NEAR(found.score[byQuality], solution["quality_dev"].toDouble(), 0.0051);
            QCOMPARE(found.score[byTrucks], solution["trucks"].toDouble());
        }
    }

    void theTemplateReadsBackAsItWasWritten()
    {
        writeMineWorkbook(m_files.path("mine.xlsx"), exampleMine());
        QStringList warnings;
        QVERIFY(readMineFile(m_files.path("mine.xlsx"), warnings) == exampleMine());
        QCOMPARE(warnings, QStringList());
    }

    void aWorkbooksTextWithDecimalCommasHasPointsForThousands()
    {
        const std::array sheets{Sheet{"Faces", {"Max", "Fe"}, {{"2.000", "62,5"}}}};
        writeWorkbook(m_files.path("text.xlsx"), sheets);
        QVERIFY(markOf(readTable(m_files.path("text.xlsx")), 0, 1).mark == DecimalMark::Comma);
    }

    void aFaultNamesItsTableRowAndColumn()
    {
        VERIFY_SAYS(verdictOn(MineTable::Faces, 2, 5, "high"), "Faces, row 2", "SiO2", "high");
        VERIFY_SAYS(verdictOn(MineTable::Faces, 3, 1, "rock"), "Faces, row 3", "Material", "ore or waste");
        VERIFY_SAYS(verdictOn(MineTable::Trucks, 2, 0, "t1"), "Trucks, row 2", "name of its own");
        VERIFY_SAYS(verdictOn(MineTable::Shovels, 1, 1, "900"), "Shovels, row 1", "Min, t/h");
        VERIFY_SAYS(refusalWith(MineTable::Compatibility, {"Truck|EX1", "T1|yes", "T9|no"}),
                    "Compatibility, row 2", "T9");
        VERIFY_SAYS(refusalWith(MineTable::Compatibility, {"Truck|EX1|EX9", "T1|yes|no"}), "column 3", "EX9");
        VERIFY_SAYS(verdictOn(MineTable::Compatibility, 4, 1, "maybe"), "Compatibility, row 4", "EX1",
                    "yes or no");
        VERIFY_SAYS(verdictOn(MineTable::Goals, 3, 0, "Mn"), "Faces has no column \"Mn\"");
        QStringList warnings;
        VERIFY_SAYS(thrownBy<InputError>([&] {
                        readMineFile(m_files.write("a.dat", "set EM := a;\n# note\nparam: pl pr :=\na 1 x;"),
                                     warnings);
                    }),
                    "a.dat, line 4", "pr a");
    }

    void aCountStandsForSoManyLikeMachines()
    {
        const NamedMine named = mineWith(
            {{MineTable::Trucks, {"Truck|Payload|Qty", "777|90|2", "785|140|0", "793|220|"}},
             {MineTable::Compatibility, {"Truck|EX1|EX2", "777|yes|no", "785|no|no", "777 #2|no|yes"}}});
        QCOMPARE(named.trucks, (QStringList{"777 #1", "777 #2", "793"}));
        QCOMPARE(named.mine.trucks[1].payload, 90);
        QCOMPARE(named.mine.trucks[0].fits, (std::vector{true, false, true}));
        QCOMPARE(named.mine.trucks[1].fits, (std::vector{false, false, true}));
        VERIFY_SAYS(refusalWith(MineTable::Trucks, {"Truck|Payload|Count", "777|90|0"}), "Every count is 0");
        VERIFY_SAYS(refusalWith(MineTable::Trucks, {"Truck|Payload|Count", "A|90|500", "B|90"}), "row 2",
                    "more than 500");
        VERIFY_SAYS(refusalWith(MineTable::Trucks, {"Truck|Payload|Count", "A #2|90|1", "A|90|2"}), "row 2",
                    "its own");
    }

    void compatibilityIsReadEitherWayRoundAndUnderATitle()
    {
        const NamedMine named =
            mineWith({{MineTable::Compatibility,
                       {"Who loads whom", "|Trucks", "|T1|T2", "ex2|x|-", "EX3||✓", "As it was last week"}}});
        QCOMPARE(named.mine.trucks[0].fits, (std::vector{true, true, false}));
        QCOMPARE(named.mine.trucks[1].fits, (std::vector{true, false, true}));
        QCOMPARE(named.mine.trucks[2].fits, (std::vector{true, true, true}));
    }

    void aCycleTimeIsReadInItsUnit()
    {
        for (const auto& [header, cell] : std::vector<std::pair<QString, QString>>{{"Cycle", "7.5"},
                                                                                   {"Cycle (s)", "450"},
                                                                                   {"Cycle, h", "0.125"},
                                                                                   {"Cycle", "7:30"},
                                                                                   {"Cycle", "00:07:30"}}) {
            const NamedMine named =
                mineWith({{MineTable::Faces, {"Face|Material|Fe|SiO2|" + header, "A|ore|60|4|" + cell}}});
            QCOMPARE(named.mine.faces[0].cycle, 7500);
        }
    }

    void unitsMayStandBesideNamesOrUnderHeaders()
    {
        const NamedMine named =
            mineWith({{MineTable::Goals,
                       {"Item|Goal", "Ore (t/h)|900 t/h", "Waste t/h|400", "Fe, %|60", "Au (g/t)|2"}},
                      {MineTable::Faces, {"Face|Material|Cycle|Fe|Au", "||s|%|g/t", "A|Ore|450|61|3"}}});
        QCOMPARE(named.mine.ore.goal, 900);
        QCOMPARE(named.mine.waste.goal, 400);
        QCOMPARE(named.mine.faces[0].cycle, 7500);
        QCOMPARE(named.mine.faces[0].grades, (std::vector{61.0, 3.0}));
    }

    void unitsThatCannotBeConvertedAreRefused()
    {
        VERIFY_SAYS(refusalWith(MineTable::Goals, {"Item|Unit|Goal", "ore|t/shift|9000"}), "row 1", "t/shift",
                    "t/h");
        VERIFY_SAYS(refusalWith(MineTable::Goals, {"Item|Goal", "Ore, kt|9"}), "Ore, kt");
        VERIFY_SAYS(refusalWith(MineTable::Shovels, {"Shovel|Max, bcm/h", "A|300"}), "Shovels, row 1",
                    "bcm/h");
        VERIFY_SAYS(refusalWith(MineTable::Trucks, {"Truck|Payload (m3)", "A|60"}), "Trucks, row 1", "m3");
        VERIFY_SAYS(refusalWith(MineTable::Goals, {"Item|Goal", "Fe (ppm)|60", "ore|5", "Ore t/h|6"}),
                    "row 3", "earlier row");
    }

    void whatNoPlanCanUseIsNamed()
    {
        VERIFY_SAYS(verdictOn(MineTable::Faces, 2, 2, "07:30:00"), "No truck can make a trip to North 2");
        HaulProject project;
        project.tables = exampleMine();
        project.tables[MineTable::Compatibility][2] = QStringList{"T2"};
        QCOMPARE(HaulPlanner(project).warnings(),
                 QStringList{"No shovel loads T2, by the table \"Compatibility\"."});
    }

    void goalsThatCannotBeMetAreExplainedFirst()
    {
        HaulProject project;
        project.tables = exampleMine();
        project.tables[MineTable::Faces].removeLast();
        VERIFY_SAYS(thrownBy<InputError>([&] { HaulPlanner{project}; }), "300 t/h of waste",
                    "there is no waste face");
        VERIFY_SAYS(verdictOn(MineTable::Faces, 1, 4, "59"), "No blend meets the goal of 60 for Fe");
        VERIFY_SAYS(verdictOn(MineTable::Faces, 1, 4, "0.625"), "No blend keeps Fe", "one unit");
    }

    void limitsThatConflictAreNamed()
    {
        // Enough iron takes over half of North 1, and enough silica over half of North 2.
        HaulProject project;
        project.tables = exampleMine();
        project.tables[MineTable::Goals][3] = QStringList{"Fe", "61", "61", "62"};
        project.tables[MineTable::Goals][4] = QStringList{"SiO2", "5.5", "5.5", "6"};
        const QString said = thrownBy<InputError>([&] { HaulPlanner(project).search({}); });
        VERIFY_SAYS(said, "No plan was found", "under its minimum");
    }

private:
    Sandbox m_files;
};

QTEST_GUILESS_MAIN(ShiftTest)
#include "ShiftTest.moc"
