#include "base/Collect.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <set>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

/// Whether any order of one dozer's work lets a plan end before a time. It tries every order of the roads
/// and pads, each road from either end that is reached, and moves by the shortest way on what is built.
class DozerEnumeration {
public:
    struct Piece {
        int from; ///< A pad's two nodes are the same. Node 0 is the depot.
        int to;
        double metres;
        double hours;
    };
    struct Leg {
        std::vector<int> pieces;
        double hours;
    };

    DozerEnumeration(std::vector<Piece> pieces, int nodes, std::vector<std::vector<Leg>> rigs)
        : m_pieces(std::move(pieces)), m_rigs(std::move(rigs)), m_builtAt(m_pieces.size(), -1), m_nodes(nodes)
    {
    }

    // NOLINTNEXTLINE(misc-no-recursion): once for each piece
    bool beats(double time, int node = 0, double now = 0)
    {
        if (earliestFinish(now) >= time) {
            return false;
        }
        const std::vector<double> metres = metresFrom(node);
        for (std::size_t index = 0; index < m_pieces.size(); ++index) {
            const Piece& piece = m_pieces[index];
            for (const int start : std::set{piece.from, piece.to}) {
                if (m_builtAt[index] >= 0 || metres[start] == infinity) {
                    continue;
                }
                m_builtAt[index] = now + metres[start] / 4000 + piece.hours;
                if (beats(time, piece.from + piece.to - start, m_builtAt[index])) {
                    return true;
                }
                m_builtAt[index] = -1;
            }
        }
        return std::ranges::count(m_builtAt, -1) == 0;
    }

private:
    /// As if each rig had the dozer to itself from now on, and it never had to move.
    double earliestFinish(double now) const
    {
        double finish = 0;
        for (const std::vector<Leg>& legs : m_rigs) {
            std::vector<double> builtAt = m_builtAt;
            double dozer = now;
            double time = 0;
            for (const Leg& leg : legs) {
                for (const int piece : leg.pieces) {
                    builtAt[piece] = builtAt[piece] < 0 ? dozer += m_pieces[piece].hours : builtAt[piece];
                    time = std::max(time, builtAt[piece]);
                }
                time += leg.hours;
            }
            finish = std::max(finish, time);
        }
        return finish;
    }

    std::vector<double> metresFrom(int node) const
    {
        std::vector<double> metres(m_nodes, infinity);
        metres[node] = 0;
        for (int pass = 0; pass < m_nodes; ++pass) {
            for (std::size_t index = 0; index < m_pieces.size(); ++index) {
                if (const auto& [from, to, length, hours] = m_pieces[index]; m_builtAt[index] >= 0) {
                    metres[to] = std::min(metres[to], metres[from] + length);
                    metres[from] = std::min(metres[from], metres[to] + length);
                }
            }
        }
        return metres;
    }

    std::vector<Piece> m_pieces;
    std::vector<std::vector<Leg>> m_rigs;
    std::vector<double> m_builtAt;
    int m_nodes;
};

/// The roads and pads of a shared network are those of `schedule`, whatever the plan. Without a DEM, each leg
/// has its own.
DozerEnumeration enumerationOf(const Routes& plan, const Result& result, const Schedule& schedule)
{
    Line nodes{result.sites[depot].at};
    const auto nodeAt = [&](Point at) {
        const auto index =
            std::ranges::find_if(nodes, [at](Point node) { return distance(node, at) < 0.01; }) -
            nodes.begin();
        if (index == std::ssize(nodes)) {
            nodes.push_back(at);
        }
        return static_cast<int>(index);
    };
    std::vector<DozerEnumeration::Piece> pieces;
    std::vector<Line> lines;
    const auto add = [&](const Road& road, double hours) {
        pieces.push_back(
            {nodeAt(road.points.front().at), nodeAt(road.points.back().at), road.length(), hours});
        lines.push_back(road.line());
    };
    for (const RoadTask& task : schedule.roadTasks) {
        if (task.isPad || result.ground == GroundKind::Terrain) {
            add(task.road, task.ends - task.starts);
        }
    }
    for (const auto& [from, to] : result.ground == GroundKind::Terrain ? std::set<SitePair>() : [&] {
             const std::vector<SitePair> pairs = pairsOf(plan);
             return std::set(pairs.begin(), pairs.end());
         }()) {
        add(result.roads->road(from, to), toMetres((*result.distances)(from, to)) / 150);
    }
    std::vector<std::vector<DozerEnumeration::Leg>> rigs;
    for (const Route& route : plan) {
        std::vector<DozerEnumeration::Leg>& legs = rigs.emplace_back();
        forEachLeg(route, {}, [&](int from, int to) {
            const Line driven = result.roads->road(from, to).line();
            const auto isDriven = [&](Point at) { return std::ranges::count(driven, at) > 0; };
            DozerEnumeration::Leg& leg = legs.emplace_back();
            leg.hours = toMetres((*result.distances)(from, to)) / 5000 +
                        (to == depot ? 0 : 4 + toMetres(result.sites[to].depth) / 5);
            for (int piece = 0; const Line& line : lines) {
                if (line.size() == 1 ? line[0] == result.sites[to].at : std::ranges::all_of(line, isDriven)) {
                    leg.pieces.push_back(piece);
                }
                ++piece;
            }
        });
    }
    return {pieces, static_cast<int>(nodes.size()), rigs};
}

