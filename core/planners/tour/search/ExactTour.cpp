#include "planners/tour/search/ExactTour.h"

#include "planners/tour/search/ArrayTour.h"
#include "planners/tour/search/IntegerModel.h"

#include <queue>

#include <algorithm>
#include <map>
#include <utility>

namespace rigroute::tour {
namespace {

using Legs = std::vector<std::pair<int, int>>;

/// Finds the sets of points that a fractional tour enters and leaves less than twice. It merges points as
/// Stoer and Wagner (1997) do, so it finds the minimum cut, and it keeps every violated one on the way.
class SubtourFinder {
public:
    SubtourFinder(int count, const Legs& legs, std::span<const double> shares)
        : m_links(count), m_members(count)
    {
        for (int point = 0; point < count; ++point) {
            m_members[point] = {point};
        }
        for (std::size_t leg = 0; leg < legs.size(); ++leg) {
            if (const auto [a, b] = legs[leg]; shares[leg] > 1e-9) {
                m_links[a][b] = m_links[b][a] = shares[leg];
            }
        }
    }

    std::vector<std::vector<int>> find() &&
    {
        // Contracting a leg of value 1 leaves a violated cut, if there was one.
        for (int point = 0; point < std::ssize(m_links); ++point) {
            for (auto whole = m_links[point].begin(); whole != m_links[point].end() && !isViolated(point);) {
                if (whole->second > 1 - 1e-9) {
                    merge(point, whole->first);
                    whole = m_links[point].begin();
                } else {
                    ++whole;
                }
            }
            record(point);
        }
        while (m_found.empty() && mergeTightestPair()) {
        }
        return std::move(m_found);
    }

private:
    bool isViolated(int group) const
    {
        double crossing = 0;
        for (const auto& [other, share] : m_links[group]) {
            crossing += share;
        }
        return crossing < 2 - 1e-4;
    }

    void record(int group)
    {
        if (!m_members[group].empty() && m_members[group].size() < m_members.size() && isViolated(group)) {
            m_found.push_back(m_members[group]);
        }
    }

    void merge(int kept, int gone)
    {
        for (const auto& [other, share] : std::exchange(m_links[gone], {})) {
            m_links[other].erase(gone);
            if (other != kept) {
                m_links[other][kept] = m_links[kept][other] += share;
            }
        }
        std::ranges::copy(std::exchange(m_members[gone], {}), std::back_inserter(m_members[kept]));
    }

    /// Orders the groups by maximum adjacency, and merges the last two.
    bool mergeTightestPair()
    {
        const auto first = std::ranges::find_if(m_links, [](const auto& links) { return !links.empty(); });
        if (first == m_links.end()) {
            return false;
        }
        std::vector<double> adjacency(m_links.size());
        std::vector<bool> isOrdered(m_links.size());
        std::priority_queue<std::pair<double, int>> queue;
        std::pair lastTwo{0, 0};
        for (queue.emplace(0, first - m_links.begin()); !queue.empty();) {
            const int group = queue.top().second;
            queue.pop();
            if (!isOrdered[group]) {
                isOrdered[group] = true;
                lastTwo = {lastTwo.second, group};
                for (const auto& [other, share] : m_links[group]) {
                    queue.emplace(adjacency[other] += share, other);
                }
            }
        }
        merge(lastTwo.first, lastTwo.second);
        record(lastTwo.first);
        return true;
    }

    std::vector<std::map<int, double>> m_links;
    std::vector<std::vector<int>> m_members;
    std::vector<std::vector<int>> m_found;
};

/// The smaller side of a cut has fewer legs within it than points.
IntegerModel::Row subtourRow(const std::vector<int>& subset, int count, const Legs& legs)
{
    const bool isSmaller = 2 * std::ssize(subset) <= count;
    std::vector isInside(count, !isSmaller);
    for (const int point : subset) {
        isInside[point] = isSmaller;
    }
    IntegerModel::Row row{{}, -infinity, static_cast<double>(std::ranges::count(isInside, true) - 1)};
    for (int leg = 0; leg < std::ssize(legs); ++leg) {
        if (isInside[legs[leg].first] && isInside[legs[leg].second]) {
            row.terms.emplace_back(leg, 1);
        }
    }
    return row;
}

/// Follows the chosen legs from point 0, for as long as they lead to new points.
Order traced(const Legs& legs, std::span<const double> values, int count, bool isDirected)
{
    Candidates onward(count);
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
        if (const auto [from, to] = legs[leg]; values[leg] > 0.5) {
            onward[from].push_back(to);
            if (!isDirected) {
                onward[to].push_back(from);
            }
        }
    }
    Order order;
    std::vector<bool> isMet(count);
    for (int point = 0; !isMet[point];) {
        isMet[point] = true;
        order.push_back(point);
        const auto next = std::ranges::find_if(onward[point], [&](int other) { return !isMet[other]; });
        point = next == onward[point].end() ? 0 : *next;
    }
    return order;
}

/// Accepts the solver's tour, and its claim of optimality, only if that tour is complete and no longer.
Outcome improved(Outcome known, const Order& found, Length length, const IntegerModel::Solution& solution)
{
    const bool isValid = found.size() == known.order.size() && length <= known.length;
    if (isValid) {
        known.order = found;
        known.length = length;
    }
    const double bound = std::ceil(solution.bound - 1e-4 - 1e-9 * std::abs(solution.bound));
    const Length partial = static_cast<Length>(
        std::clamp(bound, static_cast<double>(known.lowerBound), static_cast<double>(known.length)));
    known.lowerBound = solution.isOptimal && isValid ? known.length : partial;
    return known;
}

} // namespace

