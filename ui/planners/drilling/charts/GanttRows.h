#pragma once

#include "planners/drilling/document/PlanView.h"

namespace rigroute::drilling {

/// What a Gantt chart shows of a plan, which must outlive it. Times are in days, whole at midnight.
struct GanttRows {
    struct Bar {
        enum class Kind { Hole, Done, Waiting, RoadDue, Piece, Closure };

        Kind kind;
        int row;
        double from;
        double to;
        QString label;                      ///< Of a hole, its id.
        const PlanView::Leg* leg = nullptr; ///< Null for a hole that is done, and for a closure.
        const PlanView::Piece* piece = nullptr;
        const Closure* closure = nullptr;

        bool isHole() const { return kind == Kind::Hole || kind == Kind::Done; }
    };

    /// The rigs, those that have left, the dozers or else the roads that are due, and any closures.
    QStringList names;
    std::vector<Bar> bars;

    static GanttRows of(const PlanView& plan);
    /// A few lines for a tooltip.
    QString describe(const Bar& bar, const PlanView& plan, Units units) const;
};

} // namespace rigroute::drilling