/// On level ground with one rig, by the assumed figures and the shortest tour.
std::pair<double, double> costAndHectaresOf(std::vector<Site> holes, Point camp)
{
    double tour = infinity;
    std::ranges::sort(holes, {}, &Site::id);
    do {
        Line line = collect(holes, &Site::at);
        line.insert(line.begin(), camp);
        line.push_back(camp);
        tour = std::min(tour, lengthOf(line));
    } while (std::ranges::next_permutation(holes, {}, &Site::id).found);
    const auto count = static_cast<double>(holes.size());
    const double road = holes.size() == 1 ? tour / 2 : tour;
    double metres = 0;
    std::ranges::for_each(holes, [&](const Site& hole) { metres += toMetres(hole.depth); });
    const double days = std::ceil((tour / 5000 + 4 * count + metres / 5) / 12);
    return {20 * road + 2000 * count + 120 * metres + 3000 * days, (4.3 * road + 400 * count) / 10'000};
}

} // namespace

/// The searches against every possibility, on 100 seeded campaigns of each kind.
class EnumerationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_dem = m_files.writeRaster(
            "hills.tif", hills,
            {.geotransform = {testOrigin.x, 30, 0, testOrigin.y + 1200, 0, -30}, .columns = 40, .rows = 40});
    }

    void theEarliestFinishWithADozerIsTheBestThereIs_data() { addLayouts(); }
    void theEarliestFinishWithADozerIsTheBestThereIs()
    {
        QFETCH(bool, isShared);
        int best = 0;
        for (int seed = 1; seed <= 100; ++seed) {
            Random random(seed);
            DrillProject project = campaignOf(4, 60, isShared, random);
            project.rigs = 1 + seed % 3;
            project.balance = Balance::Finish;
            project.dozers = {.count = 1, .rate = 20 + 100 * random.unit()};
            PlanEvaluator evaluator(project, planned(project));
            const Result& result = evaluator.result();
            const Schedule schedule = evaluator.schedule(result.front.entries().back().solution);
            VERIFY_NEAR(schedule.finish(), result.front.entries().back().objectives[byImbalance], 1e-9);

            bool isBeaten = false;
            bool isMatched = false;
            forEachPlan({*result.distances, {}, project.rigs}, [&](const Routes& plan) {
                if (!isBeaten && std::ranges::none_of(plan, &Route::empty) && std::ranges::is_sorted(plan)) {
                    isBeaten = enumerationOf(plan, result, schedule).beats(schedule.finish() - 1e-3);
                    isMatched =
                        isMatched || enumerationOf(plan, result, schedule).beats(schedule.finish() + 1e-3);
                }
            });
            QVERIFY2(isMatched, qPrintable(fill("Campaign %1 ends sooner than is possible.", seed)));
            best += isBeaten ? 0 : 1;
        }
        qInfo() << best << "of 100";
        QVERIFY(best >= 95);
    }

    void theHolesThatFitAreTheMostValuable_data() { addLayouts(); }
    void theHolesThatFitAreTheMostValuable()
    {
        QFETCH(bool, isShared);
        const int holes = isShared ? 6 : 7;
        int best = 0;
        for (int seed = 1; seed <= 100; ++seed) {
            Random random(seed);
            DrillProject project = campaignOf(holes, 200, isShared, random);
            project.rigs = isShared ? 2 : 1;
            project.collars.columns[Role::Value] = "worth";
            const Inputs inputs = Inputs::of(project, {});
            const auto takes = [&](const QSet<QString>& leftOut) {
                const CampaignSites sites = planSites(project, inputs, leftOut);
                return isShared
                           ? plannedCostAndHectares(project, inputs, sites)
                           : costAndHectaresOf({sites.all.begin() + 1, sites.all.end()}, sites.all[depot].at);
            };
            const auto [cost, hectares] = takes({});
            DrillProject limited = project;
            limited.allowance.budget =
                seed % 3 == 0 ? std::nullopt : std::optional(cost * (0.4 + random.unit() / 2));
            limited.allowance.hectares =
                seed % 3 == 1 ? std::nullopt : std::optional(hectares * (0.4 + random.unit() / 2));
            const auto fits = [&](const QSet<QString>& leftOut) {
                const auto [ownCost, ownHectares] = takes(leftOut);
                return ownCost <= limited.allowance.budget.value_or(infinity) &&
                       ownHectares <= limited.allowance.hectares.value_or(infinity);
            };
            const HoleSelection selection = planned(limited)->selection.value();
            const auto ids =
                collect<QStringList>(selection.leftOut, [](const LeftOutHole& hole) { return hole.site.id; });
            QVERIFY(fits({ids.begin(), ids.end()}));

            bool isBeaten = false;
            for (unsigned bits = 1; bits < 1U << static_cast<unsigned>(holes) && !isBeaten; ++bits) {
                QSet<QString> leftOut;
                double value = 0;
                for (unsigned bit = 1; const Collar& row : std::span(inputs.collars->collars).subspan(1)) {
                    if ((bits & std::exchange(bit, bit << 1U)) == 0) {
                        leftOut.insert(row.id);
                    } else {
                        value += row.value.value();
                    }
                }
                isBeaten = value > selection.chosen.value && fits(leftOut);
            }
            best += isBeaten ? 0 : 1;
        }
        qInfo() << best << "of 100";
        QVERIFY(best >= 95);
    }

