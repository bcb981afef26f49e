#pragma once

#include <QPolygonF>

#include <optional>

namespace rigroute {

/// The plans of a front without those few that lie so far out that they would squash the rest.
QPolygonF bulkOf(const QPolygonF& plans);

/// The part of a front that a chart shows until the user zooms. It moves as seldom as it can.
class FrontFrame {
public:
    struct Front {
        QPolygonF plans;
        QPolygonF edited; ///< Always in view.
        bool isGrowing = false;
        std::vector<QPolygonF> overlaid; ///< Other fronts, each with a bulk of its own.

        bool operator==(const Front&) const = default;
    };

    /// The chosen plan counts only when the front has changed, so a slider never moves the frame.
    void follow(Front front, std::optional<QPointF> chosen);
    /// With all the plans from now on, or with only the bulk.
    void showAll(bool showsAll);

    /// None if there are no plans.
    const std::optional<QRectF>& range() const { return m_range; }
    /// Whether it takes in far plans, which showAll(false) would leave out.
    bool isSquashed() const;

private:
    QPolygonF wanted() const { return m_showsAll ? m_all : m_bulk; }

    Front m_front;
    QPolygonF m_all;
    QPolygonF m_bulk;
    bool m_showsAll = false;
    std::optional<QRectF> m_range;
};

} // namespace rigroute
