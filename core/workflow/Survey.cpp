#include "Survey.h"

#include "CellTable.h"
#include "Files.h"
#include "Fingerprint.h"
#include "Limits.h"
#include "Misplacement.h"
#include "RoundsTables.h"
#include "TableFile.h"
#include "Tsplib.h"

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

/// Those that the rigs have of their own, whether they are in use or not, or the crews' bases. Each has its
/// name.
std::map<std::pair<double, double>, QString> startPointsOf(const Project& project)
{
    std::map<std::pair<double, double>, QString> points;
    const auto add = [&](const QString& what, Point at) {
        points[{at.x, at.y}] = fill(tr("%1 at %2, %3"), what, plainNumber(at.x, 6), plainNumber(at.y, 6));
    };
    for (const Rig& rig : project.fleet) {
        if (rig.start.point) {
            add(tr("A rig's start"), *rig.start.point);
        }
    }
    try {
        const CrewTable table =
            project.kind == ProjectKind::Rounds ? CrewTable::read(project.field.crews) : CrewTable();
        for (const CrewTable::Row& crew : table.crews) {
            add(fill(tr("The base of crew \"%1\""), crew.name), crew.base);
        }
    } catch (const InputError&) {
        // A table of crews that is half made is refused when a plan is asked for.
        return points;
    }
    return points;
}

bool isTsplibFile(const QString& path)
{
    requireFile(path);
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && Tsplib::isOne(file.read(8192));
}

/// For holes that were all placed on the map.
Table blankTable()
{
    return tableOf({{"Hole", "Easting", "Northing", "Depth"}}, tr("The map"));
}

class Surveying {
public:
    Surveying(const Project& project, const Job& job)
        : m_project(project), m_job(job), m_starts(startPointsOf(project))
    {
    }

    Survey run() &&
    {
        attempt([this] { openDem(); });
        attempt([this] { openCollars(); });
        attempt([this] { openMatrix(); });
        if (m_survey.collars) {
            m_survey.places.resize(m_survey.collars->collars.size());
            attempt([this] { placeCollars(); });
        } else if (m_dem) {
            m_survey.frame = MapFrame::trueToScale(m_dem->crs(), m_dem->centre());
        }
        m_survey.dem = m_dem;
        if (m_dem && m_dem->isHeightUnitAssumed() && m_dem->metresPerHeight() != 1) {
            m_survey.warnings.append(fill(
                tr("%1 does not declare the unit of its heights. Feet were assumed, like its coordinates; "
                   "set the unit if that is wrong (--height-unit)."),
                m_dem->name()));
        }
        if (m_dem && !m_extent.isEmpty() && !m_survey.matrix) {
            attempt([this] { readGround(); });
        }
        return std::move(m_survey);
    }

private:
    void attempt(const std::function<void()>& step)
    {
        try {
            step();
        } catch (const InputError& error) {
            m_survey.obstacles.append(error.what());
        }
    }

    void openDem()
    {
        const ConstraintSources& shapes = m_project.constraints;
        if (!m_project.terrain.paths.isEmpty()) {
            m_dem = std::make_shared<Dem>(m_project.terrain);
            m_survey.warnings += m_dem->warnings();
        } else if (!(shapes.noGo + shapes.existingRoads + shapes.watercourses).isEmpty() ||
                   !shapes.drawnNoGo.empty() || m_project.roads.layout == RoadLayout::Shared) {
            throw InputError(tr("No-go areas, existing roads, watercourses and a shared network need a DEM. "
                                "Add one (--dem), or do without them."));
        }
    }

    void openCollars()
    {
        if (!m_project.collars.isGiven()) {
            return;
        }
        const CollarSource& source = m_project.collars;
        if (m_project.kind == ProjectKind::Tour && !source.path.isEmpty() && isTsplibFile(source.path)) {
            openTsplib(source);
            return;
        }
        const auto cells = std::make_shared<Table>(
            source.path.isEmpty() ? blankTable() : readTable(source.path, source.format, collarLikeness));
        const CollarTable& table = m_survey.collars.emplace(m_project.kind == ProjectKind::Drilling
                                                                ? CollarTable::read(cells, source)
                                                                : CollarTable::readSites(cells, source));
        m_survey.warnings += table.warnings;
        m_survey.obstacles += table.questions;
        if (!table.hasPositions() && m_project.matrixPath.isEmpty()) {
            throw InputError(
                table.missing(table.columns[Role::Y] == CollarColumns::none ? Role::Y : Role::X));
        }
    }

