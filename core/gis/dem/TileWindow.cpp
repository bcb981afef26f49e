#include "gis/dem/TileWindow.h"

#include "gis/dem/RasterFile.h"

namespace rigroute {
namespace {

/// The pixel nearest to the middle of one of a window's.
int pixelAt(int index, double step)
{
    return static_cast<int>((index + 0.5) * step + 1e-10);
}

/// GDAL takes an alpha band for a mask only if it holds bytes, and the band has no nodata value.
std::vector<GDALRasterBand*> masksOf(GDALDataset& dataset)
{
    std::vector<GDALRasterBand*> masks;
    if (GDALRasterBand* heights = dataset.GetRasterBand(1);
        heights->GetMaskFlags() == GMF_PER_DATASET || heights->GetMaskFlags() == 0) {
        masks.push_back(heights->GetMaskBand());
    }
    for (int band = 2; band <= dataset.GetRasterCount(); ++band) {
        if (dataset.GetRasterBand(band)->GetColorInterpretation() == GCI_AlphaBand) {
            masks.push_back(dataset.GetRasterBand(band));
        }
    }
    return masks;
}

} // namespace

void WindowReader::read(QRect pixels, int columns, int rows, TileWindow& window)
{
    window.corner = {1.0 * pixels.x(), 1.0 * pixels.y()};
    window.step = {1.0 * pixels.width() / columns, 1.0 * pixels.height() / rows};
    window.columns = columns;
    window.rows = rows;
    window.values.resize(static_cast<std::size_t>(columns) * rows);
    if (m_tile.values) {
        for (int i = 0; i < columns * rows; ++i) {
            window.values[i] = m_tile.values->height(pixels.x() + pixelAt(i % columns, window.step.x),
                                                     pixels.y() + pixelAt(i / columns, window.step.y));
        }
        return;
    }
    if (const GdalErrors ofOverviews; m_usesOverviews && readFile(pixels, window)) {
        return;
    }
    m_usesOverviews = false;
    if (const GdalErrors errors; !readFile(pixels, window)) {
        throw damaged(m_tile.path, errors);
    }
}

bool WindowReader::readFile(QRect pixels, TileWindow& window)
{
    if (!m_dataset) {
        m_dataset = openRaster(m_tile.path);
    }
    GDALRasterBand* const band = m_dataset ? m_dataset->GetRasterBand(1) : nullptr;
    if (!band || !walkDownTo(pixels.bottom() + 1, *band) || !readBand(*band, pixels, window, window.values)) {
        return false;
    }
    for (double& value : window.values) {
        if (m_tile.noData && std::abs(value - *m_tile.noData) <= std::abs(value) * 1e-7) {
            value = std::nan("");
        }
    }
    for (GDALRasterBand* mask : masksOf(*m_dataset)) {
        if (!readBand(*mask, pixels, window, m_mask)) {
            return false;
        }
        std::ranges::transform(window.values, m_mask, window.values.begin(),
                               [](double value, double weight) { return weight > 0 ? value : std::nan(""); });
    }
    return true;
}

bool WindowReader::readBand(GDALRasterBand& band, QRect pixels, const TileWindow& window,
                            std::vector<double>& values) const
{
    const auto fetch = [&band](QRect from, double* into, int columns, int rows) {
        return band.RasterIO(GF_Read, from.x(), from.y(), from.width(), from.height(), into, columns, rows,
                             GDT_Float64, 0, 0, nullptr) == CE_None;
    };
    values.resize(static_cast<std::size_t>(window.columns) * window.rows);
    if (m_usesOverviews || window.step == Point{1, 1}) {
        return fetch(pixels, values.data(), window.columns, window.rows);
    }
    // Asked for fewer pixels than there are, any driver may turn to an overview.
    std::vector<double> line(pixels.width());
    for (int row = 0; row < window.rows; ++row) {
        const QRect strip(pixels.x(), pixels.y() + pixelAt(row, window.step.y), pixels.width(), 1);
        if (!fetch(strip, line.data(), pixels.width(), 1)) {
            return false;
        }
        for (int column = 0; column < window.columns; ++column) {
            values[row * window.columns + column] = line[pixelAt(column, window.step.x)];
        }
    }
    return true;
}

/// Asked for a row past the end of a text grid that is cut short, GDAL tries each earlier row again for every
/// later one, which takes years. So those rows are read first, in order.
bool WindowReader::walkDownTo(int row, GDALRasterBand& band)
{
    if (!QString(m_dataset->GetDriverName()).endsWith("Grid")) {
        return true;
    }
    double value = 0;
    for (; m_rowsWalked < row; ++m_rowsWalked) {
        if (band.RasterIO(GF_Read, 0, m_rowsWalked, 1, 1, &value, 1, 1, GDT_Float64, 0, 0, nullptr) !=
            CE_None) {
            return false;
        }
    }
    return true;
}

} // namespace rigroute
