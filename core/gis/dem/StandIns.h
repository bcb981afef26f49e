#pragma once

#include "gis/dem/TileWindow.h"

namespace rigroute {

/// The values that a tile uses for "no height" without saying so. Each could be a true height too, such as
/// 9,999 feet or a shore at 0, and is one if the ground beside it comes up to it evenly.
class StandIns {
public:
    StandIns(const DemTile& tile, double pixelMetres);

    /// Until reconsider(), each but 0 is taken for a stand-in.
    bool has(double value) const
    {
        const int index = indexOf(value);
        return index >= 0 && m_suspects[index].isStandIn;
    }

    void observe(const TileWindow& window);
    /// Judges by what was observed, and returns whether that changed anything.
    bool reconsider(QStringList& warnings);

private:
    struct Suspect {
        bool isStandIn = true;
        std::int64_t pixels = 0;
        std::int64_t cliffs = 0; ///< The sides of those pixels, by the step to the other value beside them.
        std::int64_t slopes = 0;
    };

    static constexpr std::array values{0.0,       -999.0,    -9999.0,  9999.0,
                                       -32'768.0, -32'767.0, 32'767.0, 65'535.0};
    static int indexOf(double value);

    const DemTile& m_tile;
    double m_pixelMetres;
    std::array<Suspect, values.size()> m_suspects{};
    std::int64_t m_otherPixels = 0;
};

} // namespace rigroute
