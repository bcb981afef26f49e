#pragma once

#include "roads/Road.h"

#include <memory>

namespace rigroute {

/// A road with the lines that a map draws of it. It never changes, and its copies share those lines.
class DrawnRoad {
public:
    DrawnRoad(Road road, Grade limit);

    bool operator==(const DrawnRoad& other) const;
    const Road& road() const;
    const Line& line() const;
    const Box& bounds() const;
    /// The stretches that are over the limit.
    const std::vector<Line>& steep() const;
    /// Those that are over it by more than a degree, which is past a DEM's noise.
    const std::vector<Line>& verySteep() const;

private:
    struct Parts;
    std::shared_ptr<const Parts> m_parts;
};

} // namespace rigroute