Outcome branchAndCut(const SymmetricProblem& problem, const HeldKarp& bound, const Outcome& known,
                     const SearchClock& clock)
{
    const DistanceMatrix& distances = problem.distances();
    const int count = distances.size();
    Legs legs = bound.legsWithin(known.length - problem.offset());
    std::erase_if(legs, [&](const auto& leg) { return !problem.allows(leg.first, leg.second); });

    const ArrayTour tour(problem.fromOriginal(known.order));
    IntegerModel model;
    std::vector<double> start;
    std::vector<IntegerModel::Row> degrees(count, {{}, 2, 2});
    for (const auto& [a, b] : legs) {
        // The leg between a point's two copies is fixed and has no cost, which keeps the numbers small.
        const bool isTie = problem.isDoubled() && b == a + count / 2;
        const int column = model.addBinary(isTie ? 0 : static_cast<double>(distances(a, b)));
        degrees[a].terms.emplace_back(column, 1);
        degrees[b].terms.emplace_back(column, 1);
        start.push_back(tour.next(a) == b || tour.next(b) == a ? 1 : 0);
        if (isTie) {
            model.add({{{column, 1}}, 1, 1});
        }
    }
    std::ranges::for_each(degrees, [&](const auto& row) { model.add(row); });

    const auto separator = [&](std::span<const double> shares) {
        std::vector<IntegerModel::Row> rows;
        for (const std::vector<int>& subset : SubtourFinder(count, legs, shares).find()) {
            rows.push_back(subtourRow(subset, count, legs));
        }
        return rows;
    };
    const IntegerModel::Solution solution = model.solve(start, separator, clock);
    const Order found = traced(legs, solution.values, count, false);
    return improved(known, std::ssize(found) == count ? problem.toOriginal(found) : Order(),
                    lengthOf(found, distances) + problem.offset(), solution);
}

Outcome solveFlowModel(const DistanceMatrix& distances, const Outcome& known, const SearchClock& clock)
{
    const int count = distances.size();
    IntegerModel model;
    Legs legs;
    for (int from = 0; from < count; ++from) {
        for (int to = 0; to < count; ++to) {
            if (from != to) {
                legs.emplace_back(from, to);
                model.addBinary(static_cast<double>(distances(from, to)));
            }
        }
    }

    const ArrayTour tour(known.order);
    std::vector<double> start(2 * legs.size());
    std::vector<IntegerModel::Row> leaving(count, {{}, 1, 1});
    std::vector<IntegerModel::Row> entering = leaving;
    std::vector<IntegerModel::Row> keeping = leaving;
    for (int leg = 0; const auto& [from, to] : legs) {
        const int flow = model.addContinuous(count - 1);
        model.add({{{flow, 1}, {leg, to == 0 ? 0 : 1 - count}}, -infinity, 0});
        leaving[from].terms.emplace_back(leg, 1);
        entering[to].terms.emplace_back(leg, 1);
        keeping[to].terms.emplace_back(flow, 1);
        keeping[from].terms.emplace_back(flow, -1);
        start[leg] = tour.next(from) == to ? 1 : 0;
        start[flow] = start[leg++] * (count - 1 - tour.legsBetween(known.order.front(), from));
    }
    for (int point = 0; point < count; ++point) {
        model.add(leaving[point]);
        model.add(entering[point]);
        if (point != 0) {
            model.add(keeping[point]);
        }
    }
    const IntegerModel::Solution solution = model.solve(start, {}, clock);
    const Order found = traced(legs, solution.values, count, true);
    return improved(known, found, lengthOf(found, distances), solution);
}

} // namespace rigroute::tour
