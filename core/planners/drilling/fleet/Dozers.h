#pragma once

#include <optional>

namespace rigroute::drilling {

constexpr int mostDozers = 20;

/// The like machines that build the roads and pads. They work the rigs' shifts, and start at the depot.
struct Dozers {
    int count = 0;              ///< With none, roads are there when they are needed.
    double rate = 100;          ///< Cubic metres of cut an hour.
    double metresPerHour = 150; ///< The most road that one builds, however little it cuts.
    double speed = 4;           ///< Kilometres an hour, from one piece of work to the next.
    std::optional<double> dayRate;

    bool operator==(const Dozers&) const = default;
};

} // namespace rigroute::drilling
