#include "inputs/Systems.h"

#include "inputs/AxisOrder.h"
#include "inputs/RowSystems.h"

#include <QFile>

namespace rigroute {
namespace {

/// The mine grid in the .prj file beside a shapefile, which GDAL 3.6 writes but passes over when it reads.
Crs gridBeside(const QString& path)
{
    constexpr qint64 longestDefinition = 100'000;
    QFile file(path.chopped(std::min<qsizetype>(3, path.size())) + "prj");
    if (!path.endsWith(".shp", Qt::CaseInsensitive) || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    const QString text = QString::fromUtf8(file.read(longestDefinition)).trimmed();
    return text.startsWith("DERIVEDPROJCRS") ? Crs::parse(text) : Crs();
}

class SystemSettler {
public:
    SystemSettler(Inputs& inputs, const MapProject& project, Dem* dem)
        : m_inputs(inputs), m_project(project), m_dem(dem)
    {
    }

    void settle()
    {
        if (m_inputs.collars) {
            const QString& own = m_inputs.collars->crs;
            m_inputs.collarCrs = own.isEmpty() ? gridBeside(m_project.collars.path) : Crs::parse(own);
            m_middle = m_inputs.collars->middle();
        }
        findMineGrid();
        if (m_grid && m_dem && m_dem->crs().isLocal()) {
            const Crs crs = m_grid->systemOf(m_dem->centre(), m_inputs.collarCrs);
            m_dem->adopt(crs, crs.metresPerUnit());
            noteUnnamed(m_dem->name(), crs);
        }
        if (m_inputs.collars) {
            readNamedSystems();
            assumeDegrees();
            placeOnMineGrid();
            shareWithDem();
            settleAxisOrder(m_inputs, m_project.collars, m_dem);
        }
        if (m_dem) {
            settleUnnamedTiles();
        }
        m_inputs.frame = {Crs(), m_localUnit};
        m_inputs.frame.mineGrid = m_grid;
    }

private:
    Crs demCrs() const { return m_dem ? m_dem->crs() : Crs(); }
    QString tableName() const { return m_inputs.collars->table->name(); }

    void noteUnnamed(const QString& file, const Crs& crs)
    {
        m_inputs.notes.append(
            crs.isMineGrid()
                ? fill(tr("%1 is taken to be on the mine grid."), file)
                : fill(tr("By its coordinates, %1 is not on the mine grid, but in %2."), file, crs.name()));
    }

    /// A survey that names no system, over a DEM that does.
    void settleUnnamedTiles()
    {
        const Crs& holes = m_inputs.collarCrs;
        m_dem->settleAssumedSystems([&](Point centre, const Crs& assumed) {
            const Crs& usual = demCrs().isGeographic() && holes.isProjected() ? holes : assumed;
            return m_grid ? m_grid->systemOf(centre, usual) : usual;
        });
        m_inputs.warnings += m_dem->doubtsAboutSystems();
    }

    /// The one that the project ties, else one that the table or the DEM declares.
    void findMineGrid()
    {
        const auto declared = [](const Crs& crs, Point onGrid) {
            return MineGrid{crs, crs.base(), onGrid, Reprojection(crs, crs.base())(onGrid)};
        };
        if (m_project.tie.isGiven()) {
            const GridFit& fit = m_inputs.gridFit.emplace(
                GridFit::of(m_project.tie, demCrs().isProjected() ? demCrs() : m_inputs.collarCrs));
            m_grid = fit.grid;
            m_inputs.notes.append(fit.describe());
            m_inputs.warnings += fit.warnings;
        } else if (m_inputs.collarCrs.isMineGrid() && m_middle.isFinite()) {
            m_grid = declared(m_inputs.collarCrs, m_middle);
        } else if (demCrs().isMineGrid()) {
            m_grid = declared(demCrs(), m_dem->centre());
        }
    }

    void readNamedSystems()
    {
        const Crs dem = demCrs();
        const Crs& known = dem.isLocal() ? m_inputs.collarCrs : dem;
        const Point degrees =
            known.isLocal()
                ? noPlace
                : Reprojection(known, Crs::longitudeLatitude())(dem.isLocal() ? m_middle : m_dem->centre());
        CollarTable& table = *m_inputs.collars;
        // X and Y may be degrees too.
        table.isGeographic = table.isGeographic || (dem.isGeographic() && m_inputs.collarCrs.isLocal() &&
                                                    m_dem->covers(std::array{m_middle}, dem).front());
        RowSystems named = RowSystems::of(
            table, {m_inputs.collarCrs, m_grid && dem.isMineGrid() ? m_grid->map : dem, degrees, m_grid});
        m_inputs.collarCrs = named.crs;
        m_inputs.otherSystems = std::move(named.others);
        m_inputs.notes += named.notes;
        m_inputs.warnings += named.warnings;
    }

    /// Longitudes and latitudes come from a GPS far more often than from the map of which the DEM was made.
    void assumeDegrees()
    {
        Crs& crs = m_inputs.collarCrs;
        if (!crs.isLocal() || !m_inputs.collars->isGeographic) {
            return;
        }
        crs = Crs::longitudeLatitude();
        if (demCrs().isGeographic() && demCrs().hasDatumOf(crs)) {
            crs = demCrs();
        } else {
            m_inputs.warnings.append(fill(tr("%1 is in longitude and latitude. WGS 84 was assumed; set "
                                             "another datum if that is wrong (--crs)."),
                                          tableName()));
        }
    }

    void placeOnMineGrid()
    {
        Crs& crs = m_inputs.collarCrs;
        if (!m_grid || !m_middle.isFinite() || crs.isGeographic() || !m_inputs.otherSystems.empty()) {
            return;
        }
        // A system that is given with a tie may be meant for the map.
        const MineGrid reversed{.onGrid = m_grid->onMap, .onMap = m_grid->onGrid};
        if (crs.isLocal() || (m_inputs.gridFit && !crs.isMineGrid() && !reversed.holds(m_middle))) {
            crs = m_grid->systemOf(m_middle, demCrs());
            noteUnnamed(tableName(), crs);
        }
        constexpr double furthestReach = 10; // An error at the common points is this many times larger there.
        if (m_inputs.gridFit && crs.isMineGrid() &&
            distance(m_middle, m_grid->onGrid) > furthestReach * m_inputs.gridFit->span) {
            m_inputs.warnings.append(
                fill(tr("The rows of %1 lie far from the common points of the mine grid, where "
                        "their errors grow. Add a point near the rows (--tie)."),
                     tableName()));
        }
    }

    /// Whichever of the table and the DEM names no system takes that of the other.
    void shareWithDem()
    {
        const CollarTable& table = *m_inputs.collars;
        Crs& crs = m_inputs.collarCrs;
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
                     m_dem->name(), tableName(), unitName(m_localUnit)));
        } else if (crs.isLocal()) {
            crs = demCrs();
            m_localUnit = tableUnit;
        }
        // "ft" in a header is whichever foot the system has.
        const double ratio = tableUnit / crs.metresPerUnit();
        m_inputs.collarScale =
            table.coordinateUnit && crs.isProjected() && std::abs(ratio - 1) > 0.01 ? ratio : 1;
    }

    Inputs& m_inputs;
    const MapProject& m_project;
    Dem* m_dem;
    Point m_middle = noPlace; ///< Of the table's coordinates.
    std::optional<MineGrid> m_grid;
    double m_localUnit = 1;
};

} // namespace

void settleSystems(Inputs& inputs, const MapProject& project, Dem* dem)
{
    SystemSettler(inputs, project, dem).settle();
}

} // namespace rigroute
