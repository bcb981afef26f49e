#pragma once

#include "scene/drawing/Camera.h"
#include "scene/drawing/Relief.h"

namespace rigroute {

/// Carries a camera along a route, behind and above the place that it has reached. The further back the
/// camera is, the faster it goes.
class Flight {
public:
    explicit Flight(const std::vector<Line>& legs);

    /// Puts the camera at the start.
    void begin(Camera& camera, const Relief& relief);
    void advance(double seconds, Camera& camera, const Relief& relief);

    Point place() const { return placeAt(m_along); }
    bool hasEnded() const { return m_along >= m_chainages.back(); }

private:
    Point placeAt(double along) const;
    /// Of the road ahead, over a length that the camera can see.
    double bearingAhead(double range) const;
    void aim(Camera& camera, const Relief& relief) const;

    Line m_line;
    std::vector<double> m_chainages{0};
    double m_along = 0;
    double m_heading = 0; ///< The camera's bearing, without what the user has turned it by.
    double m_lift = 0;    ///< The degrees that were added to its plunge, to see over a hill.
};

} // namespace rigroute
