#include "Checks.h"
#include "FieldExport.h"
#include "FieldPlanning.h"
#include "HaulPlanning.h"
#include "Planning.h"
#include "ProjectFile.h"
#include "Sandbox.h"
#include "TableFile.h"

#include <numbers>

using namespace rigroute;

namespace {

FieldPlan fieldPlanOf(const Project& project)
{
    return FieldPlanner(project, Survey::of(project, {}), {}).search({});
}

Project tourOf(const QString& path)
{
    Project project = Project::of(ProjectKind::Tour);
    project.collars.path = path;
    return project;
}

const QString referenceData = RIGROUTE_SOURCE "/../shared/data/";

} // namespace

class FieldworkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void longitudeAndLatitudeAreJoinedByGreatCircles()
    {
        // The three sides of an eighth of the globe, with one corner a hair from the pole.
        const FieldPlan plan =
            fieldPlanOf(tourOf(m_files.write("globe.csv", "name,lon,lat\nA,0,0\nB,90,0\nC,45,89.99999\n")));
        VERIFY_NEAR(toMetres(plan.length()), 1.5 * std::numbers::pi * 6'371'000, 3);
    }

    void aTourTakesItsDrivingAndItsStops()
    {
        Project project = tourOf(m_files.write(
            "square.csv", "id,x,y,Service (min)\nA,0,0,\nC,3000,4000,60\nB,3000,0,\nD,0,4000,30\n"));
        project.depot.id = "d";
        project.field = {.speed = 7, .minutes = 15};
        const FieldPlan plan = fieldPlanOf(project);
        QCOMPARE(plan.idsOf(plan.trips[0]).first(), "D");
        QCOMPARE(plan.hoursAlong(plan.trips[0], project.field).back(), 4);
    }

    void tsplibFilesKeepTheirOwnRules()
    {
        const auto lengthOf = [this](const QByteArray& body) {
            return toMetres(fieldPlanOf(tourOf(m_files.write(
                                            "t.tsp", "TYPE: TSP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE: " + body)))
                                .length());
        };
        const QByteArray nodes = "\nNODE_COORD_SECTION\n1 0 0\n2 10 0\n3 0 10\nEOF\n";
        QCOMPARE(lengthOf("EUC_2D" + nodes), 34);
        QCOMPARE(lengthOf("CEIL_2D" + nodes), 35);
        QCOMPARE(lengthOf("ATT" + nodes), 13);
        QCOMPARE(
            lengthOf("EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 5\n0 6 7 0\n"),
            18);
        QCOMPARE(
            lengthOf(
                "EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n99 8 1\n2 99 8\n8 3 99\n"),
            6);
        VERIFY_SAYS(thrownBy<InputError>([&] { lengthOf("EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 ten 0\n"); }),
                    "t.tsp, line 6", "ten");
        VERIFY_SAYS(thrownBy<InputError>([&] { lengthOf("EUC_2D\nNODE_COORD_SECTION\n1 0 0\nEOF\n"); }),
                    "shorter than DIMENSION");
    }

    void publishedOptimaAreFound()
    {
        if (!QFileInfo::exists(referenceData + "tsplib")) {
            QSKIP("The reference data is not beside the source tree.");
        }
        for (const auto& [name, optimum] : std::map<QString, double>{{"gr17.tsp", 2085},
                                                                     {"bayg29.tsp", 1610},
                                                                     {"bays29.tsp", 2020},
                                                                     {"ulysses22.tsp", 7013},
                                                                     {"att48.tsp", 10628},
                                                                     {"berlin52.tsp", 7542},
                                                                     {"ftv33.atsp", 1286}}) {
            const FieldPlan plan = fieldPlanOf(tourOf(referenceData + "tsplib/" + name));
            QCOMPARE(toMetres(plan.length()), optimum);
            QVERIFY(toMetres(plan.lowerBound) <= optimum &&
                    tourFile(plan, name).contains("TOUR_SECTION\n1\n"));
        }
    }

    void degreesInDecimalsAndAnIdThatDoesNotRepeatArePreferred()
    {
        const FieldPlan plan = fieldPlanOf(tourOf(m_files.write(
            "plants.csv",
            "rec_id,fac_name,dmslat,dmslong,latitude,longitude,status\n"
            "41,Pit,55 12 N,2 28 W,55.2,-1.5,Active\n47,Pit,53 18 N,5 23 W,53.3,-4.6,Closed\n43,Mill,53 0 "
            "N,3 0 W,53,-2,Active\n49,Kiln,52 0 N,3 0 W,52,-2,Active\n")));
        QCOMPARE(plan.sites.size(), 4);
        QCOMPARE(plan.sites[1].id, "47");
        VERIFY_NEAR(toMetres(std::ranges::min(plan.trips[0].legs, {}, &Trip::Leg::length).length),
                    6'371'000 * std::numbers::pi / 180, 0.01);
    }

    void aSitesTimeIsReadInTheUnitUnderItsHeader()
    {
        Project project = Project::of(ProjectKind::Tour);
        for (const QByteArray table :
             {"id,x,y,service_min\n,-,-,min\nA,0,0,30\n", "id,x,y,duration\n,m,m,h\nA,0,0,0.5\n",
              "```csv\nid,x,y,service_min\nA,0,0,30\n```\n"}) {
            project.collars.path = m_files.write("sites.csv", table + "B,5,0,\n");
            QCOMPARE(fieldPlanOf(project).minutes.front(), 30);
        }
    }

    void badRoundsNameTheirRow()
    {
        Project project = Project::of(ProjectKind::Rounds);
        project.field.crews.append({"North", "0", "0", "5", "2"});
        const auto refusal = [&](const QByteArray& row) {
            project.collars.path =
                m_files.write("sites.csv", "id,x,y,visits,min_gap_days,service_min\nA,500,0,2,3,10\n" + row);
            return thrownBy<InputError>([&] { fieldPlanOf(project); });
        };
        VERIFY_SAYS(refusal("B,0,900,1.5,3,10"), "sites.csv, row 3", "visits", "whole number");
        VERIFY_SAYS(refusal("B,0,900,1,3,-4"), "sites.csv, row 3", "service_min");
        VERIFY_SAYS(refusal("B,0,north,1,3,4"), "sites.csv", "row 3");
        VERIFY_SAYS(refusal("B,0,900,1,3,4"), "crews, row 1", "Min visits");
    }

    void aCampaignsHolesBecomeRoundsThatAreSavedAndExported()
    {
        const Project campaign = m_files.smallProject();
        Project project = sentTo(ProjectKind::Rounds, campaign, Survey::of(campaign, {}));
        project.field.visits = 2;
        project.field.gap = 7;
        ProjectFile{.project = project, .findings = {std::make_shared<FieldPlan>(fieldPlanOf(project))}}.save(
            m_files.path("r.rigroute"));
        const ProjectFile file = ProjectFile::load(m_files.path("r.rigroute"));
        QVERIFY(file.project == project);
        const FieldPlan& plan = *file.findings.field;
        QVERIFY(plan.violations.isEmpty() && plan.trips.size() == 2 &&
                plan.trips[1].day - plan.trips[0].day >= 7);

        QStringList warnings;
        deliveryOf(plan, project, warnings).writeTo(m_files.path("out"), {});
        const ReadLayer legs = ReadLayer::from(m_files.path("out/rounds_legs.shp"));
        QCOMPARE(legs.crsCode, "EPSG:32611");
        VERIFY_NEAR(legs.length(), toMetres(plan.length()), 0.1);
        QCOMPARE(ReadLayer::from(m_files.path("out/rounds_stops.shp")).features.size(), 16);
        QCOMPARE(ReadLayer::from(m_files.path("out/rounds.gpx"), "waypoints").features.size(), 9);
        QCOMPARE(readTable(m_files.path("out/rounds.xlsx"), {.sheet = "1 Crew 1"}).rowCount(), 1 + 18);
    }

    void version2ProjectsOfEveryKindOpenWhole()
    {
        const QString folder = m_files.copyOf("tests/fixtures/version_2");
        const auto open = [&](const QString& kind) {
            return ProjectFile::load(fill("%1/%2.rigroute", folder, kind));
        };
        const ProjectFile campaign = open("campaign");
        const Survey survey = Survey::of(campaign.project, {});
        QCOMPARE(campaign.project.fleet.at(1).available, QDate(2027, 3, 15));
        QCOMPARE(resultKey(campaign.project, survey, planSites(campaign.project, survey)),
                 campaign.result->key);
        for (const QString kind : {"tour", "rounds"}) {
            const ProjectFile file = open(kind);
            const Survey own = Survey::of(file.project, {});
            QCOMPARE(FieldSites::of(file.project, own).key(file.project, own), file.findings.key());
            QCOMPARE(file.findings.field->length(), fieldPlanOf(file.project).length());
        }
        const ProjectFile shift = open("haulage");
        QCOMPARE(HaulPlanner(shift.project).key(), shift.findings.key());
        QCOMPARE(shift.findings.haul->named.grades, (QStringList{"Fe", "SiO2"}));
    }

private:
    Sandbox m_files;
};

QTEST_GUILESS_MAIN(FieldworkTest)
#include "FieldworkTest.moc"
