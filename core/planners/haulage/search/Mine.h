#pragma once

#include "pareto/Archive.h"

#include <cstdint>

namespace rigroute::haulage {

// The open-pit operational planning problem (Souza et al., 2010; Coelho et al., 2012). The horizon is one
// hour, so tonnes and tonnes an hour are the same.

constexpr int none = -1;

/// Thousandths of a minute, so that trips which just fill a truck's time are seen to fit.
using Ticks = std::int64_t;
constexpr Ticks ticksPerMinute = 1000;
constexpr Ticks ticksPerHour = 60 * ticksPerMinute;

/// A goal between two limits, with a price for each unit under and over it.
struct Target {
    double least = 0;
    double goal = 0;
    double most = 0;
    double priceUnder = 1;
    double priceOver = 1;

    double costOf(double deviation) const { return std::max(deviation * priceOver, -deviation * priceUnder); }
};

struct Face {
    bool isOre = true;
    Ticks cycle = 0;
    double most = 0;
    std::vector<double> grades;
};

/// Its range holds only while it works.
struct Shovel {
    double least = 0;
    double most = 0;
};

struct Truck {
    double payload = 0;
    Ticks time = ticksPerHour; ///< The most that it may work.
    std::vector<bool> fits;    ///< By shovel.

    bool operator==(const Truck&) const = default;
};

struct Mine {
    Target ore;
    Target waste;
    std::vector<Target> grades;
    std::vector<Face> faces;
    std::vector<Shovel> shovels;
    std::vector<Truck> trucks;

    int gradeCount() const { return static_cast<int>(grades.size()); }
    int faceCount() const { return static_cast<int>(faces.size()); }
    int shovelCount() const { return static_cast<int>(shovels.size()); }
    int truckCount() const { return static_cast<int>(trucks.size()); }

    /// By how much a face's tonnes are outside what it and its shovel can give.
    double tonnesOutsideLimits(int face, int shovel, double tonnes) const;
};

/// Where each shovel stands, and where each truck goes.
struct Dispatch {
    std::vector<int> shovelAt;           ///< By face.
    std::vector<std::vector<int>> trips; ///< By face, then by truck.

    static Dispatch idle(const Mine& mine);
    bool operator==(const Dispatch&) const = default;
};

constexpr std::size_t byProduction = 0;
constexpr std::size_t byQuality = 1;
constexpr std::size_t byTrucks = 2;
using Score = Objectives<3>;
using Front = Archive<Dispatch, 3>;

/// The single objective of Souza et al. (2010) and Coelho et al. (2012).
inline double sumOf(const Score& score)
{
    return score[byProduction] + score[byQuality] + score[byTrucks];
}

/// Sums of decimal fractions are not exact, so a limit may be passed by this many tonnes.
constexpr double tolerance = 1e-7;

inline double outside(double value, double least, double most)
{
    const double excess = std::max(least - value, value - most);
    return excess > tolerance ? excess : 0;
}

struct Violation {
    enum class Kind { Ore, Waste, Grade, Face, Truck, Misfit };

    Kind kind;
    int subject; ///< The grade, the face or the truck.
};

/// The full evaluation of a dispatch.
struct Evaluation {
    Score score{};
    double ore = 0;
    double waste = 0;
    std::vector<double> tonnes; ///< By face.
    std::vector<double> blend;  ///< By grade. 0 without ore.
    std::vector<Ticks> times;   ///< By truck.
    std::vector<Violation> violations;

    static Evaluation of(const Dispatch& dispatch, const Mine& mine);
};

} // namespace rigroute::haulage
