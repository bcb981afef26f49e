#pragma once

#include <functional>
#include <vector>

namespace rigroute {

/// What `make` gives for each item, in a `List` or else in a vector.
template <class List = void>
auto collect(const auto& items, const auto& make)
{
    using Made = std::remove_cvref_t<decltype(std::invoke(make, *std::begin(items)))>;
    std::conditional_t<std::is_void_v<List>, std::vector<Made>, List> list;
    for (const auto& item : items) {
        list.push_back(std::invoke(make, item));
    }
    return list;
}

} // namespace rigroute
