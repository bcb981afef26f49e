#include "inputs/Inputs.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "files/Fingerprint.h"
#include "gis/tables/TableFile.h"
#include "inputs/ClosureFile.h"
#include "inputs/Misplacement.h"
#include "inputs/RowRules.h"
#include "inputs/ShiftNotes.h"
#include "inputs/SitesOnMap.h"
#include "inputs/Systems.h"
#include "tables/CellTable.h"

#include <QFile>

namespace rigroute {
namespace {

using Kind = Problem::Kind;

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
        }
        attempt([this] {
            settleSystems(m_inputs, m_project, m_dem.get());
            placeSites(m_inputs, m_project, m_dem.get(), m_sites);
        });
        m_inputs.dem = m_dem;
        if (m_dem && m_dem->isHeightUnitAssumed() && m_dem->metresPerHeight() != 1) {
            m_inputs.warnings.append(fill(
                tr("%1 does not declare the unit of its heights. Feet were assumed, like its coordinates; "
                   "set the unit if that is wrong (--height-unit)."),
                m_dem->name()));
        }
        if (m_dem && !m_sites.empty() && !m_inputs.matrix) {
            attempt([this] { readGround(); });
        }
        for (const QString& path : m_project.closureFiles) {
            attempt([&] { readClosures(path); });
        }
        attempt([this] { noteDatumShifts(m_inputs, m_project, Box::around(m_sites)); });
        if (m_inputs.gridFit && m_inputs.frame.crs().isMineGrid()) {
            // Another tie leaves the sites where they are on the grid, but a stored result must not keep the
            // old.
            m_inputs.groundKey += m_inputs.frame.crs().wkt().toUtf8();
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
            m_dem = std::make_shared<Dem>(m_project.terrain, m_job.quiet());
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

    void readClosures(const QString& path)
    {
        // A road may make a wide detour.
        const Box sites = Box::around(m_sites);
        const Box reach =
            m_sites.empty() ? sites : sites.grown(std::max({10'000.0, sites.width(), sites.height()}));
        const ClosureFile file =
            ClosureFile::read(path, m_project.collars.format,
                              {m_inputs.frame, m_dem ? m_dem->crs() : m_inputs.collarCrs, reach});
        if (file.hasAreas && m_inputs.matrix && m_inputs.collars && !m_inputs.collars->hasPositions()) {
            throw InputError(fill(tr("%1 closes areas, but the holes have no positions. Give their "
                                     "coordinates, or close the whole site."),
                                  fileName(path)));
        }
        m_inputs.closures.insert(m_inputs.closures.end(), file.closures.begin(), file.closures.end());
        m_inputs.warnings += file.warnings;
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
        const GroundSource& source = m_inputs.groundSource.emplace(m_dem, m_inputs.frame, m_sites, m_project);
        const auto ground = std::make_shared<Ground>(source.read(source.grid(0), m_job));
        m_inputs.ground = ground;
        m_inputs.groundKey = ground->fingerprint();
        m_inputs.warnings += ground->warnings;

        CollarTable& table = *m_inputs.collars;
        const RowRules rules(m_project, table);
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
            } else if (m_project.hasHoles() && rules.metresToDrill(collar) > 0 &&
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
            heights,
            m_inputs.collarCrs.isLocal() && !table.heightUnit ? m_inputs.frame.metresPerUnit() : collarUnit,
            *m_dem);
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
    Line m_sites; ///< Those that are on the DEM.
};

} // namespace

QString unitName(double metres)
{
    if (std::abs(metres - metresIn(LengthUnit::Foot)) < 1e-3) {
        return tr("feet");
    }
    return metres == 1 ? tr("metres") : fill(tr("units of %1 m"), metres);
}

QString describeDem(const Dem& dem, const MapFrame& frame)
{
    QString text =
        fill(dem.isHeightUnitAssumed() ? tr("%1, %2 m cells, heights in %3 (assumed).")
                                       : tr("%1, %2 m cells, heights in %3."),
             dem.crs().name(), plainNumber(dem.resolution(frame), 1), unitName(dem.metresPerHeight()));
    text[0] = dem.crs().isLocal() ? text[0].toUpper() : text[0];
    if (dem.tiles().size() > 1 &&
        std::ranges::any_of(dem.tiles(), [](const DemTile& tile) { return tile.values != nullptr; })) {
        text += ' ' +
                fill(tr("Where files overlap, %1 is on top."), fileName(dem.fromTheTop(frame).front()->path));
    }
    return text;
}

QString describeTerrain(const Inputs& inputs)
{
    const QString text = describeDem(*inputs.dem, inputs.frame);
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
    // A row that is named as a place gets no default depth, and so may lie outside the lease.
    const bool namesMatter = a.collars.defaultDepth && !a.constraints.lease.isEmpty();
    if (namesMatter && (a.depot != b.depot || a.starts() != b.starts())) {
        return false;
    }
    const Stage stale = a.firstStaleStage(b);
    return stale > Stage::Plans ||
           (stale > Stage::Inputs && lacksDem(a) == lacksDem(b) && startPointsOf(a) == startPointsOf(b));
}

Georeference Inputs::georeference() const
{
    const Crs& own = dem && dem->crs().isProjected() ? dem->crs() : frame.crs();
    // A grid is tied in order to get onto the map, and few formats could say what the grid is.
    return {frame.crs().wkt(), frame.metresPerUnit(),
            (gridFit && own.isMineGrid() ? gridFit->grid.map : own).wkt()};
}

void Inputs::toMap(std::span<Point> points) const
{
    for (Point& point : points) {
        point = inSystem(point);
    }
    MapFrame::Link(frame, collars ? collarCrs : frame.crs()).toMap(points);
}

Point Inputs::toTable(Point map, const Collar* row) const
{
    const Crs& usual = collars ? collarCrs : frame.crs();
    const Point at = MapFrame::Link(frame, row ? systemOf(*row) : usual).fromMap(map) * (1 / collarScale);
    return isTurned ? Point{at.y, at.x} : at;
}

const Crs& Inputs::systemOf(const Collar& collar) const
{
    const auto own = otherSystems.find(&collar - collars->collars.data());
    return own == otherSystems.end() ? collarCrs : own->second;
}

} // namespace rigroute
