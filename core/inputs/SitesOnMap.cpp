#include "inputs/SitesOnMap.h"

#include "base/Limits.h"
#include "inputs/Misplacement.h"
#include "tables/HeaderWords.h"

namespace rigroute {
namespace {

using Kind = Problem::Kind;

/// noPlace for one that is too far away to be counted in millimetres.
Point rounded(Point place)
{
    return place.length() < 10 * limits::coordinate
               ? Point{roundToMillimetre(place.x), roundToMillimetre(place.y)}
               : noPlace;
}

/// The rows that are in one system.
struct Batch {
    Crs crs;
    std::vector<std::size_t> rows;
    Line points;
    std::vector<bool> isOn;
};

class SitePlacer {
public:
    SitePlacer(Inputs& inputs, const MapProject& project, const Dem* dem, Line& sites)
        : m_inputs(inputs), m_table(*inputs.collars), m_project(project), m_dem(dem), m_sites(sites)
    {
    }

    void place()
    {
        std::vector<Batch> batches = batchesOfRows();
        Box placed;
        for (const Batch& batch : batches) {
            Line points = batch.points;
            Reprojection(batch.crs, m_inputs.collarCrs).apply(points);
            for (std::size_t i = 0; i < points.size(); ++i) {
                placed.add(batch.isOn[i] ? points[i] : noPlace);
            }
        }
        const std::optional<MineGrid> grid = m_inputs.frame.mineGrid;
        m_inputs.frame = frameFor(placed);
        m_inputs.frame.mineGrid = grid;
        for (Batch& batch : batches) {
            turnAzimuths(batch);
            placeRows(batch);
        }
        if (placed.isEmpty() && m_dem && m_table.middle().isFinite()) {
            throw InputError(explainMisplacement(m_table, m_inputs.collarCrs, m_inputs.collarScale, *m_dem));
        }
        placeDepot();
        placeStarts();
        if (!m_dem && !m_inputs.ownDistance && m_inputs.collarCrs.isLocal()) {
            m_inputs.warnings += suspectDegrees(m_table);
        }
    }

private:
    std::vector<bool> areOnDem(std::span<const Point> points, const Crs& crs) const
    {
        return m_dem ? m_dem->covers(points, crs) : std::vector(points.size(), true);
    }

    std::vector<Batch> batchesOfRows() const
    {
        std::vector<Batch> batches;
        for (std::size_t row = 0; row < m_table.collars.size(); ++row) {
            if (const Collar& collar = m_table.collars[row]; collar.at && !collar.has(Kind::Position)) {
                const Crs& crs = m_inputs.systemOf(collar);
                const auto same = std::ranges::find_if(
                    batches, [&](const Batch& batch) { return batch.crs.wkt() == crs.wkt(); });
                Batch& batch = same == batches.end() ? batches.emplace_back(Batch{crs}) : *same;
                batch.rows.push_back(row);
                batch.points.push_back(m_inputs.inSystem(*collar.at));
            }
        }
        for (Batch& batch : batches) {
            batch.isOn = areOnDem(batch.points, batch.crs);
        }
        return batches;
    }

    /// `placed` is in the table's system.
    MapFrame frameFor(const Box& placed) const
    {
        const Crs& crs = m_dem ? m_dem->crs() : m_inputs.collarCrs;
        if (crs.isLocal()) {
            return m_inputs.frame;
        }
        if (!m_dem && !m_project.hasHoles() && crs.isGeographic() && placed.width() > 40) {
            // No UTM zone holds them all. The map is only drawn: their distances are great circles.
            return {Crs::parse("EPSG:4087"), 1};
        }
        if (placed.isEmpty()) {
            return MapFrame::trueToScale(crs, m_dem ? m_dem->centre() : Point{});
        }
        // Across the date line, the middle of the box is on the wrong side of the Earth.
        const bool wraps = m_inputs.collarCrs.isGeographic() && placed.width() > 180;
        return MapFrame::trueToScale(
            crs, Reprojection(m_inputs.collarCrs, crs)(wraps ? placed.high : placed.centre()));
    }