private:
    static void addLayouts()
    {
        QTest::addColumn<bool>("isShared");
        QTest::newRow("straight lines") << false;
        QTest::newRow("a shared network") << true;
    }

    /// No two holes share a pad.
    DrillProject campaignOf(int holes, int deepest, bool isShared, Random& random) const
    {
        QByteArray table = "hole,x,y,depth,worth\n";
        std::vector<int> cells = indexList(100);
        random.shuffle(cells);
        for (int hole = 0; hole <= holes; ++hole) {
            const auto [row, column] = std::div(cells[hole], 10);
            table += fill("H%1,%2,%3,%4,%5\n", hole, testOrigin.x + 100 * column + random.inRange(100, 160),
                          testOrigin.y + 100 * row + random.inRange(100, 160),
                          hole == 0 ? 0 : random.inRange(10, deepest), random.inRange(1, 50))
                         .toUtf8();
        }
        DrillProject project;
        project.collars.path = m_files.write("holes.csv", table);
        project.depot.id = "H0";
        if (isShared) {
            project.terrain = {.paths = {m_dem}, .cellSize = 30};
            project.roads.layout = RoadLayout::Shared;
        }
        return project;
    }

    /// The least of any plan on the front of those holes alone.
    static std::pair<double, double> plannedCostAndHectares(const DrillProject& project, const Inputs& inputs,
                                                            const CampaignSites& sites)
    {
        PlanEvaluator evaluator(
            project, std::make_shared<Result>(DrillPlanner(project, inputs, sites, {}, nullptr).search({})));
        std::pair least{infinity, infinity};
        for (const Plan& plan : evaluator.result().front.entries()) {
            const PlanFigures figures = evaluator.figures(plan.solution);
            least = std::min(least, {figures.costs.total(), figures.earthworks.hectares()});
        }
        return least;
    }

    Sandbox m_files;
    QString m_dem;
};

QTEST_GUILESS_MAIN(EnumerationTest)
#include "EnumerationTest.moc"
