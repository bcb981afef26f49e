#include "gis/DatumShift.h"
#include "gis/Gdal.h"

// The Reprojection of Crs.h.

namespace rigroute {
namespace {

/// One of GDAL's transformations.
class Leg {
public:
    Leg(const Crs& from, const Crs& to)
    {
        const GdalErrors errors;
        const OGRSpatialReference source = toOgr(from);
        const OGRSpatialReference target = toOgr(to);
        m_transformation.reset(OGRCreateCoordinateTransformation(&source, &target));
        if (!m_transformation) {
            throw InputError(
                fill(tr("Coordinates cannot be taken from %1 to %2. Check both coordinate systems."),
                     from.name(), to.name()));
        }
    }

    void apply(std::span<Point> points) const
    {
        // GDAL wants x and y apart. Batches of this size are copied within the processor's cache.
        constexpr std::size_t batch = 4096;
        const GdalErrors errors;
        std::vector<double> xs(std::min(batch, points.size()));
        std::vector<double> ys(xs.size());
        std::vector<int> succeeded(xs.size());
        for (std::size_t first = 0; first < points.size(); first += batch) {
            const std::span part = points.subspan(first, std::min(batch, points.size() - first));
            int count = 0;
            for (const Point point : part) {
                xs[count] = point.x;
                ys[count] = point.y;
                count += point.isFinite() ? 1 : 0;
            }
            m_transformation->Transform(count, xs.data(), ys.data(), nullptr, succeeded.data());
            for (int next = 0; Point & point : part) {
                const bool wasSent = point.isFinite();
                point = wasSent && succeeded[next] ? Point{xs[next], ys[next]} : noPlace;
                next += wasSent ? 1 : 0;
            }
        }
    }

private:
    std::unique_ptr<OGRCoordinateTransformation, decltype(&OGRCoordinateTransformation::DestroyCT)>
        m_transformation{nullptr, &OGRCoordinateTransformation::DestroyCT};
};

/// The way through WGS 84, to which nearly every datum has a published shift. PROJ does not try it where it
/// lists a direct shift, even one for another region or one whose grid file is missing.
struct Detour {
    Leg toHub;
    Leg fromHub;
    std::vector<AreaOfUse> directAreas;
    std::vector<AreaOfUse> toHubAreas;
    std::vector<AreaOfUse> fromHubAreas;

    bool isTakenAt(Point degrees) const
    {
        const auto holds = [degrees](const AreaOfUse& area) { return area.degreesTo(degrees) == 0; };
        return std::ranges::none_of(directAreas, holds) && std::ranges::any_of(toHubAreas, holds) &&
               std::ranges::any_of(fromHubAreas, holds);
    }
};

} // namespace

class Reprojection::Route {
public:
    Route(const Crs& from, const Crs& to)
        : m_from(from), m_to(to), m_direct(from, to), m_keepsDatum(from.hasDatumOf(to))
    {
        if (m_keepsDatum) {
            return;
        }
        if (const Crs hub = Crs::longitudeLatitude(); !from.hasDatumOf(hub) && !to.hasDatumOf(hub)) {
            m_detour.emplace(Detour{{from, hub},
                                    {hub, to},
                                    areasWithShift(from, to),
                                    areasWithShift(from, hub),
                                    areasWithShift(hub, to)});
        }
    }

    void apply(std::span<Point> points) const
    {
        if (!m_detour) {
            m_direct.apply(points);
            return;
        }
        // Each point is finite in only one of the two spans, so it takes only one of the two ways.
        Line diverted(points.begin(), points.end());
        m_detour->toHub.apply(diverted);
        for (std::size_t i = 0; i < points.size(); ++i) {
            Point& unused = m_detour->isTakenAt(diverted[i]) ? points[i] : diverted[i];
            unused = noPlace;
        }
        m_direct.apply(points);
        m_detour->fromHub.apply(diverted);
        std::ranges::transform(points, diverted, points.begin(),
                               [](Point direct, Point other) { return direct.isFinite() ? direct : other; });
    }

    std::optional<DatumShift> shiftAt(Point point) const
    {
        if (m_keepsDatum || !point.isFinite()) {
            return std::nullopt;
        }
        if (Point degrees = point; m_detour) {
            m_detour->toHub.apply({&degrees, 1});
            if (const Crs hub = Crs::longitudeLatitude(); m_detour->isTakenAt(degrees)) {
                return DatumShift::direct(m_from, hub, point).then(DatumShift::direct(hub, m_to, degrees));
            }
        }
        return DatumShift::direct(m_from, m_to, point);
    }

private:
    Crs m_from;
    Crs m_to;
    Leg m_direct;
    bool m_keepsDatum;
    std::optional<Detour> m_detour;
};

Reprojection::Reprojection(const Crs& from, const Crs& to)
{
    if (!from.isLocal() && !to.isLocal() && from.wkt() != to.wkt()) {
        m_route = std::make_shared<Route>(from, to);
    }
}

void Reprojection::apply(std::span<Point> points) const
{
    if (m_route) {
        m_route->apply(points);
    }
}

Point Reprojection::operator()(Point point) const
{
    apply({&point, 1});
    return point;
}

std::optional<DatumShift> Reprojection::shiftAt(Point point) const
{
    return m_route ? m_route->shiftAt(point) : std::nullopt;
}

} // namespace rigroute
