#pragma once

#include "LayerFile.h"

namespace rigroute {

/// A set of files that go into a folder all together, or not at all.
class Delivery {
public:
    Delivery() = default;
    /// For layers on this map, to be written in `crs`; if that is empty, in the map's own for exports.
    Delivery(const Placement& placement, const QString& crs);

    void add(const QString& name, std::function<void(const QString& path)> write);
    /// `format` is one that holds layers.
    void add(const QString& name, ExportFormat format, std::vector<Layer> layers);

    /// Those of its files, and of the sidecars that GIS programs add to them, that are in the folder already.
    QStringList replacedIn(const QString& folder) const;
    /// Returns the names of the new files. It never writes over one of `inputs`. The `outdated` files go,
    /// even if nothing replaces them. Throws InputError and Failure.
    QStringList writeTo(const QString& folder, const QStringList& inputs,
                        const QStringList& outdated = {}) const;

private:
    MapFrame m_frame;
    Crs m_crs;
    std::vector<std::pair<QString, std::function<void(const QString&)>>> m_files;
};

/// A file's name, and those of its sidecars, which would be wrong for a new file.
QStringList withSidecars(const QString& name);

/// Those of the files, and of their sidecars, that are in the folder.
QStringList presentIn(const QString& folder, const QStringList& names);

} // namespace rigroute
