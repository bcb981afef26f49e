#pragma once

#include "gis/Gdal.h"
#include "gis/dem/DemTile.h"

#include <QRect>

namespace rigroute {

/// Part of a tile, perhaps with only every so many pixels.
struct TileWindow {
    Point corner;
    Point step;
    int columns = 0;
    int rows = 0;
    std::vector<double> values; ///< As they are stored. NaN where the file says that there is none.
};

class WindowReader {
public:
    /// Overviews are quick, but whoever made them may have averaged undeclared nodata into the heights.
    WindowReader(const DemTile& tile, bool usesOverviews) : m_tile(tile), m_usesOverviews(usesOverviews) {}

    /// Throws InputError.
    void read(QRect pixels, int columns, int rows, TileWindow& window);

private:
    bool readFile(QRect pixels, TileWindow& window);
    bool readBand(GDALRasterBand& band, QRect pixels, const TileWindow& window,
                  std::vector<double>& values) const;
    bool walkDownTo(int row, GDALRasterBand& band);

    const DemTile& m_tile;
    bool m_usesOverviews;
    GDALDatasetUniquePtr m_dataset;
    int m_rowsWalked = 0;
    std::vector<double> m_mask;
};

} // namespace rigroute
