#pragma once

#include "map/MapView.h"
#include "planners/drilling/document/DrillRunner.h"

class QMenu;

namespace rigroute::drilling {

/// Steers the design on the map: a drag moves a point of a road or a waypoint, or turns a pad.
class SteeringTool : public QObject {
    Q_OBJECT

public:
    SteeringTool(DrillDocument& document, DrillRunner& runner, MapView& map, QObject* parent);

    /// Whether a drag from there would steer anything.
    bool canGrip(Point place) const;
    void drag(Point from, Point to);
    /// Offers to release what is steered at a place, and all of it.
    void addReleases(QMenu& menu, Point place);

    /// What the last change cost, or why it was not made. It lasts until the next edit.
    const QString& outcome() const { return m_outcome; }
    void forgetOutcome() { setOutcome({}); }

Q_SIGNALS:
    void outcomeChanged();

private:
    /// What is under the mouse. A waypoint comes before a pad, and a pad before a road.
    struct Grip {
        std::optional<Waypoint> waypoint;
        std::optional<int> pad;
        std::optional<int> road;
    };

    /// Null unless the plan on show has one.
    const Design* design() const;
    /// In map metres.
    Steering steering() const;
    Grip gripAt(Point place) const;
    double azimuthAfter(int pad, Point from, Point to) const;
    std::vector<Line> preview(Point from, Point to) const;
    void apply(const QString& text, const Steering& onMap);
    void setOutcome(const QString& text);

    DrillDocument& m_document;
    DrillRunner& m_runner;
    MapView& m_map;
    QString m_outcome;
};

} // namespace rigroute::drilling
