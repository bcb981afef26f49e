#include "Checks.h"
#include "HaulPlanning.h"
#include "MineFile.h"
#include "MineTables.h"
#include "Numbers.h"
#include "Sandbox.h"
#include "TableFile.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace rigroute;

namespace {

/// Why the example mine cannot be planned with one cell changed, or else its warnings.
QString verdictOn(MineTable table, int row, int column, const QString& cell)
{
    Project project{.haul = {exampleMine()}};
    project.haul.tables[table][row][column] = cell;
    try {
        return HaulPlanner(project).warnings().join('\n');
    } catch (const InputError& error) {
        return error.what();
    }
}

haulage::Dispatch dispatchIn(const QJsonObject& solution)
{
    const auto numbersIn = [](const QJsonValue& list) {
        std::vector<int> numbers;
        std::ranges::transform(list.toArray().toVariantList(), std::back_inserter(numbers),
                               [](const QVariant& each) { return each.toInt(); });
        return numbers;
    };
    haulage::Dispatch dispatch{numbersIn(solution["shovel_of_pit"])};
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
            const haulage::Appraisal found = haulage::Appraisal::of(
                dispatchIn(solution),
                readMine(readMineFile(folder + fill("opm%1.dat", index), warnings), warnings).mine);
            QVERIFY(found.breaches.empty() && warnings.isEmpty());
            QCOMPARE(found.score[haulage::byProduction], solution["production_dev"].toDouble());
            VERIFY_NEAR(found.score[haulage::byQuality], solution["quality_dev"].toDouble(), 0.0051);
            QCOMPARE(found.score[haulage::byTrucks], solution["trucks"].toDouble());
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
        VERIFY_SAYS(verdictOn(MineTable::Compatibility, 4, 0, "T9"), "Compatibility, row 4", "T9");
        VERIFY_SAYS(verdictOn(MineTable::Goals, 3, 0, "Mn"), "Faces has no column \"Mn\"");
        QStringList warnings;
        VERIFY_SAYS(thrownBy<InputError>([&] {
                        readMineFile(m_files.write("a.dat", "set EM := a;\n# note\nparam: pl pr :=\na 1 x;"),
                                     warnings);
                    }),
                    "a.dat, line 4", "pr a");
    }

    void goalsThatCannotBeMetAreExplainedFirst()
    {
        Project project{.haul = {exampleMine()}};
        project.haul.tables[MineTable::Faces].removeLast();
        VERIFY_SAYS(thrownBy<InputError>([&] { HaulPlanner{project}; }), "300 t/h of waste",
                    "there is no waste face");
        VERIFY_SAYS(verdictOn(MineTable::Faces, 1, 4, "59"), "No blend meets the goal of 60 for Fe");
        VERIFY_SAYS(verdictOn(MineTable::Faces, 1, 4, "0.625"), "No blend keeps Fe", "one unit");
    }

    void limitsThatConflictAreNamed()
    {
        // Enough iron takes over half of North 1, and enough silica over half of North 2.
        Project project{.haul = {exampleMine()}};
        project.haul.tables[MineTable::Goals][3] = QStringList{"Fe", "61", "61", "62"};
        project.haul.tables[MineTable::Goals][4] = QStringList{"SiO2", "5.5", "5.5", "6"};
        const QString said = thrownBy<InputError>([&] { HaulPlanner(project).search({}); });
        VERIFY_SAYS(said, "No plan was found", "under its minimum");
    }

private:
    Sandbox m_files;
};

QTEST_GUILESS_MAIN(ShiftTest)
#include "ShiftTest.moc"
