#include "base/Collect.h"
#include "inputs/MapEdits.h"
#include "planners/drilling/planning/BrokenRules.h"
#include "planners/drilling/planning/FleetSizes.h"
#include "planners/drilling/planning/SteeredPlan.h"
#include "planners/drilling/schedule/Replanning.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

const QDate firstDay(2027, 3, 1);

/// A cost and a finish.
using Outcome = std::pair<double, double>;

std::vector<Outcome> unbeaten(std::vector<Outcome> all)
{
    std::ranges::sort(all);
    std::vector<Outcome> best;
    for (const Outcome& each : all) {
        if (best.empty() || each.second < best.back().second) {
            best.push_back(each);
        }
    }
    return best;
}

/// The first of `wanted` that none of `had` equals or beats. A road's length is kept to seven digits.
QString firstMissing(const std::vector<Outcome>& wanted, const std::vector<Outcome>& had)
{
    for (const Outcome& each : wanted) {
        if (std::ranges::none_of(had, [&](const Outcome& own) {
                return own.first <= each.first * (1 + 6e-8) + 1e-4 && own.second <= each.second + 1e-7;
            })) {
            return QString("%1 in %2 h").arg(each.first, 0, 'f', 2).arg(each.second, 0, 'f', 7);
        }
    }
    return {};
}

/// As the user is shown them.
std::vector<Outcome> outcomesOf(const DrillProject& project, const std::shared_ptr<const Result>& result)
{
    PlanEvaluator evaluator(project, result);
    return collect(result->front.entries(), [&](const Plan& plan) {
        const PlanFigures figures = evaluator.figures(plan.solution);
        return Outcome{figures.costs.total(), figures.finish};
    });
}

bool showsItsScores(const DrillProject& project, const std::shared_ptr<const Result>& result)
{
    return outcomesOf(project, result) == collect(result->front.points(), [](const Score& score) {
               return Outcome{score[byCost], score[byFinish]};
           });
}

/// A campaign on level ground whose every plan is costed here, by the rules of docs/fleet.md.
struct Paper {
    struct Hole {
        Point at;
        double depth;
        int priority;
        int pad;
    };

    std::vector<Hole> holes;
    std::vector<Rig> rigs;
    Point camp;
    double roadPrice = 0;
    double movePrice = 0;

