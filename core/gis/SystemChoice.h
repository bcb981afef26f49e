#pragma once

#include "gis/SystemName.h"

namespace rigroute {

/// What is known of some coordinates, besides the words that name their system.
struct SystemClues {
    Point sample; ///< A typical pair of them.
    bool isGeographic = false;
    Crs usual;               ///< The system that they would be given without those words, if any.
    Point degrees = noPlace; ///< The longitude and latitude of the DEM or of other rows, if known.
};

struct SystemChoice {
    Crs crs;                 ///< A local grid if the words and the clues do not settle it.
    QStringList assumptions; ///< Each follows "assumes": "the datum WGS 84".

    /// Among the systems that fit the name, the one that puts the sample nearest to the DEM; without a DEM,
    /// the one in whose area it lies.
    static SystemChoice of(const SystemName& name, const SystemClues& clues);
};

} // namespace rigroute
