#include "planners/tour/search/ArrayTour.h"

#include <utility>

namespace rigroute::tour {

ArrayTour::ArrayTour(const Order& order) : m_points(order), m_places(order.size())
{
    for (int place = 0; place < size(); ++place) {
        m_places[m_points[place]] = place;
    }
}

void ArrayTour::reverse(int first, int last)
{
    int low = m_places[m_isMirrored ? last : first];
    int high = m_places[m_isMirrored ? first : last];
    int count = wrapped(high - low) + 1;
    // Reversing all the rest instead gives the same tour, read in the other direction.
    if (2 * count > size()) {
        high = wrapped(std::exchange(low, (high + 1) % size()) - 1);
        count = size() - count;
        m_isMirrored = !m_isMirrored;
    }
    for (int swaps = count / 2; swaps > 0;) {
        const int run = std::min({swaps, size() - low, high + 1});
        for (int i = 0; i < run; ++i) {
            const int a = m_points[low + i];
            const int b = m_points[high - i];
            m_places[m_points[low + i] = b] = low + i;
            m_places[m_points[high - i] = a] = high - i;
        }
        swaps -= run;
        low = low + run == size() ? 0 : low + run;
        high = wrapped(high - run);
    }
}

void ArrayTour::flip(int first, int last)
{
    reverse(first, last);
    m_flips.emplace_back(first, last);
}

void ArrayTour::swapStretches(int first, int last, int otherLast)
{
    const int otherFirst = next(last);
    flip(first, otherLast);
    // NOLINTBEGIN(readability-suspicious-call-argument): both parts now run backwards
    flip(otherLast, otherFirst);
    flip(last, first);
    // NOLINTEND(readability-suspicious-call-argument)
}

void ArrayTour::undoTo(std::size_t flipCount)
{
    for (; m_flips.size() > flipCount; m_flips.pop_back()) {
        reverse(m_flips.back().second, m_flips.back().first);
    }
}

Order ArrayTour::order() const
{
    Order points{0};
    while (std::ssize(points) < size()) {
        points.push_back(next(points.back()));
    }
    return points;
}

} // namespace rigroute::tour
