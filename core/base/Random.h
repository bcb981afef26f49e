#pragma once

#include <cmath>
#include <cstdint>
#include <iterator>
#include <utility>

namespace rigroute {

/// Positive numbers on a logarithmic scale, from `low` at position 0 to `high` at 1.
struct LogRange {
    double low;
    double high;

    double at(double position) const { return low * std::pow(high / low, position); }
};

/// Seeded random numbers that are the same on every platform, which the standard distributions are not.
/// The generator is SplitMix64: one word of state, so each task of a search can have a stream of its own.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(seed) {}

    /// An independent stream, for work that may run on another thread.
    Random split() { return Random(next()); }

    std::uint64_t next()
    {
        m_state += 0x9e3779b97f4a7c15U;
        std::uint64_t bits = m_state;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    /// A whole number from 0 to `bound` - 1.
    int below(std::int64_t bound)
    {
        return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(bound)) >> 32U);
    }

    /// A whole number from `low` to `high`, both included.
    int inRange(int low, int high) { return low + below(high - low + 1); }

    /// A number from 0 up to, but never, 1.
    double unit() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

    bool chance(double probability) { return unit() < probability; }
    double logUniform(LogRange range) { return range.at(unit()); }
    double exponential(double mean) { return -mean * std::log(1 - unit()); }

    template <class Range>
    const auto& pick(const Range& range)
    {
        return range[below(std::ssize(range))];
    }

    template <class Range>
    void shuffle(Range& range)
    {
        for (auto size = std::ssize(range); size > 1; --size) {
            std::swap(range[size - 1], range[below(size)]);
        }
    }

private:
    std::uint64_t m_state;
};

} // namespace rigroute
