#pragma once

#include "base/Random.h"
#include "pareto/Archive.h"

#include <concepts>

// MOVNS and two-phase Pareto local search, as Coelho et al. (2012) use them.

namespace rigroute {

/// A problem with numbered kinds of move.
template <class P>
concept Neighbourhoods =
    requires(P problem, typename P::Solution solution, typename P::Front front, int kind, Random random) {
        { P::kindCount } -> std::convertible_to<int>;
        /// A randomised greedy solution.
        { problem.construct(random) } -> std::same_as<typename P::Solution>;
        /// Makes one random move.
        problem.shake(solution, kind, random);
        /// Offers the solution and all its neighbours to the front, and says whether any was taken.
        { problem.explore(solution, kind, front) } -> std::same_as<bool>;
    };

/// The first phase of both searches: GRASP's constructions. At least one is made.
template <Neighbourhoods P, std::predicate GoesOn>
void buildInitialSet(P& problem, typename P::Front& front, int count, Random& random, GoesOn goesOn)
{
    for (int built = 0; front.isEmpty() || (built < count && goesOn()); ++built) {
        problem.explore(problem.construct(random), 0, front);
    }
}

/// Shakes a member of the front and explores around the result. The shaking grows stronger while
/// nothing is found. Runs for as long as `goesOn(whether the last step found something)` says so.
template <Neighbourhoods P, std::predicate<bool> GoesOn>
void movns(P& problem, typename P::Front& front, Random& random, GoesOn goesOn)
{
    constexpr int stepsPerLevel = 10; // Each shaking strength gets several tries before the next.
    int failures = 0;
    std::vector<int> unvisited;
    for (bool found = true; goesOn(found); failures = found ? 0 : failures + 1) {
        unvisited.clear();
        for (int index = 0; index < front.size(); ++index) {
            if (front.entries()[index].visits == 0) {
                unvisited.push_back(index);
            }
        }
        if (unvisited.empty()) {
            for (int index = 0; index < front.size(); ++index) {
                front.setVisits(index, 0);
                unvisited.push_back(index);
            }
        }
        const int index = random.pick(unvisited);
        front.setVisits(index, 1);
        typename P::Solution solution = front.entries()[index].solution;
        // Past a few moves a shaken solution is as good as a random one, so the strength starts over.
        constexpr int strongest = 8;
        int kind = 0;
        for (int shakes = 1 + failures / stepsPerLevel % strongest; shakes > 0; --shakes) {
            kind = random.below(P::kindCount);
            problem.shake(solution, kind, random);
        }
        found = problem.explore(solution, kind, front);
    }
}

/// Explores every member of the front with the first kind of move, and takes the next kind only when that
/// gives no more. Ends when no move improves the front, or when `goesOn()` says no.
template <Neighbourhoods P, std::predicate GoesOn>
void paretoLocalSearch(P& problem, typename P::Front& front, Random& random, GoesOn goesOn)
{
    while (!front.isEmpty() && goesOn()) {
        // The scan starts anywhere, so that a search cut short has not favoured one end of the front.
        const int start = random.below(front.size());
        int next = start;
        for (int step = 1; step < front.size(); ++step) {
            const int index = (start + step) % front.size();
            if (front.entries()[index].visits < front.entries()[next].visits) {
                next = index;
            }
        }
        const int kind = front.entries()[next].visits;
        if (kind == P::kindCount) {
            return;
        }
        front.setVisits(next, kind + 1);
        problem.explore(typename P::Solution(front.entries()[next].solution), kind, front);
    }
}

} // namespace rigroute
