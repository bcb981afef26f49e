#pragma once

#include "base/Random.h"
#include "planners/drilling/selection/Access.h"

namespace rigroute::drilling {

/// A set of holes, with the model's estimate of what it takes.
struct Estimate {
    HoleSet holes;
    double value = 0;
    Usage usage;
};

/// A set of holes that is built up one by one, with its roads. A hole brings those that it must follow.
class GrowingSet {
public:
    /// `limit` says how cost and area weigh against each other.
    GrowingSet(const SelectionProblem& problem, Usage limit);

    bool has(int hole) const { return m_has[hole]; }
    int size() const { return m_size; }
    double value() const { return m_value; }
    Usage usage() const { return m_usage; }
    Estimate estimate() const;

    struct Addition {
        int holes = 0;
        double value = 0;
        Usage usage; ///< The most that it takes: the holes that come together may share a road.
    };
    Addition toAdd(int hole) const;
    void add(int hole);

    /// Adds all of `holes`, the nearest first.
    void addAll(HoleSet holes);
    /// Adds the one of `holes` that gives the most value for what it takes, and fits `limit`. `random`, if it
    /// is given, blurs the choice. Those that are in the set are removed from `holes`. False if none fits.
    bool addBest(HoleSet& holes, Usage limit, Random* random = nullptr);

private:
    Usage usageOf(int hole) const;
    /// The hole, and all that it must follow, unless they are in the set.
    HoleSet withAwaited(int hole) const;

    const SelectionProblem& m_problem;
    Usage m_weights;
    std::unique_ptr<Access> m_access;
    std::vector<bool> m_has;
    std::vector<bool> m_hasPad;
    int m_size = 0;
    double m_value = 0;
    Usage m_usage;
};

} // namespace rigroute::drilling
