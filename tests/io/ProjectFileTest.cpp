#include "ProjectFile.h"

#include "Checks.h"
#include "PlanFigures.h"
#include "Sandbox.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace rigroute;

namespace {

QString refusal(const QByteArray& bytes)
{
    return thrownBy<InputError>([&] { ProjectFile::parse(bytes, "old.rigroute"); });
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everySettingComesBack()
    {
        const auto at = [this](const QString& name) { return m_files.path(name); };
        const Project project{
            .terrain = {{at("a.tif"), at("deep/б.tif")}, "EPSG:2227", LengthUnit::Foot, 7.5},
            .collars = {at("c.xlsx"),
                        {"KOI8-R", Delimiter::Pipe, DecimalMark::Comma, "Collars"},
                        {{Role::Depth, "EOH"}, {Role::Z, ""}},
                        "EPSG:4326",
                        LengthUnit::SurveyFoot,
                        LengthUnit::Foot,
                        "Status",
                        {"Planned"},
                        120,
                        true,
                        {{"007", 1, {{Role::X, "1.5"}}, true, true}}},
            .matrixPath = at("m.csv"),
            .constraints = {{at("n.shp")}, 30, {at("r.shp")}, {at("w.shp")}},
            .depot = {"CAMP", Point{1.25, -2}},
            .rigs = 7,
            .roads = {RoadLayout::Shared, Grade::fromPercent(12), 90, 40, Grade::fromDegrees(15), 2,
                      Grade::fromPercent(70), 300},
            .gradeUnit = GradeUnit::Percent,
            .footprint = {5, 25},
            .search = {Algorithm::Movns,
                       18'446'744'073'709'551'615U,
                       {2.5, 10},
                       {50, 0.5, 0.25, Crossover::Order, Mutation::Swap}},
            .choice = {{{0.3, 0.7}, Normalisation::MinMax, {std::nullopt, 100}}, 4}};
        ProjectFile{project}.save(at("all.rigroute"));
        QVERIFY(ProjectFile::load(at("all.rigroute")).project == project);
    }

    void aResultComesBackWholeWithoutItsInputs()
    {
        Project project = m_files.smallProject();
        project.constraints.existingRoads = {
            m_files.writeShapes("track.geojson", {"LINESTRING(200 100,600 1100)"})};
        const ProjectFile saved{project, planned(project)};
        const ProjectFile loaded =
            ProjectFile::parse(saved.bytes("/elsewhere/a.rigroute"), "/moved/a.rigroute");
        QCOMPARE(loaded.result->front.points(), saved.result->front.points());
        QVERIFY(loaded.result->sites == saved.result->sites &&
                loaded.result->placement == saved.result->placement);
        QVERIFY(loaded.result->cache->tracks == saved.result->cache->tracks);
        for (const auto& [from, to] : legsOf(saved.result->front)) {
            QVERIFY(loaded.result->roads->road(from, to) == saved.result->roads->road(from, to));
        }
    }

    /// The fixture is never written again: what it holds is what a planner stored with format version 1.
    void aVersion1ProjectOpensWhereverItIsMoved()
    {
        const QString folder = m_files.copyOf("tests/fixtures/version_1");
        const ProjectFile file = ProjectFile::load(folder + "/campaign.rigroute");
        QCOMPARE(file.project.inputFiles(), (QStringList{folder + "/collars.csv", folder + "/dem.asc"}));
        QCOMPARE(file.project.rigs, 2);
        QCOMPARE(file.project.roads.maxGrade.percent(), 12);
        QCOMPARE(file.result->front.size(), 4);
        const Plan& chosen = file.result->plan(*Verdict::of(*file.result, file.project.choice).chosen);
        QCOMPARE(chosen.objectives, (Score{1754.872, 21.213}));
        QCOMPARE(file.result->idsOf(chosen.solution[0]).join(' '), "A3 Скв-2");
        VERIFY_NEAR(PlanReader(file.result, file.project.footprint).figures(chosen.solution).works.newLength,
                    1483.64, 0.001);
        const Survey survey = Survey::of(file.project, {});
        QCOMPARE(resultKey(file.project, survey, planSites(file.project, survey)), file.result->key);
    }

    void aNewerProjectIsNeitherOpenedNorReplaced()
    {
        const QByteArray newer = R"({"format": "rigroute", "version": 99, "rigs": "many"})";
        const QString path = m_files.write("newer.rigroute", newer);
        VERIFY_SAYS(refusal(newer), "newer RigRoute", "99");
        VERIFY_SAYS(thrownBy<InputError>([&] { ProjectFile().save(path); }), "newer RigRoute");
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
        VERIFY_SAYS(refusal(start + R"("rigs": 0})"), "number of rigs");
        VERIFY_SAYS(refusal(start + R"("roads": {"layout": "web"}})"), "roads.layout", "direct or shared");
        VERIFY_SAYS(refusal(start + "\"a\": " + QByteArray(100'000, '[')), "nested");
        VERIFY_SAYS(refusal(start + "\"a\": [" + QByteArray("0,").repeated(limits::jsonValues) + "0]}"),
                    "values");
    }

    void aResultThatDoesNotAddUpIsRefused()
    {
        const Project project = m_files.smallProject();
        const QJsonObject whole =
            QJsonDocument::fromJson(ProjectFile{project, planned(project)}.bytes("a.rigroute")).object();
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
