#include "Constructions.h"

#include <algorithm>
#include <numeric>

namespace rigroute::tour {

Candidates nearestOf(const DistanceMatrix& distances, int count)
{
    Candidates lists(distances.size());
    std::vector<int> others;
    for (int point = 0; point < distances.size(); ++point) {
        others.resize(distances.size());
        std::iota(others.begin(), others.end(), 0);
        others.erase(others.begin() + point);
        const auto last = others.begin() + std::min<std::ptrdiff_t>(count, std::ssize(others));
        std::ranges::partial_sort(others, last, {},
                                  [&](int other) { return std::pair(distances(point, other), other); });
        lists[point].assign(others.begin(), last);
    }
    return lists;
}

Order nearestNeighbour(const DistanceMatrix& distances, Order start, double greed, Random& random)
{
    std::vector<int> left(distances.size());
    std::iota(left.begin(), left.end(), 0);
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

    // Each point starts as a path of its own. Only a path's two ends still know of it.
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
    Order order(count);
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    return order;
}

} // namespace rigroute::tour