    static Paper random(int count, Random& random)
    {
        const int span = random.pick(std::array{600, 3000, 12'000});
        const int deepest = random.pick(std::array{60, 300, 800});
        const bool hasPriorities = random.chance(0.25);
        const auto place = [&] { return Point{1.0 * random.below(span), 1.0 * random.below(span)}; };
        Paper paper{.camp = place(),
                    .roadPrice = random.pick(std::array{0.0, 2.0, 20.0, 20.0}),
                    .movePrice = 100.0 * random.below(20)};
        while (std::ssize(paper.holes) < count) {
            Hole hole{place(), 0.1 * random.inRange(200, 10 * deepest),
                      hasPriorities ? random.inRange(1, 2) : 1, static_cast<int>(paper.holes.size())};
            if (hole.pad > 0 && paper.holes.back().pad == hole.pad - 1 && random.chance(0.1)) {
                hole.at = paper.holes.back().at + Point{3, 4};
                --hole.pad;
            } else if (std::ranges::any_of(paper.holes, [&](const Hole& other) {
                           return distance(other.at, hole.at) < 30;
                       })) {
                continue;
            }
            paper.holes.push_back(hole);
        }
        for (const char* name : {"A", "B", "C"}) {
            Rig rig{.name = name,
                    .metresPerShift = random.inRange(25, 150),
                    .speed = random.inRange(1, 10),
                    .setUpHours = random.inRange(1, 8),
                    .dayRate = 100 * random.inRange(10, 70),
                    .metrePrice = random.inRange(60, 180),
                    .available = random.chance(0.15) ? firstDay.addDays(random.inRange(1, 6)) : firstDay,
                    .returns = random.chance(0.85),
                    .mobilisation = random.chance(0.2) ? 0 : 500 * random.below(60)};
            if (!paper.rigs.empty() && random.chance(0.2)) {
                rig.depthCapacity = 0.7 * deepest;
            }
            if (random.chance(0.2)) {
                rig.start.point = place() + Point{0.5, 0.5};
            }
            paper.rigs.push_back(rig);
        }
        return paper;
    }

    DrillProject project(const Sandbox& files) const
    {
        QByteArray table =
            fill("hole,x,y,depth,priority\nCAMP,%1,%2,,\n", testOrigin.x + camp.x, testOrigin.y + camp.y)
                .toUtf8();
        for (int number = 1; const Hole& hole : holes) {
            table += fill("H%1,%2,%3,%4,%5\n", number++, testOrigin.x + hole.at.x, testOrigin.y + hole.at.y,
                          hole.depth, hole.priority)
                         .toUtf8();
        }
        DrillProject made;
        made.collars.path = files.write("paper.csv", table);
        made.depot.id = "CAMP";
        made.fleet = rigs;
        for (Rig& rig : made.fleet) {
            rig.start.point = rig.start.point ? std::optional(*rig.start.point + testOrigin) : std::nullopt;
        }
        made.balance = Balance::Cost;
        made.calendar.start = firstDay;
        made.prices = {.road = roadPrice, .pad = 0, .move = movePrice};
        return made;
    }

    /// None if the rig may not drill the holes in that order.
    std::optional<Outcome> outcomeOf(const Rig& rig, const std::vector<int>& order) const
    {
        const Point home = rig.start.point.value_or(camp);
        double road = 0;
        double driven = 0;
        double metres = 0;
        int setUps = 0;
        Hole last{home, 0, 0, -1};
        for (const int index : order) {
            const Hole& hole = holes[index];
            if (hole.priority < last.priority || hole.depth > rig.depthCapacity.value_or(infinity) + 1e-6) {
                return std::nullopt;
            }
            road += distance(last.at, hole.at);
            driven += std::round(1000 * distance(last.at, hole.at)) / 1000;
            metres += hole.depth;
            setUps += hole.pad == last.pad ? 0 : 1;
            last = hole;
        }
        if (rig.returns) {
            road += order.size() > 1 ? distance(last.at, home) : 0;
            driven += std::round(1000 * distance(last.at, home)) / 1000;
        }
        const double hours =
            driven / 1000 / *rig.speed + setUps * *rig.setUpHours + metres * 12 / *rig.metresPerShift;
        return Outcome{road * roadPrice + metres * *rig.metrePrice + setUps * movePrice +
                           std::ceil(hours / 12 - 1e-7) * *rig.dayRate + *rig.mobilisation,
                       12.0 * static_cast<double>(firstDay.daysTo(rig.available)) + hours};
    }

    /// By the set of holes, as bits.
    std::vector<std::vector<Outcome>> everyRouteOf(const Rig& rig) const
    {
        std::vector<std::vector<Outcome>> bySet{{{0, 0}}};
        for (unsigned set = 1; set < 1U << holes.size(); ++set) {
            std::vector<int> order;
            for (unsigned hole = 0; hole < holes.size(); ++hole) {
                if ((set >> hole & 1U) != 0) {
                    order.push_back(static_cast<int>(hole));
                }
            }
            std::vector<Outcome> all;
            do {
                if (const std::optional<Outcome> outcome = outcomeOf(rig, order)) {
                    all.push_back(*outcome);
                }
            } while (std::ranges::next_permutation(order).found);
            bySet.push_back(unbeaten(all));
        }
        return bySet;
    }

    std::vector<Outcome> front() const
    {
        std::vector<std::vector<Outcome>> bySet = everyRouteOf(rigs.front());
        for (const Rig& rig : std::span(rigs).subspan(1)) {
            const std::vector<std::vector<Outcome>> own = everyRouteOf(rig);
            std::vector<std::vector<Outcome>> joined(bySet.size());
            for (std::size_t some = 0; some < bySet.size(); ++some) {
                for (std::size_t more = 0; more < own.size(); ++more) {
                    for (const Outcome& a : (some & more) == 0 ? bySet[some] : std::vector<Outcome>()) {
                        for (const Outcome& b : own[more]) {
                            joined[some | more].emplace_back(a.first + b.first, std::max(a.second, b.second));
                        }
                    }
                }
            }
            bySet = collect(joined, unbeaten);
        }
        return bySet.back();
    }
};

/// Those of the plans that keep the rules and the dates, each as the window would show it.
std::vector<Outcome> frontOfEveryPlan(const DrillProject& project,
                                      const std::shared_ptr<const Result>& result)
{
    const CampaignSites sites = planSites(project, Inputs::of(project, {}));
    PlanEvaluator evaluator(project, result);
    std::vector<Outcome> all;
    forEachPlan(sites.campaign(*result->distances, project), [&](const Routes& plan) {
        if (!rulesBrokenBy(plan, sites).isEmpty()) {
            return;
        }
        if (const Timing timing = evaluator.timerOf(plan).timeRigs();
            timing.outOfOrder + timing.lateHoles == 0) {
            const PlanFigures figures = evaluator.figures(plan);
            all.emplace_back(figures.costs.total(), figures.finish);
        }
    });
    return unbeaten(all);
}

/// RIGROUTE_SEEDS, such as "51-500", tries other campaigns than the usual ones.
std::vector<int> seedsUpTo(int last)
{
    const QStringList range = qEnvironmentVariable("RIGROUTE_SEEDS", fill("1-%1", last)).split('-');
    return indexList(range.last().toInt() - range.first().toInt() + 1, range.first().toInt());
}

} // namespace

class CostFrontTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theFrontOfEightHolesAndThreeRigsIsExact()
    {
        QStringList faults;
        int withRigAtHome = 0;
        std::size_t plans = 0;
        for (const int seed : seedsUpTo(50)) {
            Random random(seed);
            const Paper paper = Paper::random(seed % 5 == 0 ? random.inRange(1, 7) : 8, random);
            const DrillProject project = paper.project(m_files);
            const auto result = planned(project);
            const std::vector<Outcome> truth = paper.front();
            const std::vector<Outcome> found = outcomesOf(project, result);
            QVERIFY(!result->isProven);
            QVERIFY(showsItsScores(project, result));
            QCOMPARE(firstMissing(found, truth), "");
            if (const QString missing = firstMissing(truth, found); !missing.isEmpty()) {
                faults.append(fill("%1 lacks %2 of %3 plans", seed, missing, truth.size()));
            }
            withRigAtHome += std::ranges::any_of(result->plan(0).solution, &Route::empty) ? 1 : 0;
            plans += truth.size();
        }
        qInfo() << plans << "plans in all";
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
        QVERIFY(withRigAtHome > 0);
    }

