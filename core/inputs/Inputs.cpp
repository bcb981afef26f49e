#include "inputs/Inputs.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "files/Fingerprint.h"
#include "gis/TableFile.h"
#include "inputs/Misplacement.h"
#include "tables/CellTable.h"

#include <QFile>

namespace rigroute {
namespace {

using Kind = Problem::Kind;

QString unitName(double metres)
{
    if (std::abs(metres - metresIn(LengthUnit::Foot)) < 1e-3) {
        return tr("feet");
    }
    return metres == 1 ? tr("metres") : fill(tr("units of %1 m"), metres);
}

/// Those of the project's starts that are points, each with its name and coordinates for messages.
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

class InputReader {
public:
    InputReader(const MapProject& project, const Job& job)
        : m_project(project), m_job(job), m_starts(startPointsOf(project))
    {
    }

    Inputs run() &&
    {
        attempt([this] { openDem(); });
        attempt([this] { openCollars(); });
        attempt([this] { openMatrix(); });
        if (m_inputs.collars) {
            m_inputs.places.resize(m_inputs.collars->collars.size());
            attempt([this] { placeCollars(); });
        } else if (m_dem) {
            m_inputs.frame = MapFrame::trueToScale(m_dem->crs(), m_dem->centre());
        }
        m_inputs.dem = m_dem;
        if (m_dem && m_dem->isHeightUnitAssumed() && m_dem->metresPerHeight() != 1) {
            m_inputs.warnings.append(fill(
                tr("%1 does not declare the unit of its heights. Feet were assumed, like its coordinates; "
                   "set the unit if that is wrong (--height-unit)."),
                m_dem->name()));
        }
        if (m_dem && !m_extent.isEmpty() && !m_inputs.matrix) {
            attempt([this] { readGround(); });
        }
        return std::move(m_inputs);
    }

private:
    void attempt(const std::function<void()>& step)
    {
        try {
            step();
        } catch (const InputError& error) {
            m_inputs.obstacles.append(error.what());
        }
    }

    void openDem()
    {
        const ConstraintSources& shapes = m_project.constraints;
        if (!m_project.terrain.paths.isEmpty()) {
            m_dem = std::make_shared<Dem>(m_project.terrain);
            m_inputs.warnings += m_dem->warnings();
        } else if (!(shapes.noGo + shapes.existingRoads + shapes.watercourses + shapes.lease).isEmpty() ||
                   !shapes.drawnNoGo.empty() || m_project.roads.layout == RoadLayout::Shared) {
            throw InputError(
                tr("No-go areas, existing roads, watercourses, a lease and a shared network need a DEM. "
                   "Add one (--dem), or do without them."));
        }
    }

    void openCollars()
    {
        if (!m_project.collars.isGiven()) {
            return;
        }
        const CollarSource& source = m_project.collars;
        if (std::optional<MeasuredSites> measured = m_project.readMeasuredSites()) {
            m_inputs.collars = std::move(measured->table);
            m_inputs.groundKey = measured->key;
            m_inputs.ownDistance = measured->distance;
            return;
        }
        // Without a file, all the holes were placed on the map.
        const auto cells = std::make_shared<Table>(
            source.path.isEmpty() ? tableOf({{"Hole", "Easting", "Northing", "Depth"}}, tr("The map"))
                                  : readTable(source.path, source.format, collarLikeness));
        const CollarTable& table = m_inputs.collars.emplace(
            m_project.hasHoles() ? CollarTable::read(cells, source) : CollarTable::readSites(cells, source));
        m_inputs.warnings += table.warnings;
        m_inputs.obstacles += table.questions;
        if (!table.hasPositions() && m_project.matrixPath.isEmpty()) {
            throw InputError(
                table.missing(table.columns[Role::Y] == CollarColumns::none ? Role::Y : Role::X));
        }
    }

