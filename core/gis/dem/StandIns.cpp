#include "gis/dem/StandIns.h"

namespace rigroute {

StandIns::StandIns(const DemTile& tile, double pixelMetres) : m_tile(tile), m_pixelMetres(pixelMetres)
{
    m_suspects[indexOf(0)].isStandIn = false;
}

int StandIns::indexOf(double value)
{
    if (value > 0 && value < 9999) {
        return -1;
    }
    // -999.9 and -9999.99 are met as well.
    const double whole = value < -998 && value > -10'000 ? std::ceil(value) : value;
    const auto* const found = std::ranges::find(values, whole);
    return found == values.end() ? -1 : static_cast<int>(found - values.begin());
}

void StandIns::observe(const TileWindow& window)
{
    // Few shores are this steep all along, and a beach has no step of 5 m.
    constexpr double steepGrade = 0.4;
    const double cliffMetres =
        std::max(5.0, steepGrade * m_pixelMetres * std::max(window.step.x, window.step.y));
    const double cliff = cliffMetres / std::abs(m_tile.scale * m_tile.metresPerHeight);
    for (int i = 0; i < std::ssize(window.values); ++i) {
        const double value = window.values[i];
        const int index = indexOf(value);
        if (index < 0) {
            m_otherPixels += std::isnan(value) ? 0 : 1;
            continue;
        }
        Suspect& suspect = m_suspects[index];
        ++suspect.pixels;
        const int column = i % window.columns;
        for (const int beside : {column > 0 ? i - 1 : -1, column + 1 < window.columns ? i + 1 : -1,
                                 i - window.columns, i + window.columns}) {
            const bool isInside = beside >= 0 && beside < std::ssize(window.values);
            if (const double step = isInside ? std::abs(window.values[beside] - value) : 0; step > 0) {
                ++(step > cliff ? suspect.cliffs : suspect.slopes);
            }
        }
    }
}

bool StandIns::reconsider(QStringList& warnings)
{
    bool isChanged = false;
    for (Suspect& suspect : m_suspects) {
        // True ground may have many cliffs, but a stand-in has little else.
        const bool isStandIn = suspect.isStandIn ? suspect.cliffs >= 4 * suspect.slopes
                                                 : !m_tile.isSurface && suspect.cliffs > 4 * suspect.slopes;
        isChanged = std::exchange(suspect.isStandIn, isStandIn) != isStandIn || isChanged;
    }
    if (has(0)) {
        warnings.append(fill(tr("%1 has zeros far from the ground beside them. They were taken for padding, "
                                "with no height."),
                             fileName(m_tile.path)));
    } else if (m_suspects[indexOf(0)].pixels > 0 && m_otherPixels == 0) {
        warnings.append(
            fill(tr("%1 has only zeros round the holes, which may be padding and not heights. Check "
                    "that it covers them."),
                 fileName(m_tile.path)));
    }
    return isChanged;
}

} // namespace rigroute
