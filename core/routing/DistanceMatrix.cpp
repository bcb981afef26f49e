#include "routing/DistanceMatrix.h"

#include <iterator>

namespace rigroute {

DistanceMatrix DistanceMatrix::straightLines(std::span<const Point> sites)
{
    DistanceMatrix matrix(static_cast<int>(sites.size()));
    for (int from = 0; from < matrix.size(); ++from) {
        for (int to = 0; to < matrix.size(); ++to) {
            matrix.set(from, to, toMillimetres(distance(sites[from], sites[to])));
        }
    }
    return matrix;
}

void DistanceMatrix::setBothWays(int a, int b, Millimetres length)
{
    set(a, b, length);
    set(b, a, length);
}

bool DistanceMatrix::isSymmetric() const
{
    for (int a = 0; a < m_size; ++a) {
        for (int b = 0; b < a; ++b) {
            if ((*this)(a, b) != (*this)(b, a)) {
                return false;
            }
        }
    }
    return true;
}

DistanceMatrix DistanceMatrix::transposed() const
{
    DistanceMatrix other(m_size);
    for (int from = 0; from < m_size; ++from) {
        for (int to = 0; to < m_size; ++to) {
            other.set(to, from, (*this)(from, to));
        }
    }
    return other;
}

std::vector<std::vector<int>> DistanceMatrix::neighbours(int count, int yards) const
{
    std::vector<std::vector<int>> lists(m_size);
    std::vector<std::pair<Millimetres, int>> others;
    for (int site = 0; site < m_size; ++site) {
        others.clear();
        for (int other = 1; other < m_size - yards; ++other) {
            if (other != site) {
                others.emplace_back((*this)(site, other) + (*this)(other, site), other);
            }
        }
        const auto last = others.begin() + std::min<std::ptrdiff_t>(count, std::ssize(others));
        std::ranges::partial_sort(others, last);
        std::transform(others.begin(), last, std::back_inserter(lists[site]),
                       [](auto p) { return p.second; });
    }
    return lists;
}

} // namespace rigroute
