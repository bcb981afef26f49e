#include "planners/haulage/search/TripPacking.h"

#include <set>

namespace rigroute::haulage {
namespace {

Ticks timeOfShortest(std::span<const Batch> batches, int trips)
{
    Ticks sum = 0;
    for (const Batch& batch : batches) {
        const int taken = std::min(trips, batch.count);
        sum += taken * batch.cycle;
        trips -= taken;
    }
    return sum;
}

/// For Fekete and Schepers' (2001) bound. No truck makes more than `most` trips that each take over 1 /
/// (`most` + 1) of its time, where one that takes over twice that counts twice.
int sharesOf(const Batch& batch, Ticks time, int most)
{
    return batch.count * ((static_cast<int>(batch.cycle) * (most + 1) - 1) / static_cast<int>(time));
}

/// Fills one truck after another, longest trips first, and backtracks where the rest cannot fit.
class Packing {
public:
    Packing(std::span<const Batch> batches, Ticks time) : m_left(batches.begin(), batches.end()), m_time(time)
    {
    }

    bool fitsIn(int trucks)
    {
        constexpr int mostBacktracks = 500; // Past these, another truck is used instead of searching on.
        m_triesLeft = trucks + mostBacktracks;
        m_failed.clear();
        return fillNext(trucks);
    }
    const std::vector<std::vector<int>>& trucks() const { return m_trucks; }

private:
    // NOLINTNEXTLINE(misc-no-recursion)
    bool fillNext(int trucks)
    {
        const int needed = fewestTrucks(m_left, m_time);
        if (needed == 0 || needed > trucks) {
            return needed == 0;
        }
        std::vector state{trucks};
        std::ranges::transform(m_left, std::back_inserter(state), &Batch::count);
        if (!m_failed.insert(state).second) {
            return false;
        }
        int longest = static_cast<int>(m_left.size()) - 1;
        while (m_left[longest].count == 0) {
            --longest;
        }
        m_trucks.emplace_back(m_left.size());
        if (load(longest, 1, m_time, trucks)) {
            return true;
        }
        m_trucks.pop_back();
        return false;
    }

    /// Tries each count of a batch for the last truck, from the most down to `least`.
    // NOLINTNEXTLINE(misc-no-recursion)
    bool load(int batch, int least, Ticks room, int trucks)
    {
        if (batch < 0) {
            const bool isFull = std::ranges::none_of(
                m_left, [room](const Batch& each) { return each.count > 0 && each.cycle <= room; });
            return --m_triesLeft > 0 && isFull && fillNext(trucks - 1);
        }
        Batch& own = m_left[batch];
        for (auto count = static_cast<int>(std::min<Ticks>(own.count, room / own.cycle));
             count >= least && m_triesLeft > 0; --count) {
            own.count -= count;
            m_trucks.back()[batch] = count;
            if (load(batch - 1, 0, room - count * own.cycle, trucks)) {
                return true;
            }
            own.count += count;
        }
        return false;
    }

    std::vector<Batch> m_left;
    Ticks m_time;
    std::vector<std::vector<int>> m_trucks;
    std::set<std::vector<int>> m_failed;
    int m_triesLeft = 0;
};

} // namespace

int fewestTrucks(std::span<const Batch> batches, Ticks time)
{
    if (batches.empty()) {
        return 0;
    }
    const int most = static_cast<int>(time) / static_cast<int>(batches.back().cycle);
    int trips = 0;
    Ticks all = 0;
    int shares = 0;
    int finerShares = 0;
    for (const Batch& batch : batches) {
        trips += batch.count;
        all += batch.count * batch.cycle;
        shares += sharesOf(batch, time, most);
        finerShares += sharesOf(batch, time, most + 1);
    }
    if (trips == 0) {
        return 0;
    }
    int trucks = std::max({static_cast<int>((all + time - 1) / time), (shares + most - 1) / most,
                           (finerShares + most) / (most + 1)});
    // Where the trips do not share out evenly, the busiest trucks make at least one more than the mean.
    while (timeOfShortest(batches, trips % trucks * (trips / trucks + 1)) > trips % trucks * time) {
        ++trucks;
    }
    return trucks;
}

std::vector<std::vector<int>> packTrips(std::span<const Batch> batches, Ticks time)
{
    Packing packing(batches, time);
    int trucks = fewestTrucks(batches, time);
    while (!packing.fitsIn(trucks)) {
        ++trucks;
    }
    return packing.trucks();
}

} // namespace rigroute::haulage