    void openTsplib(const CollarSource& source)
    {
        if (m_dem || !m_project.matrixPath.isEmpty()) {
            throw InputError(
                fill(tr("%1 is a TSPLIB file, which has distances of its own. Remove the DEM or the matrix."),
                     fileName(source.path)));
        }
        const QByteArray bytes = readFile(source.path, limits::tableBytes);
        m_survey.tsplib = std::make_shared<Tsplib>(Tsplib::parse(bytes, source.path));
        m_survey.groundKey = Fingerprint().add(bytes).bytes();
        m_survey.collars = m_survey.tsplib->sites();
    }

    void openMatrix()
    {
        if (const QString& path = m_project.matrixPath; !path.isEmpty()) {
            const auto table = std::make_shared<Table>(readFurtherTable(
                path, m_project.collars.format, [](const Table& sheet) { return sheet.columnCount(); }));
            m_survey.matrix = table;
            m_survey.groundKey =
                Fingerprint().add(std::span<const char>(readFile(path, limits::tableBytes))).bytes();
        }
    }

    /// The holes' own system if they have one, else the DEM's.
    void settleCrs()
    {
        const CollarTable& table = *m_survey.collars;
        Crs& crs = m_survey.collarCrs = Crs::parse(table.crs);
        if (crs.isLocal() && table.isGeographic && !(m_dem && m_dem->crs().isGeographic())) {
            crs = Crs::longitudeLatitude();
            m_survey.warnings.append(fill(tr("%1 is in longitude and latitude. WGS 84 was assumed; set "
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
            m_localUnit = table.coordinateUnit ? tableUnit : m_dem->crs().metresPerUnit();
            m_localUnit = crs.isLocal() ? m_localUnit : crs.metresPerUnit();
            m_dem->adopt(crs, m_localUnit);
            m_survey.warnings.append(
                fill(tr("%1 names no coordinate system. It was taken to be on the grid of %2, in %3."),
                     m_dem->name(), table.table->name(), unitName(m_localUnit)));
        } else if (crs.isLocal()) {
            crs = m_dem ? m_dem->crs() : crs;
            m_localUnit = tableUnit;
        }
        // "ft" in a header is whichever foot the system has.
        const double ratio = tableUnit / crs.metresPerUnit();
        m_survey.collarScale =
            table.coordinateUnit && crs.isProjected() && std::abs(ratio - 1) > 0.01 ? ratio : 1;
    }

    void placeCollars()
    {
        CollarTable& table = *m_survey.collars;
        settleCrs();
        std::vector<Point> points;
        points.reserve(table.collars.size() + 1);
        for (const Collar& collar : table.collars) {
            points.push_back(collar.at && !collar.has(Kind::Position) ? *collar.at * m_survey.collarScale
                                                                      : Point{Box::far, Box::far});
        }
        points.push_back(m_project.depot.point.value_or(Point{Box::far, Box::far}) * m_survey.collarScale);
        std::vector<bool> isOn(points.size());
        if (m_dem) {
            isOn = m_dem->covers(points, m_survey.collarCrs);
        } else {
            for (std::size_t i = 0; i < points.size(); ++i) {
                isOn[i] = points[i].isFinite();
            }
        }
        Box placed;
        for (std::size_t i = 0; i < table.collars.size(); ++i) {
            placed.add(isOn[i] ? points[i] : Point{Box::far, Box::far});
        }
        chooseFrame(placed);
        MapFrame::Link(m_survey.frame, m_survey.collarCrs).toMap(points);
        for (Point& point : points) {
            point = point.length() < 10 * limits::coordinate
                        ? Point{roundToMillimetre(point.x), roundToMillimetre(point.y)}
                        : Point{Box::far, Box::far};
        }

        for (std::size_t i = 0; i < table.collars.size(); ++i) {
            Collar& collar = table.collars[i];
            m_survey.places[i] = points[i].isFinite() ? std::optional(points[i]) : std::nullopt;
            if (collar.at && !collar.has(Kind::Position) && !(isOn[i] && m_survey.places[i])) {
                collar.problems.push_back(
                    {Kind::OffTerrain, m_dem ? fill(tr("lies off the DEM %1"), m_dem->name())
                                             : fill(tr("lies outside %1"), m_survey.collarCrs.name())});
            } else if (collar.at && !collar.isLeftOut) {
                m_extent.add(points[i]);
            }
        }
        if (placed.isEmpty() && m_dem &&
            std::ranges::any_of(table.collars, [](const Collar& collar) { return collar.at.has_value(); })) {
            throw InputError(explainMisplacement(table, m_survey.collarCrs, m_survey.collarScale, *m_dem));
        }
        placeDepot(points.back(), isOn.back());
        placeStarts();
        if (!m_dem && !m_survey.tsplib && m_survey.collarCrs.isLocal()) {
            m_survey.warnings += suspectDegrees(table);
        }
    }

    void chooseFrame(const Box& placed)
    {
        const Crs& crs = m_dem ? m_dem->crs() : m_survey.collarCrs;
        if (crs.isLocal()) {
            m_survey.frame = {crs, m_localUnit};
        } else if (!m_dem && m_project.kind != ProjectKind::Drilling && crs.isGeographic() &&
                   placed.width() > 40) {
            // No UTM zone holds them all. The map is only drawn: their distances are great circles.
            m_survey.frame = {Crs::parse("EPSG:4087"), 1};
        } else if (placed.isEmpty()) {
            m_survey.frame = MapFrame::trueToScale(crs, m_dem ? m_dem->centre() : Point{});
        } else {
            // Across the date line, the middle of the box is on the wrong side of the Earth.
            const bool wraps = m_survey.collarCrs.isGeographic() && placed.width() > 180;
            m_survey.frame = MapFrame::trueToScale(
                crs, Reprojection(m_survey.collarCrs, crs)(wraps ? placed.high : placed.centre()));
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
                     m_survey.collars->table->name()));
        }
        m_survey.depotPlace = place;
        m_extent.add(place);
    }

    void placeStarts()
    {
        for (const auto& [given, name] : m_starts) {
            const auto [x, y] = given;
            std::array place{Point{x, y}};
            const bool isOn =
                !m_dem ||
                m_dem->covers(std::array{place[0] * m_survey.collarScale}, m_survey.collarCrs).front();
            m_survey.toMap(place);
            if (!isOn || !(place[0].length() < 10 * limits::coordinate)) {
                throw InputError(
                    fill(tr("%1 lies off the DEM or the map. Give it as x,y in the coordinates of %2."), name,
                         m_survey.collars->table->name()));
            }
            m_extent.add(m_survey.startPlaces[{x, y}] = {roundToMillimetre(place[0].x),
                                                         roundToMillimetre(place[0].y)});
        }
    }

    void requireOpenGround(const QString& what, Point place) const
    {
        if (std::isnan(m_survey.ground->terrain.heightAt(place))) {
            throw InputError(
                fill(tr("%1 lies where %2 has no height (nodata). Move it."), what, m_dem->name()));
        }
        if (m_survey.ground->constraints.isNoGo(place)) {
            throw InputError(fill(tr("%1 lies inside a no-go area or its buffer. Move it."), what));
        }
    }

    void readGround()
    {
        const GroundSource& source =
            m_survey.groundSource.emplace(m_dem, m_survey.frame, m_extent, m_project);
        const auto ground = std::make_shared<Ground>(source.read(source.grid(0), m_job));
        m_survey.ground = ground;
        m_survey.groundKey = Fingerprint().add(*ground).bytes();
        m_survey.warnings += ground->warnings;

        CollarTable& table = *m_survey.collars;
        std::vector<HeightPair> heights;
        Line places;
        for (std::size_t i = 0; i < table.collars.size(); ++i) {
            Collar& collar = table.collars[i];
            if (!m_survey.places[i] || collar.isLeftOut || collar.has(Kind::OffTerrain)) {
                continue;
            }
            places.push_back(*m_survey.places[i]);
            const double height = ground->terrain.heightAt(places.back());
            if (std::isnan(height)) {
                collar.problems.push_back(
                    {Kind::OffTerrain, fill(tr("lies where %1 has no height (nodata)"), m_dem->name())});
            } else if (ground->constraints.isNoGo(places.back())) {
                collar.problems.push_back({Kind::OffTerrain, tr("lies inside a no-go area or its buffer")});
            } else if (collar.z) {
                heights.push_back({&collar, height});
            }
        }
        const double collarUnit = table.heightUnit
                                      ? metresIn(*table.heightUnit)
                                      : m_survey.collarCrs.metresPerUnit() * m_survey.collarScale;
        m_survey.warnings += compareHeights(
            heights, m_survey.collarCrs.isLocal() && !table.heightUnit ? m_localUnit : collarUnit, *m_dem);
        m_survey.warnings += suspectCoarseness(places, source.resolution(), *m_dem);
        if (source.cellSize() > std::max(30.0, 1.5 * source.resolution())) {
            m_survey.warnings.append(fill(tr("Roads are searched on cells of %1 m, which smooth over steep "
                                             "ground that the DEM shows. Use smaller "
                                             "cells (--cell), or plan a smaller area, before building."),
                                          plainNumber(source.cellSize(), 0)));
        }
        if (m_survey.depotPlace) {
            requireOpenGround(tr("The depot"), *m_survey.depotPlace);
        }
        for (const auto& [given, name] : m_starts) {
            if (m_survey.startPlaces.contains(given)) {
                requireOpenGround(name, m_survey.startPlaces[given]);
            }
        }
    }

    const Project& m_project;
    const Job& m_job;
    std::map<std::pair<double, double>, QString> m_starts;
    Survey m_survey;
    std::shared_ptr<Dem> m_dem;
    double m_localUnit = 1;
    Box m_extent; ///< Of the sites that are on the DEM.
};

} // namespace

