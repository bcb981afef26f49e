#pragma once

#include "earthworks/Design.h"
#include "gis/export/ExportFormat.h"
#include "tables/Sheet.h"

#include <functional>

namespace rigroute {

/// Writes one file. It may run on any thread.
using FileWriter = std::function<void(const QString& path, const Job& job)>;

/// A set of files that go into a folder all together, or not at all.
class ExportSet {
public:
    ExportSet() = default;
    /// For layers on this map, to be written in `crs`; if that is empty, in the map's own for exports.
    ExportSet(const Georeference& georeference, const QString& crs);

    QStringList notes; ///< On the shifts between datums.
    QStringList warnings;
    QStringList brokenRules; ///< Of the plan. The window asks before it exports such a one.

    /// `effort` is its share of the progress, where a file of layers has 1.
    void add(const QString& name, FileWriter write, double effort = 1);
    void addBytes(const QString& name, const QByteArray& bytes);
    void addWorkbook(const QString& name, std::vector<Sheet> sheets);
    /// `format` is one that holds layers.
    void addLayers(const QString& name, ExportFormat format, std::vector<Layer> layers);
    /// `format` is GeoTiff or LandXml.
    void addDesign(const QString& name, ExportFormat format, std::shared_ptr<const Design> design);
    /// Names files of an earlier export: those that go even if nothing replaces them, and those that stay.
    void removes(const QStringList& names) { m_removed += names; }
    void leaves(const QStringList& names) { m_left += names; }

    /// The files in a folder that writing there would replace or remove, with the sidecars that GIS programs
    /// add; and those that it would leave, which no longer show the plan.
    QStringList replacedIn(const QString& folder) const;
    QStringList leftIn(const QString& folder) const;

    /// Returns the names of the new files. It never writes over one of `inputs`. Throws InputError,
    /// Failure and Cancelled, each of which leaves the folder's files as they were.
    QStringList writeTo(const QString& folder, const QStringList& inputs, const Job& job = {}) const;

private:
    struct File {
        QString name;
        FileWriter write;
        double effort;
    };

    void noteShift(const Crs& crs, Point place);

    MapFrame m_frame;
    Crs m_crs;
    std::vector<File> m_files;
    QStringList m_removed;
    QStringList m_left;
};

} // namespace rigroute
