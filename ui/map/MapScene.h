#pragma once

#include "document/Document.h"
#include "document/DrawnRoad.h"
#include "document/MapDocument.h"
#include "earthworks/Design.h"
#include "earthworks/Steering.h"
#include "map/Overlays.h"

#include <set>

namespace rigroute {

/// All that a map shows, in map metres.
struct MapScene {
    static constexpr int noRoute = Selection::noRoute;

    /// A hole below the ground, as it was planned. It is straight.
    struct Trace {
        Point collar;
        Point toe;
        double drop = 0;

        /// It goes down whatever the sign of the dip, and is vertical unless both angles are known.
        static Trace of(Point collar, double length, std::optional<double> dip,
                        std::optional<double> azimuth);
    };
    struct Hole {
        QString id;
        Point at;
        QString details;
        bool hasProblem = false;
        Status status = Status::Planned;
        int route = noRoute;
        int sequence = 0;
        bool isAhead = false; ///< It is not yet reached on the day that is shown.
        bool isSelected = false;
        bool isLeftOut = false; ///< It does not fit the budget or the area.
        Trace trace;
    };
    /// The legs of a route, each in the direction driven.
    struct Legs : std::vector<DrawnRoad> {
        /// Copies of their lines.
        operator std::vector<Line>() const;
    };
    /// Which of a road's steep stretches.
    using Stretches = const std::vector<Line>& (DrawnRoad::*)() const;
    struct Vehicle {
        int route;
        Point at;
    };
    struct Dozer {
        QString name;
        Point at;
    };

    std::shared_ptr<const Basemap> basemap;
    std::shared_ptr<const Overlays> overlays; ///< May be null.
    std::shared_ptr<const Ground> ground;     ///< For its constraints. May be null.
    std::vector<Closure> closures;            ///< Only those that have areas.
    std::vector<Hole> holes;
    std::optional<Point> depot;
    std::vector<Point> yards;
    MapLayers layers;
    Units units;

    QStringList routeNames;
    std::vector<Legs> legs;               ///< By rig.
    std::vector<Line> built;              ///< On the way to holes that are done, or by a dozer.
    std::shared_ptr<const Design> design; ///< May be null.
    std::set<int> unbuilt; ///< The design's pieces that no dozer has finished on the day that is shown.
    std::vector<Point> deepPlaces;
    Steering steering; ///< Drawn with the design.
    std::vector<Vehicle> vehicles;
    std::vector<Dozer> dozers;
    bool sharesRoads = false;
    bool isFaded = false; ///< The routes are out of date.

    int selectedRoute = noRoute; ///< The others fade.
    Line selectedLeg;
    int selectedPiece = Selection::noPiece;
    std::vector<Line> holeRoads; ///< From the selected hole to the others.

    /// The document's ground and holes, without a plan.
    static MapScene of(const MapDocument& document);

    /// The selected route, or else all.
    std::span<const Legs> routesInFocus() const;
    /// Those of the routes in focus.
    std::vector<Line> stretches(Stretches which) const;
    bool hasStretches(Stretches which) const;

    /// The route and the leg that pass nearest to a place, if any does within `reach`.
    Selection legNear(Point place, double reach) const;
    /// The pad that a place is on, or else that leg.
    Selection selectionAt(Point place, double reach) const;
    /// The centre line of a selected road, or the closed edge of a selected pad. May be empty.
    Line selectedOutline() const;

    /// What a first look should take in.
    Box extent() const;
    /// The same, with every road.
    Box extentWithRoads() const;
    /// Of the selected leg, route or holes. May be empty.
    Box selectedArea() const;
};

QString depthText(double metres, Units units);

} // namespace rigroute