    /// Azimuths are from the north of the rows' own grid, unless their header names another. A mine grid's
    /// may be any angle from the map's.
    void turnAzimuths(const Batch& batch)
    {
        const std::optional<MineGrid>& grid = m_inputs.frame.mineGrid;
        const QString header = m_table.columns.headers.value(m_table.columns[Role::Azimuth]);
        if (!grid || header.isEmpty()) {
            return;
        }
        const bool isOfGrid = batch.crs.isMineGrid() && !says(wordsOf(header), R"(utm\w*|mga\w*)");
        if (isOfGrid == m_inputs.frame.crs().isMineGrid()) {
            return;
        }
        const Point from = isOfGrid ? grid->onGrid : grid->onMap;
        std::array north{from, from + Point{0, 1}};
        MapFrame::Link(m_inputs.frame, isOfGrid ? grid->crs : grid->map).toMap(north);
        const double turn = turnDegrees(north[1] - north[0], {0, 1});
        for (const std::size_t row : batch.rows) {
            if (std::optional<double>& azimuth = m_table.collars[row].azimuth) {
                azimuth = std::fmod(*azimuth + turn + 720, 360);
            }
        }
        m_inputs.notes.append(fill(tr("The azimuths of %1 are turned by %2° to the north of %3."),
                                   m_table.table->name(), plainNumber(turn, 2), m_inputs.frame.crs().name()));
    }

    void placeRows(Batch& batch)
    {
        MapFrame::Link(m_inputs.frame, batch.crs).toMap(batch.points);
        for (std::size_t i = 0; i < batch.rows.size(); ++i) {
            Collar& collar = m_table.collars[batch.rows[i]];
            const Point place = rounded(batch.points[i]);
            m_inputs.places[batch.rows[i]] = place.isFinite() ? std::optional(place) : std::nullopt;
            if (!batch.isOn[i] || !place.isFinite()) {
                collar.problems.push_back(
                    {Kind::OffTerrain, m_dem ? fill(tr("lies off the DEM %1"), m_dem->name())
                                             : fill(tr("lies outside %1"), batch.crs.name())});
            } else if (!collar.isLeftOut) {
                m_sites.push_back(place);
            }
        }
    }

    /// From the table's coordinates. noPlace if it is off the DEM or the map.
    Point placeOf(Point given) const
    {
        std::array place{given};
        m_inputs.toMap(place);
        return areOnDem(std::array{m_inputs.inSystem(given)}, m_inputs.collarCrs).front() ? rounded(place[0])
                                                                                          : noPlace;
    }

    void placeDepot()
    {
        const std::optional<Point> given = m_project.depot.point;
        if (!given) {
            return;
        }
        const Point place = placeOf(*given);
        if (!place.isFinite()) {
            throw InputError(
                fill(tr("The depot at %1, %2 lies off the DEM. Give it as x,y in the coordinates of %3."),
                     plainNumber(given->x, 6), plainNumber(given->y, 6), m_table.table->name()));
        }
        m_inputs.depotPlace = place;
        m_sites.push_back(place);
    }

    void placeStarts()
    {
        for (const auto& [given, name] : startPointsOf(m_project)) {
            const Point place = placeOf({given.first, given.second});
            if (!place.isFinite()) {
                throw InputError(
                    fill(tr("%1 lies off the DEM or the map. Give it as x,y in the coordinates of %2."), name,
                         m_table.table->name()));
            }
            m_inputs.startPlaces[given] = place;
            m_sites.push_back(place);
        }
    }

    Inputs& m_inputs;
    CollarTable& m_table;
    const MapProject& m_project;
    const Dem* m_dem;
    Line& m_sites;
};

} // namespace

std::map<std::pair<double, double>, QString> startPointsOf(const MapProject& project)
{
    std::map<std::pair<double, double>, QString> points;
    for (const auto& [name, place] : project.starts()) {
        if (const std::optional<Point> at = place.point) {
            points[{at->x, at->y}] =
                fill(tr("%1 at %2, %3"), name, plainNumber(at->x, 6), plainNumber(at->y, 6));
        }
    }
    return points;
}

void placeSites(Inputs& inputs, const MapProject& project, const Dem* dem, Line& sites)
{
    if (inputs.collars) {
        SitePlacer(inputs, project, dem, sites).place();
    } else if (dem) {
        inputs.frame = MapFrame::trueToScale(dem->crs(), dem->centre());
    }
}

} // namespace rigroute
