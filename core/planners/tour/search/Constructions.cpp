#include "planners/tour/search/Constructions.h"

#include <algorithm>

namespace rigroute::tour {

Candidates nearestOf(const DistanceMatrix& distances, int count)
{
    Candidates lists(distances.size());
    for (int point = 0; point < distances.size(); ++point) {
        std::vector<int> others = indexList(distances.size());
        others.erase(others.begin() + point);
        lists[point] =
            nearestFirst(std::move(others), count, [&](int other) { return distances(point, other); });
    }
    return lists;
}

Order nearestNeighbour(const DistanceMatrix& distances, Order start, double greed, Random& random)
{
    std::vector<int> left = indexList(distances.size());
    for (const int point : start) {
        std::erase(left, point);
    }
    while (!left.empty()) {
        const auto next = random.chance(greed)
                              ? std::ranges::min_element(
                                    left, {}, [&](int point) { return distances(start.back(), point); })
                              : left.begin() + random.below(std::ssize(left));
        start.push_back(*next);
        left.erase(next);
    }
    return start;
}

Order savings(const DistanceMatrix& distances)
{
    const int count = distances.size();
    const bool isSymmetric = distances.isSymmetric();
    struct Saving {
        Length loss;
        int from;
        int to;
    };
    std::vector<Saving> all;
    for (int from = 1; from < count; ++from) {
        for (int to = isSymmetric ? from + 1 : 1; to < count; ++to) {
            all.push_back({distances(from, to) - distances(from, depot) - distances(depot, to), from, to});
        }
    }
    std::ranges::sort(all, {}, [](const Saving& each) { return std::tie(each.loss, each.from, each.to); });

    // Each point starts as a path of its own. pathOf is kept up to date only for a path's two ends.
    std::vector<Order> paths(count);
    std::vector<int> pathOf(count);
    for (int point = 1; point < count; ++point) {
        paths[pathOf[point] = point] = {point};
    }
    int last = 1;
    for (const auto& [loss, from, to] : all) {
        Order& head = paths[pathOf[from]];
        Order& tail = paths[pathOf[to]];
        const auto isEnd = [isSymmetric](const Order& path, int point, bool isBack) {
            return !path.empty() && ((isBack ? path.back() : path.front()) == point ||
                                     (isSymmetric && (isBack ? path.front() : path.back()) == point));
        };
        if (&head == &tail || !isEnd(head, from, true) || !isEnd(tail, to, false)) {
            continue;
        }
        if (head.back() != from) {
            std::ranges::reverse(head);
        }
        if (tail.front() != to) {
            std::ranges::reverse(tail);
        }
        head.insert(head.end(), tail.begin(), tail.end());
        tail = {};
        last = pathOf[head.back()] = pathOf[from];
    }
    Order order = count > 1 ? paths[last] : Order();
    order.insert(order.begin(), depot);
    return order;
}

Order randomOrder(int count, Random& random)
{
    Order order = indexList(count);
    random.shuffle(order);
    return order;
}

} // namespace rigroute::tour