    void openMatrix()
    {
        if (const QString& path = m_project.matrixPath; !path.isEmpty()) {
            const auto table = std::make_shared<Table>(readFurtherTable(
                path, m_project.collars.format, [](const Table& sheet) { return sheet.columnCount(); }));
            m_inputs.matrix = table;
            m_inputs.groundKey =
                Fingerprint().add(std::span<const char>(readFile(path, limits::tableBytes))).bytes();
        }
    }

    /// The holes' own system if they have one, else the DEM's.
    void settleCrs()
    {
        const CollarTable& table = *m_inputs.collars;
        Crs& crs = m_inputs.collarCrs = Crs::parse(table.crs);
        if (crs.isLocal() && table.isGeographic && !(m_dem && m_dem->crs().isGeographic())) {
            crs = Crs::longitudeLatitude();
            m_inputs.warnings.append(fill(tr("%1 is in longitude and latitude. WGS 84 was assumed; set "
                                             "another datum if that is wrong (--crs)."),
                                          table.table->name()));
        }
        const double tableUnit = metresIn(table.coordinateUnit.value_or(LengthUnit::Metre));
        if (m_dem && m_dem->crs().isLocal()) {
            if (crs.isGeographic()) {
                throw InputError(fill(tr("%1 names no coordinate system, so points in longitude and latitude "
                                         "cannot be placed on it. Give its system (--dem-crs)."),
                                      m_dem->name()));
            }
            const double gridUnit = table.coordinateUnit ? tableUnit : m_dem->crs().metresPerUnit();
            m_localUnit = crs.isLocal() ? gridUnit : crs.metresPerUnit();
            m_dem->adopt(crs, m_localUnit);
            m_inputs.warnings.append(
                fill(tr("%1 names no coordinate system. It was taken to be on the grid of %2, in %3."),
                     m_dem->name(), table.table->name(), unitName(m_localUnit)));
        } else if (crs.isLocal()) {
            crs = m_dem ? m_dem->crs() : Crs();
            m_localUnit = tableUnit;
        }
        // "ft" in a header is whichever foot the system has.
        const double ratio = tableUnit / crs.metresPerUnit();
        m_inputs.collarScale =
            table.coordinateUnit && crs.isProjected() && std::abs(ratio - 1) > 0.01 ? ratio : 1;
    }

    void placeCollars()
    {
        CollarTable& table = *m_inputs.collars;
        settleCrs();
        std::vector<Point> points;
        points.reserve(table.collars.size() + 1);
        for (const Collar& collar : table.collars) {
            points.push_back(collar.at && !collar.has(Kind::Position) ? *collar.at * m_inputs.collarScale
                                                                      : noPlace);
        }
        points.push_back(m_project.depot.point.value_or(noPlace) * m_inputs.collarScale);
        std::vector<bool> isOn(points.size());
        if (m_dem) {
            isOn = m_dem->covers(points, m_inputs.collarCrs);
        } else {
            for (std::size_t i = 0; i < points.size(); ++i) {
                isOn[i] = points[i].isFinite();
            }
        }
        Box placed;
        for (std::size_t i = 0; i < table.collars.size(); ++i) {
            placed.add(isOn[i] ? points[i] : noPlace);
        }
        chooseFrame(placed);
        MapFrame::Link(m_inputs.frame, m_inputs.collarCrs).toMap(points);
        for (Point& point : points) {
            point = point.length() < 10 * limits::coordinate
                        ? Point{roundToMillimetre(point.x), roundToMillimetre(point.y)}
                        : noPlace;
        }

        for (std::size_t i = 0; i < table.collars.size(); ++i) {
            Collar& collar = table.collars[i];
            m_inputs.places[i] = points[i].isFinite() ? std::optional(points[i]) : std::nullopt;
            if (collar.at && !collar.has(Kind::Position) && !(isOn[i] && m_inputs.places[i])) {
                collar.problems.push_back(
                    {Kind::OffTerrain, m_dem ? fill(tr("lies off the DEM %1"), m_dem->name())
                                             : fill(tr("lies outside %1"), m_inputs.collarCrs.name())});
            } else if (collar.at && !collar.isLeftOut) {
                m_extent.add(points[i]);
            }
        }
        if (placed.isEmpty() && m_dem &&
            std::ranges::any_of(table.collars, [](const Collar& collar) { return collar.at.has_value(); })) {
            throw InputError(explainMisplacement(table, m_inputs.collarCrs, m_inputs.collarScale, *m_dem));
        }
        placeDepot(points.back(), isOn.back());
        placeStarts();
        if (!m_dem && !m_inputs.ownDistance && m_inputs.collarCrs.isLocal()) {
            m_inputs.warnings += suspectDegrees(table);
        }
    }

