#include "gis/Photo.h"

#include "gis/Gdal.h"

namespace rigroute {
namespace {

constexpr int channels = 4;

class PhotoReader {
public:
    PhotoReader(const QString& path, const MapFrame& frame)
        : m_path(path), m_dataset(openDataset(path, GDAL_OF_RASTER))
    {
        if (!m_dataset || m_dataset->GetRasterCount() == 0) {
            throw InputError(
                fill(tr("%1 is damaged, or is not an image that RigRoute reads. Export it as a GeoTIFF."),
                     fileName(path)));
        }
        if (m_dataset->GetGeoTransform(m_toWorld.data()) != CE_None ||
            !GDALInvGeoTransform(m_toWorld.data(), m_toPixel.data())) {
            throw InputError(fill(
                tr("%1 does not say where it lies. Put its world file beside it, or export it as a GeoTIFF."),
                fileName(path)));
        }
        const Crs crs = fromOgr(m_dataset->GetSpatialRef());
        m_link.emplace(frame, crs.isLocal() ? frame.crs() : crs);
    }

    Photo read(const Box& area)
    {
        constexpr double mostPixels = 4096;
        Box window;
        for (const Point corner :
             {area.low, area.high, Point{area.low.x, area.high.y}, Point{area.high.x, area.low.y}}) {
            const Point pixel = transformed(m_toPixel, m_link->fromMap(corner));
            window.add({std::round(pixel.x), std::round(pixel.y)});
        }
        m_window = window.clippedTo(
            {{0, 0}, {1.0 * m_dataset->GetRasterXSize(), 1.0 * m_dataset->GetRasterYSize()}});
        if (m_window.isEmpty() || m_window.width() * m_window.height() == 0) {
            throw InputError(
                fill(tr("%1 does not cover the holes. Check its coordinate system."), fileName(m_path)));
        }
        const double scale = std::min(1.0, mostPixels / std::max(m_window.width(), m_window.height()));
        m_photo.width = static_cast<int>(std::ceil(m_window.width() * scale));
        m_photo.height = static_cast<int>(std::ceil(m_window.height() * scale));
        m_photo.rgba.resize(std::size_t{channels} * m_photo.width * m_photo.height);
        for (int index = 0; const Point pixel : {m_window.low, Point{m_window.high.x, m_window.low.y},
                                                 m_window.high, Point{m_window.low.x, m_window.high.y}}) {
            m_photo.corners[index++] = m_link->toMap(transformed(m_toWorld, pixel));
        }

        GDALRasterBand& first = *m_dataset->GetRasterBand(1);
        for (int channel = 0; channel < 3; ++channel) {
            readChannel(m_dataset->GetRasterCount() >= 3 ? *m_dataset->GetRasterBand(channel + 1) : first,
                        channel);
        }
        readChannel(*first.GetMaskBand(), 3);
        return std::move(m_photo);
    }

private:
    static Point transformed(const std::array<double, 6>& by, Point at)
    {
        return {by[0] + by[1] * at.x + by[2] * at.y, by[3] + by[4] * at.x + by[5] * at.y};
    }

    /// Bytes are taken as they are, indices through their palette, and other values stretched.
    void readChannel(GDALRasterBand& band, int channel)
    {
        std::vector<float> values(m_photo.rgba.size() / channels);
        if (band.RasterIO(GF_Read, static_cast<int>(m_window.low.x), static_cast<int>(m_window.low.y),
                          static_cast<int>(m_window.width()), static_cast<int>(m_window.height()),
                          values.data(), m_photo.width, m_photo.height, GDT_Float32, 0, 0) != CE_None) {
            throw damaged(m_path, m_errors);
        }
        const GDALColorTable* palette = band.GetColorTable();
        std::array range{0.0, 255.0};
        if (band.GetRasterDataType() != GDT_Byte && !palette) {
            band.ComputeRasterMinMax(TRUE, range.data());
        }
        for (std::size_t pixel = 0; pixel < values.size(); ++pixel) {
            double level = 255 * (values[pixel] - range[0]) / (range[1] - range[0]);
            if (const GDALColorEntry* entry = palette && level >= 0 && level < 1e6
                                                  ? palette->GetColorEntry(static_cast<int>(values[pixel]))
                                                  : nullptr) {
                level = std::array{entry->c1, entry->c2, entry->c3, entry->c4}[channel];
            }
            m_photo.rgba[pixel * channels + channel] =
                level > 0 ? static_cast<std::uint8_t>(std::lround(std::min(level, 255.0))) : 0;
        }
    }

    GdalErrors m_errors;
    QString m_path;
    GDALDatasetUniquePtr m_dataset;
    std::array<double, 6> m_toWorld{};
    std::array<double, 6> m_toPixel{};
    std::optional<MapFrame::Link> m_link;
    Box m_window;
    Photo m_photo;
};

} // namespace

Photo Photo::read(const QString& path, const MapFrame& frame, const Box& area)
{
    return PhotoReader(path, frame).read(area);
}

} // namespace rigroute
