#pragma once

#include "inputs/Inputs.h"
#include "planners/drilling/schedule/PlanEvaluator.h"

namespace rigroute::drilling {

// Planning again in mid-campaign. The plan that was being followed is kept in the project, and from it come
// the finished holes' rigs and dates, the roads that are built, and where each rig stands.

/// Whether a hole that the result plans has since been marked done.
bool hasProgressed(const Inputs& inputs, const Result& result);

/// The project, with its result's chosen plan kept as the earlier one. Unless the user has said when work
/// resumes, that is the day after the last finished hole was due. Throws InputError if no plan is chosen.
DrillProject resumed(DrillProject project, const Inputs& inputs);

/// What became of one hole.
struct HoleChange {
    enum class Kind { Added, Dropped, OtherRig, OtherDay };

    Kind kind;
    QString id;
    QString rigBefore;
    QString rigNow;
    QDate endBefore;
    QDate endNow;
};

struct PlanChanges {
    std::vector<HoleChange> holes; ///< By kind. A hole with the same rig and last day is not listed.
    QDateTime finishBefore;
    QDateTime finishNow;
    int done = 0;

    static PlanChanges since(const EarlierPlan& earlier, const PlanEvaluator& evaluator, const Routes& plan);
    /// A few sentences.
    QString summary() const;
};

} // namespace rigroute::drilling
