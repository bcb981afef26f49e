#include "earthworks/Sections.h"

namespace rigroute {
namespace {

using Sample = CrossSection::Sample;

/// A change of height that is only rounding.
constexpr double noChange = 0.002;

/// A place on a centre line, and the direction of the road there.
std::pair<Point, Point> poseAt(const std::vector<Alignment::Element>& elements, double station)
{
    auto element = elements.begin();
    for (; element + 1 != elements.end() && station > element->length; ++element) {
        station -= element->length;
    }
    const double along = std::clamp(station, 0.0, element->length);
    const Point turn = directionOf(along * element->curvature);
    return {element->at(along), element->heading * turn.x + leftOf(element->heading) * turn.y};
}

/// How far along an element it comes nearest to a place.
double nearestAlong(const Alignment::Element& element, Point place)
{
    double along = dot(place - element.start, element.heading);
    if (element.curvature != 0) {
        const Point centre = element.centre();
        along = element.length / 2 +
                turnBetween(element.at(element.length / 2) - centre, place - centre) / element.curvature;
    }
    return std::clamp(along, 0.0, element.length);
}

/// Beds further apart than this along one road are on different limbs of a bend: a quarter turn.
double limbLength(const DesignRules& rules)
{
    return std::max(10.0, rules.minRadius * std::numbers::pi / 2);
}

/// In order, with the bed's edges among them.
std::vector<double> offsetsAround(CrossSection::Span bed)
{
    constexpr double step = 0.05;
    constexpr int outside = static_cast<int>((batterReach + 5) / step);
    const int inside = std::max(1, static_cast<int>(std::ceil(bed.width() / step)));
    std::vector<double> offsets;
    for (int i = -outside; i <= inside + outside; ++i) {
        const int onBed = std::clamp(i, 0, inside);
        offsets.push_back(std::lerp(bed.from, bed.to, 1.0 * onBed / inside) + (i - onBed) * step);
    }
    return offsets;
}

void addUp(CrossSection& section)
{
    const std::vector<Sample>& samples = section.samples;
    section.works = section.bed;
    for (std::size_t i = 1; i + 1 < samples.size(); ++i) {
        const Sample& sample = samples[i];
        const double depth = std::abs(sample.change());
        if (!sample.isOwn || depth < noChange) {
            continue;
        }
        const bool isCut = sample.change() < 0;
        const double half = (samples[i + 1].offset - samples[i - 1].offset) / 4;
        (isCut ? section.cutArea : section.fillArea) += 2 * half * depth;
        std::optional<Sample>& deepest = isCut ? section.deepestCut : section.deepestFill;
        if (!deepest || depth > std::abs(deepest->change())) {
            deepest = sample;
        }
        section.works = {std::min(section.works.from, sample.offset - half),
                         std::max(section.works.to, sample.offset + half)};
    }
}

} // namespace

Sections::Sections(const Design& design)
    : m_design(design), m_ground(design.ground), m_beds(bedsOf(design)), m_index(m_beds)
{
    for (const Bed& bed : m_beds) {
        m_bedRadius = std::max(m_bedRadius, bed.radius);
    }
}

/// Those of which any part may be within the radius.
std::vector<const Bed*> Sections::bedsNear(Point place, double radius) const
{
    std::vector<const Bed*> beds;
    m_index.forEachNear(place, radius + m_bedRadius, [&](const Bed& bed) {
        if (distance(bed.at, place) <= radius + bed.radius) {
            beds.push_back(&bed);
        }
    });
    return beds;
}

Shaping Sections::shapingAt(Point place) const
{
    return Shaping::at(place, m_ground.heightAt(place), bedsNear(place, batterReach), m_design.rules);
}

std::optional<int> Sections::bedAt(Point place) const
{
    const Shaping shaping = Shaping::at(place, 0, bedsNear(place, 0), m_design.rules);
    return shaping.isBed ? std::optional(shaping.bed->piece) : std::nullopt;
}

std::optional<int> Sections::pieceNear(Point place) const
{
    if (const Shaping shaping = shapingAt(place); shaping.isBed || shaping.change != 0) {
        return shaping.bed->piece;
    }
    const std::vector<const Bed*> beds = bedsNear(place, batterReach);
    const auto gapTo = [place](const Bed* bed) {
        return bed->square ? bed->square->gapTo(place).metres : distance(bed->at, place) - bed->radius;
    };
    return beds.empty() ? std::nullopt : std::optional(std::ranges::min(beds, {}, gapTo)->piece);
}

double Sections::stationOf(int road, Point place) const
{
    // Between two limbs, a batter may belong to the further one.
    const Shaping shaping = shapingAt(place);
    const bool isBatter = !shaping.isBed && shaping.change != 0 && shaping.bed->piece == road;
    const double reach = isBatter ? limbLength(m_design.rules) : infinity;
    const double around = isBatter ? shaping.bed->station : 0;

    std::pair best{infinity, around};
    double start = 0;
    for (const Alignment::Element& element : m_design.roads[road].alignment.elements()) {
        if (const double along = nearestAlong(element, place); std::abs(start + along - around) <= reach) {
            best = std::min(best, {distance(element.at(along), place), start + along});
        }
        start += element.length;
    }
    return best.second;
}

CrossSection Sections::acrossRoad(int road, double station, std::optional<Point> mark) const
{
    const Alignment& alignment = m_design.roads[road].alignment;
    const std::vector<Alignment::Element> elements = alignment.elements();
    const auto [centre, heading] =
        elements.empty() ? std::pair(alignment.corners.front().at, Point{0, 1}) : poseAt(elements, station);
    const double half = m_design.rules.formation.roadWidth / 2;
    Point right = leftOf(heading) * -1;
    // No square section passes through a place that is beyond the road's end.
    if (const Point step = mark.value_or(centre) - centre; std::abs(dot(step, heading)) > 0.01) {
        right = step * (std::copysign(1, dot(step, right)) / step.length());
    }
    return measured({road, centre, right, alignment.heightAt(station), {-half, half}}, station, mark);
}

std::array<CrossSection, 2> Sections::acrossPad(int pad, std::optional<Point> place) const
{
    const Square& square = m_design.pads[pad].square;
    const auto fall = [&](Point way) {
        return std::abs(m_ground.heightAt(square.centre + way * square.half) -
                        m_ground.heightAt(square.centre - way * square.half));
    };
    Point first = fall(square.axis) >= fall(leftOf(square.axis)) ? square.axis : leftOf(square.axis);
    if (const Point step = place.value_or(square.centre) - square.centre; step.length() > 0.01) {
        first = step * (1 / step.length());
    }
    const auto along = [&](Point way, std::optional<Point> mark) {
        const double half =
            square.half / std::max(std::abs(dot(way, square.axis)), std::abs(cross(way, square.axis)));
        // West is on the left, as on the map.
        const Point right = way * (std::pair(way.x, way.y) < std::pair(0.0, 0.0) ? -1 : 1);
        return measured(
            {m_design.pieceOfPad(pad), square.centre, right, m_design.pads[pad].level, {-half, half}}, 0,
            mark);
    };
    return {along(first, place), along(leftOf(first), std::nullopt)};
}

CrossSection Sections::measured(CrossSection section, double station, std::optional<Point> mark) const
{
    const std::vector<double> offsets = offsetsAround(section.bed);
    std::vector<const Bed*> beds = bedsNear(section.centre, offsets.back() + batterReach);
    std::erase_if(beds, [&](const Bed* bed) {
        return std::abs(cross(section.right, bed->at - section.centre)) > batterReach + bed->radius;
    });
    const auto sampleAt = [&](double offset) {
        const Point place = section.placeOf(offset);
        const double ground = m_ground.heightAt(place);
        const Shaping shaping = Shaping::at(place, ground, beds, m_design.rules);
        const bool isOwn = (shaping.isBed || shaping.change != 0) && shaping.bed->piece == section.piece &&
                           std::abs(shaping.bed->station - station) <= limbLength(m_design.rules);
        return Sample{offset, ground, ground + shaping.change, isOwn};
    };
    std::ranges::transform(offsets, std::back_inserter(section.samples), sampleAt);
    if (mark) {
        section.marked = sampleAt(dot(*mark - section.centre, section.right));
    }
    addUp(section);
    return section;
}

} // namespace rigroute
