#include "gis/dem/RasterPictures.h"

#include "tables/HeaderWords.h"

#include <QFileInfo>

namespace rigroute {
namespace {

/// Of the values in the middle of a band.
struct Texture {
    double least = infinity;
    double most = -infinity;
    double mean = 0;
    double step = 0; ///< The mean difference between neighbours.
};

Texture textureOf(GDALRasterBand& band)
{
    constexpr int side = 256;
    const int columns = std::min(side, band.GetXSize());
    const int rows = std::min(side, band.GetYSize());
    std::vector<double> values(static_cast<std::size_t>(columns) * rows);
    Texture texture;
    if (band.RasterIO(GF_Read, (band.GetXSize() - columns) / 2, (band.GetYSize() - rows) / 2, columns, rows,
                      values.data(), columns, rows, GDT_Float64, 0, 0, nullptr) != CE_None) {
        return texture;
    }
    int hasNoData = FALSE;
    const double declared = band.GetNoDataValue(&hasNoData);
    const double noData = hasNoData ? declared : 0;
    int count = 0;
    for (int i = columns; i < std::ssize(values); ++i) {
        const std::array near{values[i], values[i - 1], values[i - columns]};
        if (i % columns > 0 && std::ranges::count(near, noData) == 0 &&
            std::isfinite(near[0] + near[1] + near[2])) {
            texture.least = std::min(texture.least, near[0]);
            texture.most = std::max(texture.most, near[0]);
            texture.mean += near[0];
            texture.step += (std::abs(near[0] - near[1]) + std::abs(near[0] - near[2])) / 2;
            ++count;
        }
    }
    texture.mean /= std::max(1, count);
    texture.step /= std::max(1, count);
    return texture;
}

} // namespace

void requireNoColours(GDALDataset& dataset, const QString& path)
{
    GDALRasterBand& first = *dataset.GetRasterBand(1);
    const GDALColorInterp meaning = first.GetColorInterpretation();
    if (dataset.GetRasterCount() >= 3 &&
        (first.GetRasterDataType() == GDT_Byte || meaning == GCI_RedBand || meaning == GCI_BlueBand)) {
        throw InputError(
            fill(tr("%1 is a picture, not a grid of heights. Choose the DEM itself."), fileName(path)));
    }
}

QStringList requireNoShading(GDALDataset& dataset, const QString& path)
{
    GDALRasterBand& band = *dataset.GetRasterBand(1);
    const QString remedy =
        tr("Choose the DEM itself. If these are heights after all, give their unit (--height-unit).");
    if (band.GetColorTable() && band.GetRasterDataType() == GDT_Byte) {
        throw InputError(fill(tr("%1 is a picture with a palette of colours, not a grid of heights. %2"),
                              fileName(path), remedy));
    }
    const bool isNamedAsPicture =
        says(wordsOf(QFileInfo(path).completeBaseName() + ' ' + band.GetDescription()),
             "hill ?shade|hs|shade|shaded|sombra|sombreado|ombrage|ortho\\w*|photo|aspect");
    bool mayBePicture =
        band.GetColorTable() || (dataset.GetRasterCount() >= 3 && band.GetRasterDataType() == GDT_UInt16);
    // Sampling a text grid out of order is slow, and pictures are not kept as text.
    if (!QString(dataset.GetDriverName()).endsWith("Grid")) {
        const Texture texture = textureOf(band);
        int hasNoData = FALSE;
        const double range = texture.most - texture.least;
        const bool fitsAByte = texture.least >= 0 && texture.most <= 255 && range > 0;
        const bool isBytes = band.GetRasterDataType() == GDT_Byte;
        // Ground crosses its range in some tens of pixels at the least. Its shading changes with every gully.
        const bool isRough = texture.step > 3 && texture.step > range / 30;
        // GIS programs keep 0 for nodata in a hillshade, and give level ground the shade 180.
        const bool isShadedLikeLevel = texture.most > 170 && texture.mean > 100;
        const bool hasNoDataZero = band.GetNoDataValue(&hasNoData) == 0 && hasNoData;
        if (fitsAByte && isBytes && (isNamedAsPicture || (isRough && range > 200))) {
            throw InputError(fill(tr("%1 has the values of a hillshade or a photo, not of heights. %2"),
                                  fileName(path), remedy));
        }
        mayBePicture = mayBePicture || (isBytes && (isRough || (hasNoDataZero && isShadedLikeLevel))) ||
                       (fitsAByte && (isNamedAsPicture || (isRough && isShadedLikeLevel && range > 150)));
    }
    if (!mayBePicture) {
        return {};
    }
    return {fill(tr("%1 may be a hillshade or a photo, and not heights. %2"), fileName(path), remedy)};
}

} // namespace rigroute
