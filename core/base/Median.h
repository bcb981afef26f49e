#pragma once

#include <algorithm>
#include <vector>

namespace rigroute {

/// Of an even number of values, the lower of the two in the middle. There must be at least one.
inline double median(std::vector<double> values)
{
    const auto middle = values.begin() + (std::ssize(values) - 1) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

} // namespace rigroute
