#pragma once

#include "base/Messages.h"
#include "surfaces/Shapes.h"

#include <QHash>

#include <deque>

namespace rigroute::surfaces {

/// A layer of a drawing, a surface of a LandXML file, or the strings that share a number.
struct SurfaceLayer {
    QString name;
    Shapes shapes;
    bool isHidden = false; ///< Frozen or switched off in the drawing.
};

/// A file of triangles, lines or points, as it was read.
class SurfaceFile {
public:
    explicit SurfaceFile(QString filePath) : path(std::move(filePath)) {}

    QString path;
    QString crs;                           ///< As the file gives it. May be empty.
    std::optional<double> metresPerUnit;   ///< If the file gives one apart from its CRS.
    std::optional<double> metresPerHeight; ///< The same.
    QStringList warnings;
    std::deque<SurfaceLayer> layers;

    /// Adds the layer if it is new. Throws InputError past the limit.
    SurfaceLayer& layer(const QString& name = {});
    /// `pattern` has %1 for the name of the file.
    template <class... Values>
    void warn(const QString& pattern, const Values&... values)
    {
        warnings.append(fill(pattern, fileName(path), values...));
    }

private:
    QHash<QString, int> m_layerNamed;
};

/// Each throws InputError, which names the file, for more than RigRoute takes on.
void requirePointsAtMost(const QString& path, std::int64_t count);
void requireTrianglesAtMost(const QString& path, std::int64_t count);
void requireWithinLimits(const QString& path, const Shapes& shapes);

} // namespace rigroute::surfaces
