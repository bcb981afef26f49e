#include "gis/export/ExportSet.h"

#include "files/Files.h"
#include "files/StagedFolder.h"
#include "gis/DatumShift.h"
#include "gis/export/GroundRaster.h"
#include "gis/export/LandXml.h"
#include "gis/export/Workbook.h"

#include <numeric>

namespace rigroute {

namespace {

/// A file's name, and those of its sidecars, which would be wrong for a new file.
QStringList withSidecars(const QString& name)
{
    QStringList names{name};
    if (name.endsWith(".gpkg")) {
        names << name + "-wal" << name + "-shm";
    } else if (name.endsWith(".tif")) {
        names << name + ".aux.xml" << name + ".ovr";
    } else if (name.endsWith(".shp")) {
        for (const QString suffix : {"shx", "dbf", "prj", "cpg", "qml", "qix", "qpj", "sbn", "sbx"}) {
            names.append(name.chopped(3) + suffix);
        }
    }
    return names;
}

QStringList presentIn(const QString& folder, const QStringList& names)
{
    QStringList found;
    for (const QString& name : names) {
        found += withSidecars(name);
    }
    found.removeDuplicates();
    found.removeIf([&](const QString& name) { return !QDir(folder).exists(name); });
    return found;
}

} // namespace

ExportSet::ExportSet(const Georeference& georeference, const QString& crs)
    : m_frame(georeference), m_crs(Crs::parse(crs.isEmpty() ? georeference.exportCrs : crs))
{
    if (!crs.isEmpty() && georeference.crs.isEmpty()) {
        throw InputError(
            tr("The plan is on a local grid, so it cannot be taken into another coordinate system. Give the "
               "holes' own (--crs), tie the grid to a map (--tie), or choose none for the export "
               "(--export-crs)."));
    }
}

void ExportSet::add(const QString& name, FileWriter write, double effort)
{
    m_files.push_back({name, std::move(write), effort});
}

void ExportSet::addBytes(const QString& name, const QByteArray& bytes)
{
    add(name, [bytes](const QString& path, const Job&) { writeFile(path, bytes); }, 0.1);
}

void ExportSet::addWorkbook(const QString& name, std::vector<Sheet> sheets)
{
    add(name, [sheets = std::move(sheets)](const QString& path, const Job& job) {
        writeWorkbook(path, sheets, job);
    });
}

void ExportSet::noteShift(const Crs& crs, Point place)
{
    if (const auto shift = Reprojection(m_frame.crs(), crs).shiftAt(place * (1 / m_frame.metresPerUnit()))) {
        QStringList& list = shift->needsWarning() ? warnings : notes;
        list.append(shift->describe(tr("The export")));
        list.removeDuplicates();
    }
}

void ExportSet::addLayers(const QString& name, ExportFormat format, std::vector<Layer> layers)
{
    const auto drawn =
        std::ranges::find_if(layers, [](const Layer& layer) { return !layer.features.empty(); });
    if (drawn != layers.end()) {
        noteShift(traitsOf(format).needsEarth ? Crs::longitudeLatitude() : m_crs,
                  Box::around(Road{drawn->features.front().points}.line()).centre());
    }
    if (format == ExportFormat::Shapefile && m_crs.isMineGrid()) {
        notes.append(tr("The shapefiles are on the mine grid, which GIS programs cannot read from a .prj "
                        "file, so they have none."));
        notes.removeDuplicates();
    }
    add(name, [format, layers = std::move(layers), frame = m_frame, crs = m_crs](const QString& path,
                                                                                 const Job& job) {
        traitsOf(format).writeLayers(path, layers, frame, crs, job);
    });
}

void ExportSet::addDesign(const QString& name, ExportFormat format, std::shared_ptr<const Design> design)
{
    noteShift(m_crs.isGeographic() ? m_frame.crs() : m_crs, design->ground.grid().origin);
    constexpr double designEffort = 10;
    // Neither a grid of metres nor an arc is true in longitude and latitude.
    add(
        name,
        [format, design = std::move(design), frame = m_frame,
         crs = m_crs.isGeographic() ? m_frame.crs() : m_crs](const QString& path, const Job& job) {
            (format == ExportFormat::GeoTiff ? writeFinishedGround : writeLandXml)(path, *design, frame, crs,
                                                                                   job);
        },
        designEffort);
}

QStringList ExportSet::leftIn(const QString& folder) const
{
    return presentIn(folder, m_left);
}

QStringList ExportSet::replacedIn(const QString& folder) const
{
    QStringList names = m_removed;
    for (const File& file : m_files) {
        names.append(file.name);
    }
    return presentIn(folder, names);
}

QStringList ExportSet::writeTo(const QString& folder, const QStringList& inputs, const Job& job) const
{
    if (m_files.empty()) {
        throw InputError(tr("No format is chosen for the export. Choose at least one (--formats)."));
    }
    const QStringList replaced = replacedIn(folder);
    for (const QString& name : replaced) {
        requireApart(QDir(folder).filePath(name), inputs);
    }
    StagedFolder staged(folder);
    const double total =
        std::transform_reduce(m_files.begin(), m_files.end(), 0.0, std::plus(), std::mem_fn(&File::effort));
    for (double done = 0; const auto& [name, write, effort] : m_files) {
        write(staged.path(name), job.part(done / total, (done + effort) / total));
        done += effort;
        job.report(done / total);
        job.throwIfStopped();
    }
    return staged.commit(replaced);
}

} // namespace rigroute
