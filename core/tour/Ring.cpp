#include "Ring.h"

#include <utility>

namespace rigroute::tour {

Ring::Ring(const Order& order) : m_points(order), m_places(order.size())
{
    for (int place = 0; place < size(); ++place) {
        m_places[m_points[place]] = place;
    }
}

void Ring::reverse(int first, int last)
{
    int low = m_places[m_isMirrored ? last : first];
    int high = m_places[m_isMirrored ? first : last];
    int count = wrapped(high - low) + 1;
    // Turning all the rest instead gives the same tour, seen from the other side.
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

void Ring::turn(int first, int last)
{
    reverse(first, last);
    m_turns.emplace_back(first, last);
}

void Ring::trade(int first, int last, int otherLast)
{
    const int otherFirst = next(last);
    turn(first, otherLast);
    // NOLINTBEGIN(readability-suspicious-call-argument): both parts now run backwards
    turn(otherLast, otherFirst);
    turn(last, first);
    // NOLINTEND(readability-suspicious-call-argument)
}

void Ring::takeBackTo(std::size_t turnCount)
{
    for (; m_turns.size() > turnCount; m_turns.pop_back()) {
        reverse(m_turns.back().second, m_turns.back().first);
    }
}

Order Ring::order() const
{
    Order points{0};
    while (std::ssize(points) < size()) {
        points.push_back(next(points.back()));
    }
    return points;
}

} // namespace rigroute::tour