QString describeTerrain(const Survey& survey)
{
    const Dem& dem = *survey.dem;
    const QString text =
        fill(dem.isHeightUnitAssumed() ? tr("%1, %2 m cells, heights in %3 (assumed).")
                                       : tr("%1, %2 m cells, heights in %3."),
             dem.crs().name(), plainNumber(dem.resolution(survey.frame), 1), unitName(dem.metresPerHeight()));
    return survey.groundSource ? text + ' ' +
                                     fill(tr("Roads are searched on %1 m cells."),
                                          plainNumber(survey.groundSource->cellSize(), 1))
                               : text;
}

Survey Survey::of(const Project& project, const Job& job)
{
    return Surveying(project, job).run();
}

bool Survey::isSameFor(const Project& a, const Project& b)
{
    const auto inputs = [](const Project& p) {
        const bool lacksDem = p.terrain.paths.isEmpty() && p.roads.layout == RoadLayout::Shared;
        return std::tuple(p.kind, p.terrain, p.collars, p.matrixPath, p.constraints, p.depot.point, lacksDem,
                          startPointsOf(p));
    };
    return inputs(a) == inputs(b);
}

Placement Survey::placement() const
{
    return {frame.crs().wkt(), frame.metresPerUnit(),
            (dem && dem->crs().isProjected() ? dem->crs() : frame.crs()).wkt()};
}

void Survey::toMap(std::span<Point> points) const
{
    for (Point& point : points) {
        point = point * collarScale;
    }
    MapFrame::Link(frame, collars ? collarCrs : frame.crs()).toMap(points);
}

Point Survey::toTable(Point map) const
{
    return MapFrame::Link(frame, collars ? collarCrs : frame.crs()).fromMap(map) * (1 / collarScale);
}

} // namespace rigroute
