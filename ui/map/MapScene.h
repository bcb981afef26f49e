#pragma once

#include "Document.h"
#include "Overlays.h"

namespace rigroute {

/// All that a map shows, in map metres.
struct MapScene {
    static constexpr int noRig = Selection::noRig;

    struct Hole {
        QString id;
        Point at;
        QString details;
        bool hasProblem = false;
        Status status = Status::Planned;
        int rig = noRig;
        int sequence = 0;
        bool isAhead = false; ///< It is not yet reached on the day that is shown.
        bool isSelected = false;
    };
    struct RigMark {
        int rig;
        Point at;
    };

    std::shared_ptr<const Backdrop> backdrop;
    std::shared_ptr<const Overlays> overlays; ///< May be null.
    std::shared_ptr<const Ground> ground;     ///< For its constraints. May be null.
    std::vector<Hole> holes;
    std::optional<Point> depot;
    std::vector<Point> yards;
    MapLayers layers;
    Units units;

    QStringList rigNames;
    std::vector<std::vector<Line>> legs; ///< By rig, each in the direction driven.
    std::vector<Line> steep;
    std::vector<Line> verySteep; ///< Over the limit by more than a degree, which is past a DEM's noise.
    std::vector<Line> built;     ///< On the way to holes that are done.
    std::vector<RigMark> rigMarks;
    bool sharesRoads = false;
    bool isFaded = false; ///< The routes are out of date.

    int selectedRig = noRig; ///< The others fade.
    Line selectedLeg;
    std::vector<Line> holeRoads; ///< From the selected hole to the others.

    /// The document's ground and holes, without a plan.
    static MapScene of(const Document& document);
    /// With a day, the plan as it stands on that evening. A rig that is selected should be so already.
    void showPlan(const PlanView& plan, QDate day = {});
    /// Only the trips that the selection takes in.
    void showPlan(const FieldPlan& plan, const Selection& selection);
    /// Shows the holes that the plan was made for, in place of the document's.
    void takeHolesFrom(const Result& result);

    /// What a first look should take in.
    Box extent() const;
    /// The same, with every road.
    Box extentWithRoads() const;
};

} // namespace rigroute