    void chooseFrame(const Box& placed)
    {
        const Crs& crs = m_dem ? m_dem->crs() : m_inputs.collarCrs;
        if (crs.isLocal()) {
            m_inputs.frame = {crs, m_localUnit};
        } else if (!m_dem && !m_project.hasHoles() && crs.isGeographic() && placed.width() > 40) {
            // No UTM zone holds them all. The map is only drawn: their distances are great circles.
            m_inputs.frame = {Crs::parse("EPSG:4087"), 1};
        } else if (placed.isEmpty()) {
            m_inputs.frame = MapFrame::trueToScale(crs, m_dem ? m_dem->centre() : Point{});
        } else {
            // Across the date line, the middle of the box is on the wrong side of the Earth.
            const bool wraps = m_inputs.collarCrs.isGeographic() && placed.width() > 180;
            m_inputs.frame = MapFrame::trueToScale(
                crs, Reprojection(m_inputs.collarCrs, crs)(wraps ? placed.high : placed.centre()));
        }
    }

    void placeDepot(Point place, bool isOn)
    {
        if (!m_project.depot.point) {
            return;
        }
        if (!isOn || !place.isFinite()) {
            throw InputError(
                fill(tr("The depot at %1, %2 lies off the DEM. Give it as x,y in the coordinates of %3."),
                     plainNumber(m_project.depot.point->x, 6), plainNumber(m_project.depot.point->y, 6),
                     m_inputs.collars->table->name()));
        }
        m_inputs.depotPlace = place;
        m_extent.add(place);
    }

    void placeStarts()
    {
        for (const auto& [given, name] : m_starts) {
            const auto [x, y] = given;
            std::array place{Point{x, y}};
            const bool isOn =
                !m_dem ||
                m_dem->covers(std::array{place[0] * m_inputs.collarScale}, m_inputs.collarCrs).front();
            m_inputs.toMap(place);
            if (!isOn || !(place[0].length() < 10 * limits::coordinate)) {
                throw InputError(
                    fill(tr("%1 lies off the DEM or the map. Give it as x,y in the coordinates of %2."), name,
                         m_inputs.collars->table->name()));
            }
            m_extent.add(m_inputs.startPlaces[{x, y}] = {roundToMillimetre(place[0].x),
                                                         roundToMillimetre(place[0].y)});
        }
    }

    void requireOpenGround(const QString& what, Point place) const
    {
        if (std::isnan(m_inputs.ground->terrain.heightAt(place))) {
            throw InputError(
                fill(tr("%1 lies where %2 has no height (nodata). Move it."), what, m_dem->name()));
        }
        if (m_inputs.ground->constraints.isNoGo(place)) {
            throw InputError(fill(tr("%1 lies inside a no-go area or its buffer. Move it."), what));
        }
    }

