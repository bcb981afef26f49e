#include "planners/drilling/timing/DozerTimer.h"

namespace rigroute::drilling {
namespace {

constexpr int home = 0;
constexpr double notBuilt = -1;

int startOf(const WorkNetwork::Way& way)
{
    return way.start + 1;
}

} // namespace

DozerTimer::DozerTimer(const TimedCampaign& campaign, const WorkNetwork& network)
    : m_campaign(campaign), m_network(network), m_nodes{{.depth = 0}}, m_readyAt(campaign.legCount())
{
}

void DozerTimer::fitToNetwork()
{
    m_nodes.resize(m_network.nodeCount() + 1);
    m_builtAt.resize(m_network.pieces().size(), notBuilt);
}

void DozerTimer::reset(const Legs& legs)
{
    fitToNetwork();
    for (const int node : m_reached) {
        m_nodes[node].depth = none;
    }
    for (const int piece : m_built) {
        m_builtAt[piece] = notBuilt;
    }
    m_reached.clear();
    m_built.clear();
    m_progress.assign(m_campaign.legCount(), Progress::Waiting);
    const Line& places = m_campaign.places;
    m_dozers.assign(m_campaign.work.dozers, {home, places[depot]});
    // A dozer can get to wherever a rig starts, as the rig did.
    for (int rig = 0; rig < m_campaign.rigs(); ++rig) {
        if (const int first = legs.firstOf(rig); first != Legs::none) {
            const int start = legs[first].from;
            const std::array line{places[depot], places[start]};
            reach(startOf(*legs[first].way), home, distance(line[0], line[1]), m_campaign.seasons.along(line),
                  0);
        }
    }
}

void DozerTimer::reach(int child, int parent, double span, SeasonSet seasons, double time)
{
    if (!isReached(child)) {
        m_nodes[child] = {parent, m_nodes[parent].depth + 1, span, seasons, time};
        m_reached.push_back(child);
    }
}

/// The dozers' start for a pad, which leads nowhere.
int DozerTimer::farEnd(WorkNetwork::Step step) const
{
    const WorkNetwork::Piece& piece = m_network.pieces()[step.piece];
    return (step.isReversed ? piece.from : piece.to) + 1;
}

DozerTask DozerTimer::taskFor(int dozer, WorkNetwork::Step step, int node, double earliest) const
{
    const WorkNetwork::Piece& piece = m_network.pieces()[step.piece];
    const Dozer& own = m_dozers[dozer];
    double metres = 0;
    SeasonSet passed = m_nodes[own.node].seasons & piece.seasons;
    for (int a = own.node, b = node; a != b;) {
        int& lower = m_nodes[a].depth > m_nodes[b].depth ? a : b;
        metres += m_nodes[lower].span;
        passed |= m_nodes[lower].seasons;
        lower = m_nodes[lower].parent;
    }
    metres = std::max(metres, distance(own.at, step.isReversed ? piece.last : piece.first));
    const double moving = metres * m_campaign.work.hoursPerMetreMoved;
    const Seasons& seasons = m_campaign.seasons;
    const Interval move = seasons.fit(passed, std::max(own.isFree, earliest), moving);
    const Interval work = seasons.fit(piece.seasons, move.to, piece.hours);
    const bool leavesLate = work.from > move.to && seasons.isOpen(passed, {work.from - moving, work.from});
    return {step.piece, dozer,  step.isReversed, leavesLate ? work.from - moving : move.from,
            work.from,  work.to};
}

/// Returns when the last of those steps is ready.
double DozerTimer::build(const Way& way, int node, std::size_t firstStep)
{
    double ready = 0;
    double canStart = m_nodes[node].reachedAt;
    int dozer = none;
    for (const WorkNetwork::Step step : std::span(way.steps).subspan(firstStep)) {
        const WorkNetwork::Piece& piece = m_network.pieces()[step.piece];
        const int next = piece.isPad() ? node : farEnd(step);
        double& builtAt = m_builtAt[step.piece];
        if (piece.hours > 0 && builtAt == notBuilt) {
            DozerTask task = taskFor(std::max(dozer, 0), step, node, canStart);
            for (int other = 1; dozer == none && other < std::ssize(m_dozers); ++other) {
                task = std::ranges::min(task, taskFor(other, step, node, canStart), {}, &DozerTask::starts);
            }
            dozer = task.dozer;
            m_dozers[dozer] = {next, step.isReversed ? piece.first : piece.last, task.ends};
            builtAt = task.ends;
            m_built.push_back(step.piece);
            if (m_tasks) {
                m_tasks->push_back(task);
            }
        }
        ready = std::max(ready, builtAt);
        canStart = std::max(canStart, builtAt);
        if (!piece.isPad()) {
            reach(next, node, piece.span, piece.seasons, canStart);
            canStart = m_nodes[next].reachedAt;
            node = next;
        }
    }
    return ready;
}

/// Builds a leg whose start is reached, and those after it that were waiting for that.
void DozerTimer::complete(const Legs& legs, int leg)
{
    for (; leg != Legs::none && m_progress[leg] == Progress::Asked; leg = legs[leg].next) {
        const Way& way = *legs[leg].way;
        // The way before may have ended at a site on an existing road, which is no node of its own.
        reach(startOf(way), m_dozers.front().node, 0, 0, m_readyAt[legs[leg].previous]);
        m_readyAt[leg] = build(way, startOf(way), 0);
        m_progress[leg] = Progress::Ready;
    }
}

/// A rig's way home is built from that end, unless the next dozer is nearer to the other and can start there.
void DozerTimer::buildFromHome(const Legs::Leg& leg)
{
    const Point at = std::ranges::min(m_dozers, {}, &Dozer::isFree).at;
    const Line& places = m_campaign.places;
    if (isReached(startOf(*leg.back)) &&
        (!isReached(startOf(*leg.way)) || distance(at, places[leg.to]) < distance(at, places[leg.from]))) {
        build(*leg.back, startOf(*leg.back), 0);
    }
}

void DozerTimer::prepare(const Legs& legs, int leg)
{
    if (legs[leg].back) {
        buildFromHome(legs[leg]);
    }
    for (; m_progress[leg] != Progress::Ready; leg = legs[leg].previous) {
        m_progress[leg] = Progress::Asked;
        const Way& way = *legs[leg].way;
        if (isReached(startOf(way)) || m_progress[legs[leg].previous] == Progress::Ready) {
            complete(legs, leg);
            return;
        }
        // If the way meets what is built, its far part is built from there, and the rest when it can be.
        for (std::size_t steps = way.steps.size(); steps > 0; --steps) {
            if (const int node = farEnd(way.steps[steps - 1]); node != home && isReached(node)) {
                build(way, node, steps);
                complete(legs, legs[leg].next);
                return;
            }
        }
    }
}

const std::vector<double>& DozerTimer::run(const Legs& legs, const DozerOrder& order,
                                           std::vector<DozerTask>* tasks)
{
    m_tasks = tasks;
    reset(legs);
    for (const int leg : order) {
        if (legs[leg].rig != anywhere) {
            prepare(legs, leg);
        }
    }
    return m_readyAt;
}

void DozerTimer::add(const Way& way)
{
    fitToNetwork();
    reach(startOf(way), home, 0, 0, 0);
    build(way, startOf(way), 0);
}

} // namespace rigroute::drilling
