#include "planners/drilling/bound/HoleClusters.h"

namespace rigroute::drilling {

HoleClusters::HoleClusters(const SpanningTree& tree, const DistanceMatrix& distances)
    : m_clusters(tree.parents.size())
{
    std::vector<std::pair<Millimetres, int>> legs;
    for (const int hole : tree.children()) {
        legs.emplace_back(distances(hole, tree.parents[hole]), hole);
    }
    std::ranges::sort(legs);

    std::vector<Millimetres> longestWithin(m_clusters.size());
    std::vector<int> above = indexList(static_cast<int>(m_clusters.size() + legs.size()));
    const auto largestAround = [&above](int cluster) {
        while (above[cluster] != cluster) {
            cluster = above[cluster] = above[above[cluster]];
        }
        return cluster;
    };
    for (const auto& [length, hole] : legs) {
        const auto joined = static_cast<int>(m_clusters.size());
        for (const int part : {largestAround(hole), largestAround(tree.parents[hole])}) {
            m_clusters[part] = {joined, static_cast<double>(length - longestWithin[part])};
            above[part] = joined;
        }
        m_clusters.emplace_back();
        longestWithin.push_back(length);
    }
}

std::vector<double> HoleClusters::spread(std::vector<double> values) const
{
    constexpr double most = 4; // The ends of many rigs may all fall in one cluster.
    const std::size_t sites = values.size();
    const std::size_t whole = m_clusters.size() - 1;
    values.resize(m_clusters.size());
    for (std::size_t cluster = 1; cluster < whole; ++cluster) {
        values[m_clusters[cluster].parent] += values[cluster];
    }
    values[whole] = 0;
    for (std::size_t cluster = whole - 1; cluster > 0; --cluster) {
        values[cluster] = values[m_clusters[cluster].parent] +
                          m_clusters[cluster].margin * std::clamp(values[cluster], -most, most);
    }
    values.resize(sites);
    return values;
}

} // namespace rigroute::drilling
