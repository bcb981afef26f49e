#include "Delivery.h"

#include "Files.h"
#include "StagedFolder.h"

namespace rigroute {

Delivery::Delivery(const Placement& placement, const QString& crs)
    : m_frame(placement), m_crs(Crs::parse(crs.isEmpty() ? placement.exportCrs : crs))
{
    if (!crs.isEmpty() && placement.crs.isEmpty()) {
        throw InputError(
            tr("The plan is on a local grid, so it cannot be taken into another coordinate system. Give the "
               "holes' own (--crs), or choose none for the export (--export-crs)."));
    }
}

void Delivery::add(const QString& name, std::function<void(const QString&)> write)
{
    m_files.emplace_back(name, std::move(write));
}

void Delivery::add(const QString& name, ExportFormat format, std::vector<Layer> layers)
{
    using enum LayerFormat;
    const LayerFormat own =
        std::array{Shapefile, GeoPackage, Dxf, Kml, Gpx}.at(static_cast<std::size_t>(format));
    add(name, [own, layers = std::move(layers), frame = m_frame, crs = m_crs](const QString& path) {
        writeLayers(path, own, layers, frame, crs);
    });
}

QStringList Delivery::replacedIn(const QString& folder) const
{
    QStringList names;
    for (const auto& [name, write] : m_files) {
        names.append(name);
    }
    return presentIn(folder, names);
}

QStringList Delivery::writeTo(const QString& folder, const QStringList& inputs,
                              const QStringList& outdated) const
{
    if (m_files.empty()) {
        throw InputError(tr("No format is chosen for the export. Choose at least one (--formats)."));
    }
    QStringList replaced = replacedIn(folder) + outdated;
    replaced.removeDuplicates();
    for (const QString& name : replaced) {
        requireApart(QDir(folder).filePath(name), inputs);
    }
    StagedFolder staged(folder);
    for (const auto& [name, write] : m_files) {
        write(staged.path(name));
    }
    return staged.commit(replaced);
}

QStringList presentIn(const QString& folder, const QStringList& names)
{
    QStringList found;
    for (const QString& name : names) {
        found += withSidecars(name);
    }
    found.removeIf([&](const QString& name) { return !QDir(folder).exists(name); });
    return found;
}

QStringList withSidecars(const QString& name)
{
    QStringList names{name};
    if (name.endsWith(".gpkg")) {
        names << name + "-wal" << name + "-shm";
    } else if (name.endsWith(".shp")) {
        for (const QString suffix : {"shx", "dbf", "prj", "cpg", "qml", "qix", "qpj", "sbn", "sbx"}) {
            names.append(name.chopped(3) + suffix);
        }
    }
    return names;
}

} // namespace rigroute