    void noPlanThatCanBeShownBeatsTheFront_data()
    {
        QTest::addColumn<QString>("terms");
        for (const char* terms :
             {"matrix", "direct", "direct existing", "shared", "shared existing yard", "shared yard",
              "designed yard dozer", "shared dozer", "dozer", "matrix dozer", "dates", "closure dozer",
              "pads", "again", "direct again"}) {
            QTest::newRow(terms) << QString(terms);
        }
    }
    void noPlanThatCanBeShownBeatsTheFront()
    {
        QFETCH(QString, terms);
        QStringList faults;
        for (const int seed : seedsUpTo(2)) {
            Random random(seed);
            const DrillProject project = campaignWith(terms, terms.contains("again") ? 7 : 5, random);
            const auto result = planned(project);
            const std::vector<Outcome> truth = frontOfEveryPlan(project, result);
            const std::vector<Outcome> found = outcomesOf(project, result);
            QVERIFY(showsItsScores(project, result));
            QCOMPARE(firstMissing(found, truth), "");
            if (const QString missing = firstMissing(truth, found); !missing.isEmpty()) {
                faults.append(fill("%1 lacks %2 of %3 plans", seed, missing, truth.size()));
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    /// The dozer needs over 500 hours, and one rig keeps up with it.
    void rigsThatWouldOnlyWaitForTheDozerStayHome()
    {
        DrillProject project;
        project.collars.path = m_files.write(
            "line.csv",
            collarCsv({"CAMP 0 0 0", "A 1000 0 20", "B 1000 1000 20", "C 0 1000 20", "D -500 500 20"}));
        project.depot.id = "CAMP";
        project.dozers = {.count = 1, .metresPerHour = 8};
        project.balance = Balance::Cost;
        const auto result = planned(project);
        PlanEvaluator evaluator(project, result);
        const PlanFigures cheapest = evaluator.figures(result->plan(0).solution);
        QCOMPARE(cheapest.rigsUsed(), 1);

        project.balance = Balance::Finish;
        for (const Outcome& outcome : outcomesOf(project, planned(project))) {
            QVERIFY(outcome.first > cheapest.costs.total());
        }
    }

    void aLargerFrontCoversThatForAnEarlyFinishOnAnyNumberOfThreads()
    {
        Random random(3);
        DrillProject project = Paper::random(40, random).project(m_files);
        project.generations = 4;
        const DrillPlanner planner(project, Inputs::of(project, {}), {});
        bool wasShownCosts = false;
        const auto result =
            std::make_shared<Result>(planner.search({.threads = 1}, {}, [&](const auto& live) {
                wasShownCosts = true;
                QCOMPARE(live->balance, Balance::Cost);
                VERIFY_NEAR(live->plan(0).objectives[byCost], outcomesOf(project, live).front().first, 0.02);
            }));
        QVERIFY(wasShownCosts);
        QCOMPARE(planner.search({.threads = 3}).front.points(), result->front.points());
        const auto further = std::make_shared<Result>(planner.search({}, result->front));
        QCOMPARE(firstMissing(outcomesOf(project, result), outcomesOf(project, further)), "");

        project.balance = Balance::Finish;
        QCOMPARE(firstMissing(outcomesOf(project, planned(project)), outcomesOf(project, result)), "");
    }

    void routesAreShortEvenWhereDrivingIsFree()
    {
        QStringList rows{"CAMP 0 0 0", "DEEP 0 100 3000"};
        for (const int step : {7, 2, 9, 4, 1, 6, 10, 3, 8, 5}) {
            rows.append(fill("H%1 %2 0 10", step, 100 * step));
        }
        DrillProject project;
        project.collars.path = m_files.write("row.csv", collarCsv(rows));
        project.depot.id = "CAMP";
        project.prices.road = 0;
        project.fleet = {{.name = "Deep"}, {.name = "Free", .depthCapacity = 50, .dayRate = 0}};
        project.balance = Balance::Cost;
        const auto result = planned(project);
        QCOMPARE(result->distanceOf(result->plan(0).solution), toMillimetres(200 + 2000));
    }

    void aSearchThatIsStoppedAtOnceHasAPlanThatKeepsTheRules()
    {
        for (const int holes : {9, 40}) {
            Random random(holes);
            const DrillProject project = campaignWith("pads", holes, random);
            const DrillPlanner planner(project, Inputs::of(project, {}), {});
            std::stop_source source;
            source.request_stop();
            const Result result = planner.search({.stop = source.get_token()});
            QCOMPARE(rulesBrokenBy(result.plan(0).solution, planner.sites()), QStringList());
        }
    }

    void onlyACostFrontGoesOutOfDateWithAPrice()
    {
        using Change = std::function<void(DrillProject&)>;
        Random random(1);
        DrillProject project = campaignWith("dozer", 4, random);
        const Inputs inputs = Inputs::of(project, {});
        const auto isStaleAfter = [&](const Change& change) {
            DrillProject changed = project;
            change(changed);
            return changed.check(inputs).key != project.check(inputs).key;
        };
        for (const Change& change : std::initializer_list<Change>{
                 [](auto& p) { p.prices.road = 1; }, [](auto& p) { p.prices.pad = 1; },
                 [](auto& p) { p.prices.metre = 1; }, [](auto& p) { p.prices.move = 1; },
                 [](auto& p) { p.prices.mobilisation = 1; }, [](auto& p) { p.dozers.dayRate = 1; },
                 [](auto& p) { p.fleet[1].dayRate = 1; }, [](auto& p) { p.fleet[1].metrePrice = 1; },
                 [](auto& p) { p.fleet[1].mobilisation = 1; }, [](auto& p) { p.fleet[1].standbyRate = 1; },
                 [](auto& p) { p.calendar.shiftsPerDay = 2; }}) {
            for (const Balance balance : {Balance::Metres, Balance::Finish, Balance::Cost}) {
                project.balance = balance;
                QCOMPARE(isStaleAfter(change), balance == Balance::Cost);
            }
        }
        QVERIFY(!isStaleAfter([](auto& p) { p.prices.currency = "CAD"; }));
        QVERIFY(isStaleAfter([](auto& p) { p.balance = Balance::Finish; }));
    }

    void aProjectKeepsItsFrontItsEditedPlanAndItsBound()
    {
        Random random(2);
        DrillProject project = withResult(campaignWith("direct dozer", 6, random));
        const Inputs inputs = Inputs::of(project, {});
        const Routes plan = withHoleMoved(withHoleMoved(project.result->plan(0).solution, 1, 1, 0), 2, 2, 0);
        project.result =
            std::make_shared<Result>(DrillPlanner(project, inputs, {}).withEdit(*project.result, plan, {}));
        const PlanFigures figures = PlanEvaluator(project, project.result).figures(plan);
        QCOMPARE(project.result->edited->objectives, (Score{figures.costs.total(), figures.finish}));

        saveProject(project, m_files.path("cost.rigroute"));
        const DrillProject read = loadCampaign(m_files.path("cost.rigroute"));
        QCOMPARE(read.balance, Balance::Cost);
        QCOMPARE(read.result->key, read.check(inputs).key);
        QCOMPARE(read.result->front.points(), project.result->front.points());
        QCOMPARE(read.result->edited->objectives, project.result->edited->objectives);
        QCOMPARE(read.result->lowerBound.value(), project.result->lowerBound.value());
        for (const Plan& each : read.result->front.entries()) {
            QVERIFY(read.result->distanceOf(each.solution) >= read.result->lowerBound);
        }
    }

    void steeringCostsTheFrontAndBoundsItAgain()
    {
        Random random(4);
        const DrillProject project = withResult(campaignWith("designed", 5, random));
        const Inputs inputs = Inputs::of(project, {});
        Result wrong = *project.result;
        wrong.lowerBound = 1;
        wrong.front = {};
        wrong.front.offer({1, 1}, project.result->plan(0).solution);
        const Result again = DrillPlanner(project, inputs, {}).remeasured(wrong, wrong.plan(0).solution, {});
        QCOMPARE(again.plan(0).objectives, project.result->plan(0).objectives);
        QCOMPARE(again.lowerBound, project.result->lowerBound);
    }

    void aBudgetLeavesOutHolesAndDearPlans()
    {
        Random random(5);
        DrillProject project = campaignWith("", 6, random);
        project.allowance.budget = 0.7 * planned(project)->plan(0).objectives[byCost];
        const auto result = planned(project);
        QVERIFY(!result->selection->leftOut.empty());
        QVERIFY(showsItsScores(project, result));
        QVERIFY(result->front.entries().back().objectives[byCost] <= *project.allowance.budget);
    }

    void eachSizeOfFleetIsPlannedForCost()
    {
        Random random(6);
        DrillProject project = campaignWith("", 6, random);
        project.choice.preference.weights = {1, 0};
        const std::vector<FleetSize> sizes =
            compareFleetSizes(project, Inputs::of(project, {}), {1, 3}, {}, {});
        QVERIFY(sizes[1].figures.costs.total() <= sizes[0].figures.costs.total());
        QVERIFY(sizes[2].figures.costs.total() <= sizes[1].figures.costs.total());
        QVERIFY(sizes[2].figures.rigsUsed() < 3);
    }

    void theOtherMethodsGiveTheFirstPlansOrAreRefused()
    {
        Random random(7);
        DrillProject project = campaignWith("", 5, random);
        const std::vector<Outcome> usual = outcomesOf(project, planned(project));
        project.generations = 20;
        for (const Algorithm algorithm : {Algorithm::Nsga2, Algorithm::Movns, Algorithm::TwoPhasePls}) {
            project.algorithm = algorithm;
            QCOMPARE(firstMissing(usual, outcomesOf(project, planned(project))), "");
        }
        VERIFY_SAYS(
            thrownBy<InputError>([&] { DrillPlanner(project, Inputs::of(project, {}), {}).study({}); }),
            "--balance finish");
        project.algorithm = Algorithm::Exact;
        VERIFY_SAYS(refusalOf(project), "--algorithm memetic");
    }

private:
    QByteArray collarsWith(const QString& terms, int holes, Random& random) const
    {
        QByteArray table = "hole,x,y,depth,priority,not_before,not_after,after\n";
        const bool hasDates = terms.contains("dates");
        const bool hasPads = terms.contains("pads");
        std::vector<int> cells = indexList(100);
        random.shuffle(cells);
        Point at;
        for (int hole = 0; hole <= holes; ++hole) {
            const auto [row, column] = std::div(cells[hole], 10);
            at = hasPads && hole % 4 > 1 ? at + Point{1.0 * random.inRange(1, 3), 1.0 * random.inRange(-3, 3)}
                                         : testOrigin + Point{100.0 * column + random.inRange(100, 160),
                                                              100.0 * row + random.inRange(100, 160)};
            table +=
                fill("H%1,%2,%3,%4,%5,%6,%7,%8\n", hole, at.x, at.y, hole == 0 ? 0 : random.inRange(20, 150),
                     hasPads ? random.inRange(1, 2) : 1, QString(hasDates && hole == 1 ? "2027-03-04" : ""),
                     QString(hasDates && hole == 2 ? "2027-03-06" : ""),
                     QString(hasDates && hole == 3 ? "H4" : ""))
                    .toUtf8();
        }
        return table;
    }

    static QByteArray matrixOf(int sites, Random& random)
    {
        QByteArray table = "id";
        for (int to = 0; to < sites; ++to) {
            table += fill(",H%1", to).toUtf8();
        }
        for (int from = 0; from < sites; ++from) {
            table += fill("\nH%1", from).toUtf8();
            for (int to = 0; to < sites; ++to) {
                table += fill(",%1", from == to ? 0 : random.inRange(200, 2000)).toUtf8();
            }
        }
        return table;
    }

    /// With three unlike rigs, and what the words of `terms` say.
    DrillProject campaignWith(const QString& terms, int holes, Random& random) const
    {
        DrillProject project;
        project.collars.path = m_files.write("holes.csv", collarsWith(terms, holes, random));
        project.depot.id = "H0";
        project.balance = Balance::Cost;
        project.calendar.start = firstDay;
        project.keepsPadsTogether = terms.contains("pads");
        project.dozers.count = terms.contains("dozer") ? 1 : 0;
        for (const char* name : {"A", "B", "C"}) {
            project.fleet.push_back({.name = name,
                                     .metresPerShift = random.inRange(30, 120),
                                     .dayRate = 100 * random.inRange(20, 60),
                                     .metrePrice = random.inRange(80, 160),
                                     .mobilisation = 1000 * random.below(12),
                                     .standbyRate = 100 * random.inRange(5, 20)});
        }
        for (const RoadLayout layout : {RoadLayout::Direct, RoadLayout::Shared, RoadLayout::Designed}) {
            if (terms.contains(nameOf(layout))) {
                project.terrain = {.paths = {m_dem}, .cellSize = 30};
                project.roads.layout = layout;
            }
        }
        if (terms.contains("matrix")) {
            project.matrixPath = m_files.write("matrix.csv", matrixOf(holes + 1, random));
        }
        if (terms.contains("existing")) {
            project.constraints.existingRoads = {
                m_files.writeShapes("old.gpkg", {"LINESTRING (100 600, 1100 620)"})};
        }
        if (terms.contains("yard")) {
            project.fleet[1].start.point = testOrigin + Point{1080, 1080};
        }
        if (terms.contains("closure")) {
            project.siteClosures = {{"Thaw", {3, 7}, {3, 10}}};
        }
        if (terms.contains("again")) {
            project = withResult(project);
            const Routes& plan = project.result->front.entries().back().solution;
            project.choice.picked = project.result->front.size() - 1;
            mark(project, *Inputs::of(project, {}).collars,
                 project.result->idsOf({plan[0].at(0), plan[1].at(0)}), Role::Status, "done");
            project = resumed(project, Inputs::of(project, {}));
        }
        return project;
    }

    Sandbox m_files;
    QString m_dem = m_files.writeRaster(
        "hills.tif", hills,
        {.geotransform = {testOrigin.x, 30, 0, testOrigin.y + 1200, 0, -30}, .columns = 40, .rows = 40});
};

QTEST_GUILESS_MAIN(CostFrontTest)
#include "CostFrontTest.moc"
