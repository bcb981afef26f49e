#include "gis/tables/TableFile.h"
#include "planners/drilling/planning/DrillPlanner.h"
#include "planners/field/FieldPlanner.h"
#include "planners/haulage/HaulPlanner.h"
#include "planners/rounds/RoundsProject.h"
#include "planners/tour/TourPlanner.h"
#include "project/ProjectFile.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <numbers>

using namespace rigroute;
using namespace rigroute::field;
using rounds::RoundsProject;
using tour::TourProject;

namespace {

FieldPlan fieldPlanOf(const FieldProject& project)
{
    return project.planner(Inputs::of(project, {}), {}, nullptr)->search({}, {});
}

TourProject tourOf(const QString& path)
{
    TourProject project;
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
        TourProject project = tourOf(m_files.write(
            "square.csv", "id,x,y,Service (min)\nA,0,0,\nC,3000,4000,60\nB,3000,0,\nD,0,4000,30\n"));
        project.depot.id = "d";
        project.speed = 7;
        project.minutes = 15;
        const FieldPlan plan = fieldPlanOf(project);
        QCOMPARE(plan.idsOf(plan.trips[0]).first(), "D");
        QCOMPARE(plan.hoursAlong(plan.trips[0], project).back(), 4);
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
                    tour::tourFile(plan, name).contains("TOUR_SECTION\n1\n"));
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
        TourProject project;
        for (const QByteArray table :
             {"id,x,y,service_min\n,-,-,min\nA,0,0,30\n", "id,x,y,duration\n,m,m,h\nA,0,0,0.5\n",
              "```csv\nid,x,y,service_min\nA,0,0,30\n```\n"}) {
            project.collars.path = m_files.write("sites.csv", table + "B,5,0,\n");
            const FieldPlan plan = fieldPlanOf(project);
            QCOMPARE(plan.minutes.front(), 30);
            QVERIFY(!plan.warnings.join("").contains("row"));
        }
    }

    void badRoundsNameTheirRow()
    {
        RoundsProject project;
        project.crews.append({"North", "0", "0", "5", "2"});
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
        const auto campaign = m_files.smallProject();
        RoundsProject project(campaign, Inputs::of(campaign, {}));
        project.visits = 2;
        project.gap = 7;
        project.plan = std::make_shared<FieldPlan>(fieldPlanOf(project));
        saveProject(project, m_files.path("r.rigroute"));
        const auto loaded = as<RoundsProject>(*ProjectFile::load(m_files.path("r.rigroute")).project);
        project.plan = loaded.plan;
        QVERIFY(loaded == project);
        const FieldPlan& plan = *loaded.plan;
        QVERIFY(plan.violations.isEmpty() && plan.trips.size() == 2 &&
                plan.trips[1].day - plan.trips[0].day >= 7);

        project.exportOf(plan).writeTo(m_files.path("out"), {});
        const ReadLayer legs = ReadLayer::from(m_files.path("out/rounds_legs.shp"));
        QCOMPARE(legs.crsCode, "EPSG:32611");
        VERIFY_NEAR(legs.length(), toMetres(plan.length()), 0.1);
        QCOMPARE(ReadLayer::from(m_files.path("out/rounds_stops.shp")).features.size(), 16);
        QCOMPARE(ReadLayer::from(m_files.path("out/rounds.gpx"), "waypoints").features.size(), 9);
        QCOMPARE(readTable(m_files.path("out/rounds.xlsx"), {.sheet = "1 Crew 1"}).rowCount(), 1 + 18);
    }

    void storedPlansAreFoundAgain()
    {
        const QString folder = m_files.copyOf("tests/fixtures/version_2");
        for (const QString kind : {"tour", "rounds"}) {
            const ProjectFile file = ProjectFile::load(fill("%1/%2.rigroute", folder, kind));
            const auto& project = as<FieldProject>(*file.project);
            QCOMPARE(project.plan->length(), fieldPlanOf(project).length());
        }
    }

    /// Past 250 sites, only neighbours have roads of their own at first.
    void everyLegHasItsOwnRoadAndOnlyAllRoadsProveATour()
    {
        const auto campaign = m_files.smallProject(255);
        const Inputs inputs = Inputs::of(campaign, {});
        const Sites sites = rowSites(campaign, inputs);
        const Roads likely = buildRoads(campaign, inputs, sites, Pairs::Likely, nullptr, {});
        const Roads all = buildRoads(campaign, inputs, sites, Pairs::All, nullptr, {});
        QVERIFY(likely.hasJoinedPairs && !all.hasJoinedPairs);

        // The last leg of a nearest-neighbour tour, and a few others, join sites that are far apart.
        TourProject project(campaign, inputs);
        project.search.method = tour::Method::NearestNeighbour;
        const FieldPlan plan = fieldPlanOf(project);
        int joined = 0;
        for (int from = plan.trips[0].start(); const Trip::Leg& leg : plan.trips[0].legs) {
            joined += likely.network->isDirect(sitePair(from, leg.to)) ? 0 : 1;
            VERIFY_NEAR(toMetres(leg.length), leg.road.length(), 0.01);
            VERIFY_NEAR(toMetres(leg.length), toMetres((*all.distances)(from, leg.to)),
                        0.02 * leg.road.length() + 1);
            from = leg.to;
        }
        QVERIFY(joined > 0);

        project.search.method = tour::Method::Auto;
        project.seconds = 0.3;
        const FieldPlan good = fieldPlanOf(project);
        QVERIFY(!good.isProven() && good.lowerBound > good.length() / 2);
        project.search.method = tour::Method::Exact;
        QVERIFY(!project.planner(inputs, {}, &likely)->roads().hasJoinedPairs);
    }

private:
    Sandbox m_files;
};

QTEST_GUILESS_MAIN(FieldworkTest)
#include "FieldworkTest.moc"
