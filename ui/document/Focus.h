#pragma once

#include "base/Geometry.h"

#include <QDate>
#include <QObject>

#include <optional>

namespace rigroute {

/// Holes, or a route, or one leg of it, or a piece of the design.
struct Selection {
    static constexpr int noRoute = -1;
    static constexpr int noPiece = -1;

    QStringList holes;
    int route = noRoute;
    int leg = 0; ///< From 1. 0 is the whole route.

    int day = 0; ///< Where a route has several. From 1; 0 is every day.

    int piece = noPiece; ///< A designed road or pad, as Design counts them.

    bool operator==(const Selection&) const = default;
    /// Both count from 0.
    bool takesIn(int onRoute, int onDay) const
    {
        return (route == noRoute || route == onRoute) && (day == 0 || day == onDay + 1);
    }
};

/// What the user is looking at. The map, the charts and the tables all follow it. It is no part of the
/// project.
class Focus : public QObject {
    Q_OBJECT

public:
    const Selection& selection() const { return m_selection; }
    void select(Selection selection);
    /// Adds a hole to those that are selected, or takes it out.
    void toggle(const QString& holeId);

    /// The day whose evening the map shows. Null for the whole plan.
    QDate day() const { return m_day; }
    void showDay(QDate day);

    /// Marks a place on a road, or none.
    void pointAt(std::optional<Point> place) { Q_EMIT pointed(place); }
    /// Selects a piece of the design, and asks every view to show one place on it.
    void inspect(int piece, Point place);
    /// Asks the map to bring the selection into view.
    void reveal() { Q_EMIT revealWanted(); }

    void zoomTo(const Box& area) { Q_EMIT zoomWanted(area); }
    /// The scenarios whose fronts are drawn behind the current one.
    const QStringList& overlaid() const { return m_overlaid; }
    void overlay(const QString& scenario, bool isShown);

Q_SIGNALS:
    void selectionChanged();
    void dayChanged();
    void pointed(std::optional<rigroute::Point> place);
    void inspected(rigroute::Point place);
    void revealWanted();
    void zoomWanted(const rigroute::Box& area);
    void overlaidChanged();

private:
    Selection m_selection;
    QDate m_day;
    QStringList m_overlaid;
};

} // namespace rigroute
