#pragma once

#include "planners/drilling/export/PlanExport.h"
#include "planners/drilling/planning/DrillPlanner.h"
#include "project/ProjectFile.h"
#include "support/Shapes.h"

#include <QDir>
#include <QTemporaryDir>
#include <QVariantMap>

namespace rigroute {

/// Where the tests' campaigns lie, in UTM zone 11N.
constexpr Point testOrigin{500'000, 4'000'000};

/// How a raster lies and what it declares. By default, 1.2 km square north-east of testOrigin.
struct RasterSpec {
    QString crs = "EPSG:32611";
    std::array<double, 6> geotransform{testOrigin.x, 10, 0, testOrigin.y + 1200, 0, -10};
    int columns = 120;
    int rows = 120;
    std::optional<double> noData;
    double scale = 1;
    double offset = 0;
    QString unit;
};

/// A temporary folder in which to make the files that a user would bring.
class Sandbox {
public:
    Sandbox();

    QString path(const QString& name) const { return QDir(m_folder.path()).filePath(name); }
    /// Each returns the file's path.
    QString write(const QString& name, const QByteArray& bytes) const;
    /// `surface` is given metres from testOrigin, whatever the raster's own CRS.
    QString writeRaster(const QString& name, const HeightFunction& surface,
                        const RasterSpec& spec = {}) const;
    /// With gdal_translate's and ogr2ogr's arguments.
    QString translateRaster(const QString& source, const QString& name, const QStringList& arguments) const;
    QString translateVector(const QString& source, const QString& name, const QStringList& arguments) const;
    /// Shapes as WKT, in metres from testOrigin.
    QString writeShapes(const QString& name, const QStringList& shapes) const;

    /// A depot CAMP and `holes` generated holes, on the hills of the default raster, for two rigs.
    drilling::DrillProject smallProject(int holes = 8) const;
    /// Copies a folder of the source tree here, and returns the copy's path.
    QString copyOf(const QString& folder) const;

private:
    QTemporaryDir m_folder;
};

/// The table "hole,x,y,depth" of rows "id x y depth", with x and y in metres from testOrigin.
QByteArray collarCsv(const QStringList& rows);

QByteArray contentsOf(const QString& path);
std::shared_ptr<const drilling::Result> planned(const drilling::DrillProject& project);
drilling::DrillProject withResult(drilling::DrillProject project);
drilling::DrillProject loadCampaign(const QString& path);
/// Returns the names of the new files.
QStringList exportPlan(const QString& folder, drilling::PlanEvaluator& evaluator,
                       const drilling::DrillProject& project);
/// Why a project cannot be planned.
QString refusalOf(const drilling::DrillProject& project);

/// A layer as GDAL reads it back.
struct ReadLayer {
    struct Feature {
        QVariantMap fields;
        Road line; ///< Of a polygon, its outer ring.
        double area = 0;
        bool isValid = true;
    };
    QString crsCode;
    std::vector<Feature> features;

    static ReadLayer from(const QString& path, const QString& name = {});
    double sum(const QString& field) const;
    double length() const;
};

} // namespace rigroute