    void readGround()
    {
        const GroundSource& source =
            m_inputs.groundSource.emplace(m_dem, m_inputs.frame, m_extent, m_project);
        const auto ground = std::make_shared<Ground>(source.read(source.grid(0), m_job));
        m_inputs.ground = ground;
        m_inputs.groundKey = ground->fingerprint();
        m_inputs.warnings += ground->warnings;

        CollarTable& table = *m_inputs.collars;
        std::vector<HeightPair> heights;
        Line places;
        for (std::size_t i = 0; i < table.collars.size(); ++i) {
            Collar& collar = table.collars[i];
            if (!m_inputs.places[i] || collar.isLeftOut || collar.has(Kind::OffTerrain)) {
                continue;
            }
            places.push_back(*m_inputs.places[i]);
            const double height = ground->terrain.heightAt(places.back());
            if (std::isnan(height)) {
                collar.problems.push_back(
                    {Kind::OffTerrain, fill(tr("lies where %1 has no height (nodata)"), m_dem->name())});
            } else if (ground->constraints.isNoGo(places.back())) {
                collar.problems.push_back({Kind::OffTerrain, tr("lies inside a no-go area or its buffer")});
            } else if (m_project.hasHoles() && collar.depth.value_or(0) > 0 &&
                       ground->constraints.isOutsideLease(places.back())) {
                collar.problems.push_back({Kind::OffTerrain, tr("lies outside the lease")});
            } else if (collar.z) {
                heights.push_back({&collar, height});
            }
        }
        const double collarUnit = table.heightUnit
                                      ? metresIn(*table.heightUnit)
                                      : m_inputs.collarCrs.metresPerUnit() * m_inputs.collarScale;
        m_inputs.warnings += compareHeights(
            heights, m_inputs.collarCrs.isLocal() && !table.heightUnit ? m_localUnit : collarUnit, *m_dem);
        m_inputs.warnings += suspectCoarseness(places, source.resolution(), *m_dem);
        if (source.cellSize() > std::max(30.0, 1.5 * source.resolution())) {
            m_inputs.warnings.append(fill(tr("Roads are searched on cells of %1 m, which smooth over steep "
                                             "ground that the DEM shows. Use smaller "
                                             "cells (--cell), or plan a smaller area, before building."),
                                          plainNumber(source.cellSize(), 0)));
        }
        if (m_inputs.depotPlace) {
            requireOpenGround(tr("The depot"), *m_inputs.depotPlace);
        }
        for (const auto& [given, name] : m_starts) {
            if (m_inputs.startPlaces.contains(given)) {
                requireOpenGround(name, m_inputs.startPlaces[given]);
            }
        }
    }

    const MapProject& m_project;
    const Job& m_job;
    std::map<std::pair<double, double>, QString> m_starts;
    Inputs m_inputs;
    std::shared_ptr<Dem> m_dem;
    double m_localUnit = 1;
    Box m_extent; ///< Of the sites that are on the DEM.
};

} // namespace

QString describeTerrain(const Inputs& inputs)
{
    const Dem& dem = *inputs.dem;
    const QString text =
        fill(dem.isHeightUnitAssumed() ? tr("%1, %2 m cells, heights in %3 (assumed).")
                                       : tr("%1, %2 m cells, heights in %3."),
             dem.crs().name(), plainNumber(dem.resolution(inputs.frame), 1), unitName(dem.metresPerHeight()));
    return inputs.groundSource ? text + ' ' +
                                     fill(tr("Roads are searched on %1 m cells."),
                                          plainNumber(inputs.groundSource->cellSize(), 1))
                               : text;
}

Inputs Inputs::of(const MapProject& project, const Job& job)
{
    return InputReader(project, job).run();
}

bool Inputs::isSameFor(const MapProject& a, const MapProject& b)
{
    const auto lacksDem = [](const MapProject& p) {
        return p.terrain.paths.isEmpty() && p.roads.layout == RoadLayout::Shared;
    };
    const Stage stale = a.firstStaleStage(b);
    return stale > Stage::Plans ||
           (stale > Stage::Inputs && lacksDem(a) == lacksDem(b) && startPointsOf(a) == startPointsOf(b));
}

Georeference Inputs::georeference() const
{
    return {frame.crs().wkt(), frame.metresPerUnit(),
            (dem && dem->crs().isProjected() ? dem->crs() : frame.crs()).wkt()};
}

void Inputs::toMap(std::span<Point> points) const
{
    for (Point& point : points) {
        point = point * collarScale;
    }
    MapFrame::Link(frame, collars ? collarCrs : frame.crs()).toMap(points);
}

Point Inputs::toTable(Point map) const
{
    return MapFrame::Link(frame, collars ? collarCrs : frame.crs()).fromMap(map) * (1 / collarScale);
}

} // namespace rigroute
