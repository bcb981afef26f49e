#pragma once

#include <array>
#include <cstdint>

namespace rigroute {

/// As 0xRRGGBB. They stay apart for colour-blind eyes (Okabe and Ito's, then Paul Tol's).
inline std::uint32_t routeRgb(int route)
{
    constexpr std::array<std::uint32_t, 12> colours{0x0072b2, 0xe69f00, 0x009e73, 0x6a51c9,
                                                    0xcc79a7, 0x56b4e9, 0xf0e442, 0xaa3377,
                                                    0x777777, 0x999933, 0x882255, 0x44aa99};
    return colours[route % colours.size()];
}

constexpr std::uint32_t newRoadRgb = 0x8c510a;
constexpr std::uint32_t padRgb = 0x4d4d4d;
constexpr std::uint32_t cutRgb = 0xd6604d;
constexpr std::uint32_t fillRgb = 0x4393c3;
constexpr std::uint32_t footprintRgb = 0xdfc27d;
constexpr std::uint32_t crossingRgb = 0x1565c0;
constexpr std::uint32_t doneRgb = 0x6b7280;

} // namespace rigroute
