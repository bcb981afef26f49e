#pragma once

#include "inputs/Site.h"

namespace rigroute::drilling {

/// What a campaign may use. With either limit, it drills the holes of most value that fit.
struct Allowance {
    std::optional<double> budget;
    std::optional<double> hectares;

    bool operator==(const Allowance&) const = default;
    bool isSet() const { return budget || hectares; }
};

/// What some holes are worth, and what they take.
struct Appraisal {
    double value = 0;
    double cost = 0;
    double hectares = 0;
    int holes = 0;
};

struct LeftOutHole {
    Site site;
    Appraisal adds; ///< An estimate, with any holes that it must follow.
};

/// What a hole's value is.
enum class ValueSource { Count, Priority, Column };

/// The holes that were chosen to fit an allowance.
struct HoleSelection {
    ValueSource source = ValueSource::Count;
    Appraisal chosen; ///< As measured on one plan.
    Appraisal used;   ///< By the holes that are done. It counts against the allowance too.
    std::vector<LeftOutHole> leftOut;
    /// Estimates of the most value for each amount of the limit that binds, in rising order.
    std::vector<Appraisal> curve;
    bool isBoundByArea = false;
};

void describe(auto& fields, Appraisal& appraisal)
{
    fields("value", appraisal.value);
    fields("cost", appraisal.cost);
    fields("hectares", appraisal.hectares);
    fields("holes", appraisal.holes);
}

void describe(auto& fields, LeftOutHole& hole)
{
    describe(fields, hole.site);
    fields("adds", hole.adds);
}

void describe(auto& fields, HoleSelection& selection)
{
    fields("value_from", selection.source);
    fields("chosen", selection.chosen);
    fields("used", selection.used);
    fields("left_out", selection.leftOut);
    fields("curve", selection.curve);
    fields("bound_by_area", selection.isBoundByArea);
}

} // namespace rigroute::drilling

namespace rigroute {

template <>
inline const QStringList namesOf<drilling::ValueSource>{"count", "priority", "column"};

} // namespace rigroute
