#pragma once

#include "base/Collect.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <vector>

namespace rigroute {

/// The values of a solution, each of which is to be as low as can be.
template <std::size_t N>
using Objectives = std::array<double, N>;

/// Whether `a` is at least as good as `b` in every objective.
template <std::size_t N>
bool covers(const Objectives<N>& a, const Objectives<N>& b)
{
    return std::ranges::equal(a, b, std::less_equal<>());
}

template <std::size_t N>
bool dominates(const Objectives<N>& a, const Objectives<N>& b)
{
    return covers(a, b) && a != b;
}

/// The non-dominated solutions offered so far, sorted by objectives. Of equal ones, the first stays.
template <class Solution, std::size_t N>
class Archive {
public:
    struct Entry {
        Objectives<N> objectives;
        Solution solution;
        int visits = 0; ///< For the search to count its work on this entry.
    };

    const std::vector<Entry>& entries() const { return m_entries; }
    int size() const { return static_cast<int>(m_entries.size()); }
    bool isEmpty() const { return m_entries.empty(); }
    void setVisits(int index, int visits) { m_entries[index].visits = visits; }

    std::vector<Objectives<N>> points() const { return collect(m_entries, &Entry::objectives); }

    /// Lets a search skip building a solution that would be rejected.
    bool wouldAccept(const Objectives<N>& objectives) const
    {
        const auto later = std::ranges::upper_bound(m_entries, objectives[0], {},
                                                    [](const Entry& entry) { return entry.objectives[0]; });
        // With two objectives the entries form a staircase, so only the one before can dominate.
        const auto first = N == 2 && later != m_entries.begin() ? later - 1 : m_entries.begin();
        return std::none_of(first, later,
                            [&](const Entry& entry) { return covers(entry.objectives, objectives); });
    }

    /// Returns whether the solution was taken in.
    bool offer(const Objectives<N>& objectives, Solution solution)
    {
        if (!wouldAccept(objectives)) {
            return false;
        }
        std::erase_if(m_entries, [&](const Entry& entry) { return covers(objectives, entry.objectives); });
        m_entries.insert(std::ranges::lower_bound(m_entries, objectives, {}, &Entry::objectives),
                         {objectives, std::move(solution)});
        return true;
    }

    /// Returns whether any of the other's solutions was taken in.
    bool merge(Archive other)
    {
        bool grew = false;
        for (Entry& entry : other.m_entries) {
            grew = offer(entry.objectives, std::move(entry.solution)) || grew;
        }
        return grew;
    }

private:
    std::vector<Entry> m_entries;
};

} // namespace rigroute
