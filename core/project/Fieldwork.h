#pragma once

#include "Cells.h"
#include "RoundsSearch.h"
#include "TourSearch.h"

namespace rigroute {

/// What a site tour and monitoring rounds need beside their sites.
struct FieldSettings {
    double speed = 30;  ///< Kilometres an hour.
    double minutes = 0; ///< At a site that gives none of its own.
    tour::Settings tour;

    Cells crews{{"Crew", "X", "Y", "Min visits", "Max visits", "Fixed cost"}};
    int days = 30;
    double dayHours = 8;
    int visits = 1; ///< Of a site that gives none of its own, like the gap.
    int gap = 1;
    rounds::Method method = rounds::Method::Auto;

    bool operator==(const FieldSettings&) const = default;

    /// Throws InputError for a setting that is out of range.
    void validate() const;
};

} // namespace rigroute
