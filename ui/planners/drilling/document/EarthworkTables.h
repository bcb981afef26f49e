#pragma once

#include "earthworks/Sections.h"
#include "planners/drilling/DesignNotes.h"
#include "planners/drilling/schedule/PlanEvaluator.h"
#include "widgets/Formatting.h"

namespace rigroute::drilling {

// What the Earthworks tab and the report both show.

/// A row for the roads, the pads, any turning places, and then the total.
QStringList earthworkHeaders();
QList<QStringList> earthworkRows(PlanEvaluator& evaluator, const Routes& plan, Units units);
/// How far those figures can be trusted, and whether they are near a permit's threshold.
QString earthworkNote(PlanEvaluator& evaluator, const PlanFigures& figures);

/// The deepest cut and fill of all, the unmet rules, the other deep cuts and fills, the crossings and the
/// moved collars, in that order. `sections` are those of the result's design, if they are at hand.
std::vector<DesignNote> placesToCheck(const Result& result, const DrillProject& project,
                                      const Sections* sections = nullptr);

} // namespace rigroute::drilling
