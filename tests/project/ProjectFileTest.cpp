#include "project/ProjectFile.h"

#include "base/Limits.h"
#include "planners/drilling/schedule/PlanEvaluator.h"
#include "planners/haulage/HaulPlanner.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <filesystem>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

QString refusal(const QByteArray& bytes)
{
    return thrownBy<InputError>([&] { ProjectFile::parse(bytes, "old.rigroute"); });
}

} // namespace

namespace {

/// Whether a later format has every key and value of an earlier one.
// NOLINTNEXTLINE(misc-no-recursion): as deep as the JSON
bool holdsAllOf(const QJsonValue& later, const QJsonValue& earlier)
{
    bool holds = earlier.isObject() ||
                 (earlier.isArray() ? later.toArray().size() == earlier.toArray().size() : later == earlier);
    for (const QString& key : earlier.toObject().keys()) {
        holds = holds && holdsAllOf(later[key], earlier[key]);
    }
    for (qsizetype index = 0; index < earlier.toArray().size(); ++index) {
        holds = holds && holdsAllOf(later[index], earlier[index]);
    }
    return holds;
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aResultComesBackWholeWithoutItsInputs()
    {
        DrillProject project = m_files.smallProject();
        project.constraints.existingRoads = {
            m_files.writeShapes("track.geojson", {"LINESTRING(200 100,600 1100)"})};
        const DrillProject saved = withResult(project);
        const auto loaded = as<DrillProject>(
            *ProjectFile::parse(projectBytes(saved, "/elsewhere/a.rigroute"), "/moved/a.rigroute").project);
        QCOMPARE(loaded.result->front.points(), saved.result->front.points());
        QVERIFY(loaded.result->sites == saved.result->sites &&
                loaded.result->georeference == saved.result->georeference);
        QVERIFY(loaded.result->cache->tracks == saved.result->cache->tracks);
        for (const auto& [from, to] : legsOf(saved.result->front)) {
            QVERIFY(loaded.result->roads->road(from, to) == saved.result->roads->road(from, to));
        }
    }

    /// The fixture is never written again: what it holds is what a user stored with format version 1.
    void aVersion1ProjectOpensWhereverItIsMoved()
    {
        const QString folder = m_files.copyOf("tests/fixtures/version_1");
        const DrillProject project = loadCampaign(folder + "/campaign.rigroute");
        PlanEvaluator evaluator(project, project.result);
        QCOMPARE(project.inputFiles(), (QStringList{folder + "/collars.csv", folder + "/dem.asc"}));
        QCOMPARE(project.rigs, 2);
        QCOMPARE(project.roads.maxGrade.percent(), 12);
        QCOMPARE(project.result->front.size(), 4);
        const Plan& chosen = project.result->plan(*evaluator.ranked(project.choice).chosen);
        QCOMPARE(chosen.objectives, (Score{1754.872, 21.213}));
        QCOMPARE(project.result->idsOf(chosen.solution[0]).join(' '), "A3 Скв-2");
        VERIFY_NEAR(evaluator.figures(chosen.solution).works.newLength, 1483.64, 0.001);
        QCOMPARE(project.check(Inputs::of(project, {})).key, project.result->key);
    }

    void aVersion3DesignOpensUpToDateAndLosesNothingWhenSaved()
    {
        m_files.copyOf("tests/fixtures/version_1");
        const QString path = m_files.copyOf("tests/fixtures/version_3") + "/designed.rigroute";
        const DrillProject project = loadCampaign(path);
        QCOMPARE(project.check(Inputs::of(project, {})).key, project.result->key);
        QVERIFY(project.result->design()->total().cut > 0 && project.collarTolerance == 5);
        QJsonObject stored = QJsonDocument::fromJson(contentsOf(path)).object();
        stored["version"] = ProjectFile::version;
        QVERIFY(holdsAllOf(QJsonDocument::fromJson(projectBytes(project, path)).object(), stored));
    }

    void version2ProjectsOfEveryKindOpenUpToDateAndLoseNothingWhenSaved()
    {
        const QString folder = m_files.copyOf("tests/fixtures/version_2");
        for (const QString name : {"campaign", "tour", "rounds", "haulage"}) {
            const QString path = fill("%1/%2.rigroute", folder, name);
            const ProjectFile file = ProjectFile::load(path);
            QCOMPARE(file.warnings, QStringList());
            QJsonObject stored = QJsonDocument::fromJson(contentsOf(path)).object();
            stored["version"] = ProjectFile::version;
            QVERIFY(holdsAllOf(QJsonDocument::fromJson(projectBytes(*file.project, path)).object(), stored));
            const auto* onMap = dynamic_cast<const MapProject*>(file.project.get());
            QCOMPARE(*file.project->keyOfResult(),
                     onMap ? onMap->check(Inputs::of(*onMap, {})).key
                           : haulage::HaulPlanner(as<haulage::HaulProject>(*file.project)).key());
        }
        QCOMPARE(loadCampaign(folder + "/campaign.rigroute").fleet.at(1).available, QDate(2027, 3, 15));
    }

    void aResultOfAnotherPlannerIsRefused()
    {
        const QByteArray tour = contentsOf(RIGROUTE_SOURCE "/tests/fixtures/version_2/tour.rigroute");
        for (const QByteArray kind : {"drilling", "rounds", "haulage"}) {
            VERIFY_SAYS(refusal(QByteArray(tour).replace("\"tour\"", '"' + kind + '"')), "\"kind\"",
                        "result");
        }
    }

    void anInputIsNotOverwrittenUnderAnotherName()
    {
        const DrillProject project = m_files.smallProject();
        const QString link = m_files.path("linked.rigroute");
        std::filesystem::create_hard_link(project.collars.path.toStdU16String(), link.toStdU16String());
        VERIFY_SAYS(thrownBy<InputError>([&] { saveProject(project, link); }), "one of the inputs");
    }

    void aNewerProjectIsNeitherOpenedNorReplaced()
    {
        const QByteArray newer = R"({"format": "rigroute", "version": 99, "rigs": "many"})";
        const QString path = m_files.write("newer.rigroute", newer);
        VERIFY_SAYS(refusal(newer), "newer RigRoute", "99");
        VERIFY_SAYS(thrownBy<InputError>([&] { saveProject(DrillProject(), path); }), "newer RigRoute");
        QCOMPARE(contentsOf(path), newer);
    }

    void aMisspeltSettingIsWarnedOf()
    {
        const ProjectFile file = ProjectFile::parse(
            R"({"format": "rigroute", "version": 1, "rig": 2, "roads": {"max_grade": 8}})", "a.rigroute");
        VERIFY_SAYS(file.warnings.join(""), "a.rigroute", "rig and roads.max_grade");
    }

    void aDamagedProjectIsRefusedWithTheKey()
    {
        const QByteArray start = R"({"format": "rigroute", "version": 1, )";
        VERIFY_SAYS(refusal(start + "\n\"rigs\": 3"), "old.rigroute", "cut short", "line 2");
        VERIFY_SAYS(refusal("[1, 2]"), "not a RigRoute project");
        VERIFY_SAYS(refusal(start + R"("rigs": 2.5})"), "\"rigs\"", "whole number");
        VERIFY_SAYS(refusal(start + R"("rigs": 0})"), "Number of rigs", "from 1 to 200");
        VERIFY_SAYS(refusal(start + R"("roads": {"layout": "web"}})"), "roads.layout", "direct or shared");
        VERIFY_SAYS(refusal(start + "\"a\": " + QByteArray(100'000, '[')), "nested");
        VERIFY_SAYS(refusal(start + "\"a\": [" + QByteArray("0,").repeated(limits::jsonValues) + "0]}"),
                    "values");
    }

    void aResultThatDoesNotAddUpIsRefused()
    {
        const DrillProject project = m_files.smallProject();
        const QJsonObject whole =
            QJsonDocument::fromJson(projectBytes(withResult(project), "a.rigroute")).object();
        const auto with = [&](const QString& key, const QJsonValue& value) {
            QJsonObject json = whole;
            QJsonObject result = json["result"].toObject();
            result[key] = value;
            json["result"] = result;
            return refusal(QJsonDocument(json).toJson());
        };
        VERIFY_SAYS(with("plans", QJsonArray{"AgA="}), "every hole");
        VERIFY_SAYS(with("plans", QJsonArray{"fgA="}), "in range");
        VERIFY_SAYS(with("roads", QJsonArray()), "every leg");
        VERIFY_SAYS(with("sites", QJsonArray()), "result.sites");
    }

private:
    Sandbox m_files;
};

QTEST_GUILESS_MAIN(ProjectFileTest)
#include "ProjectFileTest.moc"
