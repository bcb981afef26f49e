#include "planners/drilling/selection/Access.h"

#include <queue>

#include <utility>

namespace rigroute::drilling {
namespace {

/// Each hole is joined to the roads so far by the cheapest path, so holes share what they can.
class NetworkAccess : public Access {
public:
    NetworkAccess(const SelectionProblem& problem, Usage weights)
        : m_problem(problem), m_weights(weights), m_labels(problem.links.size())
    {
        NetworkAccess::reach(depot);
    }

    Usage toReach(int hole) const override { return m_labels[m_problem.sites[hole].node].usage; }

    void reach(int hole) override
    {
        using Entry = std::pair<double, int>;
        std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
        for (int node = m_problem.sites[hole].node; node != none;) {
            queue.emplace(0, node);
            node = std::exchange(m_labels[node], {0}).previous;
        }
        while (!queue.empty()) {
            const auto [weight, node] = queue.top();
            queue.pop();
            if (weight > m_labels[node].weight) {
                continue;
            }
            for (const auto& [to, usage] : m_problem.links[node]) {
                if (const double further = weight + weighed(usage, m_weights);
                    further < m_labels[to].weight) {
                    m_labels[to] = {further, m_labels[node].usage + usage, node};
                    queue.emplace(further, to);
                }
            }
        }
    }

private:
    static constexpr int none = -1;

    struct Label {
        double weight = infinity;
        Usage usage;
        int previous = none;
    };

    const SelectionProblem& m_problem;
    Usage m_weights;
    std::vector<Label> m_labels;
};

/// Each hole is put into one tour from the depot where it adds least.
class TourAccess : public Access {
public:
    explicit TourAccess(const SelectionProblem& problem)
        : m_problem(problem), m_next(problem.sites.size(), none), m_best(problem.sites.size())
    {
        m_next[depot] = depot;
        for (int hole = 1; hole <= problem.holeCount(); ++hole) {
            m_best[hole] = insertion(hole, depot);
        }
    }

    Usage toReach(int hole) const override
    {
        return m_problem.perMetre * toMetres(std::max<Millimetres>(0, m_best[hole].added));
    }

    void reach(int hole) override
    {
        const int before = m_best[hole].before;
        m_next[hole] = std::exchange(m_next[before], hole);
        for (int other = 1; other <= m_problem.holeCount(); ++other) {
            if (m_next[other] != none) {
                continue;
            }
            // Where its best leg is gone, one of the two that replace it is nearly always the best now.
            const Insertion fresh = std::min(insertion(other, before), insertion(other, hole));
            m_best[other] = m_best[other].before == before ? fresh : std::min(m_best[other], fresh);
        }
    }

private:
    static constexpr int none = -1;

    struct Insertion {
        Millimetres added = 0;
        int before = depot;

        auto operator<=>(const Insertion&) const = default;
    };

    Insertion insertion(int site, int from) const
    {
        const DistanceMatrix& distances = m_problem.distances;
        const int to = m_next[from];
        return {distances(from, site) + distances(site, to) - distances(from, to), from};
    }

    const SelectionProblem& m_problem;
    std::vector<int> m_next;
    std::vector<Insertion> m_best;
};

} // namespace

std::unique_ptr<Access> Access::of(const SelectionProblem& problem, Usage weights)
{
    if (problem.links.empty()) {
        return std::make_unique<TourAccess>(problem);
    }
    return std::make_unique<NetworkAccess>(problem, weights);
}

} // namespace rigroute::drilling
