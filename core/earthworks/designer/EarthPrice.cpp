#include "earthworks/designer/EarthPrice.h"

namespace rigroute::designer {
namespace {

/// Sums the earth of a level bed from samples of the ground round it.
class EarthSum {
public:
    EarthSum(const Landscape& land, Point centre, double level)
        : m_land(land), m_centre(centre), m_level(level)
    {
    }

    struct Sample {
        Point at;
        double depth; ///< Of the bed below the ground.
        Point slope;
    };

    Sample sample(Point at) const
    {
        const auto [z, slope] = m_land.ground.at(at);
        return {at, z - m_level, slope};
    }

    /// The bed between two samples, over which the depth changes evenly.
    void addStrip(const Sample& a, const Sample& b, double area)
    {
        constexpr double roughness = 0.1; // Keeps the sum smooth on level ground.
        const double mean = (a.depth + b.depth) / 2;
        const double half = (a.depth - b.depth) / 2;
        const double spread = std::sqrt(half * half + roughness * roughness);
        const double byMean = area * std::clamp(mean / spread, -1.0, 1.0);
        const double byHalf = area * std::max(0.0, 1 - mean * mean / (spread * spread)) * half / (2 * spread);
        addMeanDepth(mean, spread, area);
        charge(a, (byMean + byHalf) / 2);
        charge(b, (byMean - byHalf) / 2);
    }

    /// The bed round one sample.
    void addPatch(const Sample& middle, double area)
    {
        constexpr double spread = 0.3; // About what the depth varies by in a patch.
        addMeanDepth(middle.depth, spread, area);
        charge(middle, area * std::clamp(middle.depth / spread, -1.0, 1.0));
    }

    /// The batter outwards from a point of the bed's edge. It is `width` wide there, and `widening` more for
    /// each metre.
    void addBatter(const Sample& edge, Point outward, double width, double widening)
    {
        constexpr std::array<double, 9> offsets{0, 2, 5, 9, 14, 20, 26, 33, batterReach};
        const double rise = 1 / m_land.rules.formation.cutBatter;
        const double fall = 1 / m_land.rules.formation.fillBatter;
        Sample inner = edge;
        for (std::size_t i = 1; i < offsets.size(); ++i) {
            const double from = offsets[i - 1];
            const double to = offsets[i];
            const Sample outer = sample(edge.at + outward * to);
            const double area = (to - from) * (width + widening * (from + 0.45 * (to - from)));
            const double cut = outer.depth - to * rise;
            const double fill = -outer.depth - to * fall;
            addWedge(inner, inner.depth - from * rise, outer, cut, area, 1);
            addWedge(inner, -inner.depth - from * fall, outer, fill, area, -1);
            // Ground that is nearly as steep as the batter may come back to it further out.
            const double slope = dot(outer.slope, outward);
            if (cut <= 0 && fill <= 0 && slope < 0.9 * rise && -slope < 0.9 * fall) {
                break;
            }
            inner = outer;
        }
    }

    void addStream()
    {
        const auto [price, slope] = m_land.streamPrice.at(m_centre);
        m_sum.value += price / m_land.rules.earthPrice;
        push(m_centre, slope * (1 / m_land.rules.earthPrice));
    }

    EarthPrice priced(Point groundSlope) const
    {
        const double price = m_land.rules.earthPrice;
        return {m_sum.value * price,  m_sum.byPlace * price,   m_sum.byLevel * price,
                m_sum.byTurn * price, m_sum.stiffness * price, groundSlope};
    }

private:
    void addMeanDepth(double mean, double spread, double area)
    {
        const double size = std::abs(mean);
        m_sum.value += area * (size >= spread ? size : (mean * mean + spread * spread) / (2 * spread));
        m_sum.stiffness += area * (size >= spread ? spread / (size * size) : 1 / spread);
    }

    /// The positive part of a thickness that changes evenly from `a` to `b`, and with the depth by `sign`.
    void addWedge(const Sample& atA, double a, const Sample& atB, double b, double area, double sign)
    {
        if (a <= 0 && b <= 0) {
            return;
        }
        const double thick = std::max(a, b);
        const double thin = std::min(a, b);
        const double share = thin >= 0 ? 1 : thick / (thick - thin);
        m_sum.value += area * share * (thick + std::max(0.0, thin)) / 2;
        m_sum.stiffness += thin >= 0 ? 0 : area / std::max(thick - thin, 0.5);
        charge(a > b ? atA : atB, sign * area * (share - share * share / 2));
        charge(a > b ? atB : atA, sign * area * share * share / 2);
    }

    void charge(const Sample& where, double byDepth)
    {
        m_sum.byLevel -= byDepth;
        push(where.at, where.slope * byDepth);
    }

    void push(Point at, Point byPlace)
    {
        m_sum.byPlace = m_sum.byPlace + byPlace;
        m_sum.byTurn += cross(at - m_centre, byPlace);
    }

    const Landscape& m_land;
    Point m_centre;
    double m_level;
    EarthPrice m_sum; ///< In cubic metres.
};

} // namespace

EarthPrice priceOfSection(const Landscape& land, Point place, Point heading, double level)
{
    const double width = land.rules.formation.roadWidth;
    const Point aside = leftOf(heading);
    EarthSum sum(land, place, level);
    const EarthSum::Sample left = sum.sample(place + aside * (width / 2));
    const EarthSum::Sample right = sum.sample(place - aside * (width / 2));
    sum.addStrip(left, right, width);
    sum.addBatter(left, aside, 1, 0);
    sum.addBatter(right, aside * -1, 1, 0);
    sum.addStream();
    return sum.priced((left.slope + right.slope) * 0.5);
}

EarthPrice priceOfPad(const Landscape& land, const Square& square, double level)
{
    constexpr int across = 5;
    const double step = 2 * square.half / across;
    const auto offset = [&](int index) { return (index + 0.5) * step - square.half; };
    EarthSum sum(land, square.centre, level);
    Point slope;
    for (int i = 0; i < across * across; ++i) {
        const EarthSum::Sample patch = sum.sample(square.toMap({offset(i % across), offset(i / across)}));
        sum.addPatch(patch, step * step);

        slope = slope + patch.slope * (1.0 / (across * across));
    }
    Point outward = square.axis;
    for (int side = 0; side < 4; ++side, outward = leftOf(outward)) {
        const Point middle = square.centre + outward * square.half;
        for (int i = 0; i < across; ++i) {
            sum.addBatter(sum.sample(middle + leftOf(outward) * offset(i)), outward, step, 0);
        }
        // Two rays share the cone at each corner.
        const EarthSum::Sample corner = sum.sample(middle + leftOf(outward) * square.half);
        for (const Point ray : {Point{0.9239, 0.3827}, Point{0.3827, 0.9239}}) {
            sum.addBatter(corner, outward * ray.x + leftOf(outward) * ray.y, 0, std::numbers::pi / 4);
        }
    }
    return sum.priced(slope);
}

} // namespace rigroute::designer
