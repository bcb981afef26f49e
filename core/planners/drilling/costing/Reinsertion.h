#pragma once

#include "base/Random.h"
#include "planners/drilling/costing/LinkedPlan.h"

namespace rigroute::drilling {

/// A finish to keep to, and the price of each hour over it. The hours of the late rigs add up as the sides of
/// a right angle do, so relieving any of them is rewarded, and the latest most.
struct Deadline {
    double finish = infinity;
    double hourPrice = 0;

    double squaredLateness(double ends) const
    {
        return ends > finish ? (ends - finish) * (ends - finish) : 0;
    }
};

/// Ruin and recreate: takes holes out of a plan, and puts each back where it adds least to the cost and to
/// the price of lateness. It keeps to the rules on rigs, priorities and pads wherever the plan lets it.
class Reinsertion {
public:
    /// It follows the later changes of its arguments. `waiting` has the hours that each rig is taken to wait.
    Reinsertion(const CostProblem& problem, LinkedPlan& plan, const RigSet& rigs, const Deadline& deadline,
                const std::vector<double>& waiting, Random& random);

    /// From now on, each hole returns to the rig that it had.
    void keepRigs() { m_keepsRigs = true; }
    /// Of a few strings of holes that lie near each other, or of holes of like depth on different rigs.
    void change();
    void undo();
    /// Of these holes, and those that are drilled in a row with them.
    void reinsert(std::span<const int> holes);

private:
    struct Bundle {
        std::span<const int> holes;
        Work work; ///< From the arrival at its first hole.
        int rank;
    };
    struct Place {
        int previous = 0;
        double price = infinity;
    };

    void clear();
    void take(int hole);
    void takeStrings();
    void takeAlike();
    void putBack();
    void openRigs(int hole, double blindness);
    Place bestNearPlace(const Bundle& bundle);
    Place bestPlace(const Bundle& bundle, double blindness);
    void tryPlace(const Bundle& bundle, int previous, Place& best);
    bool fitsBetween(const Bundle& bundle, int previous, int next) const;
    double finishOf(int rig) const;

    const CostProblem& m_problem;
    LinkedPlan& m_plan;
    const RigSet& m_rigs;
    const Deadline& m_deadline;
    const std::vector<double>& m_waiting;
    Random& m_random;

    std::vector<int> m_taken;                   ///< Bundle by bundle, each in its order of work.
    std::vector<int> m_firsts;                  ///< Where each bundle starts in that.
    std::vector<std::pair<int, int>> m_removed; ///< Each hole, and the stop before it.
    std::vector<char> m_isOpen;                 ///< By rig, for the bundle at hand.
    std::vector<double> m_finishes;
    std::vector<Work> m_least; ///< What its best place so far would add.
    double m_squaredLateness = 0;
    std::vector<int> m_formerRigs; ///< By hole.
    bool m_keepsRigs = false;
};

} // namespace rigroute::drilling
