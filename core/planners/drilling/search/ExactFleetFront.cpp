#include "planners/drilling/search/ExactFleetFront.h"

#include <bit>

namespace rigroute::drilling {
namespace {

/// Bit h - 1 stands for hole h.
using Holes = unsigned;

constexpr Holes only(int hole)
{
    return 1U << (hole - 1);
}

/// One rig's best routes through each set of holes (Held and Karp, 1962). A longer route may be the quicker,
/// by coming back to a pad less often, so there is a best one for each number of set-ups.
class RouteTable {
public:
    RouteTable(const Campaign& campaign, int rig)
        : m_campaign(campaign),
          m_ends(campaign.ends[rig]),
          m_holes(campaign.holeCount()),
          m_paths((std::size_t{1} << m_holes) * m_holes)
    {
        for (Holes set = 1; set < 1U << m_holes; ++set) {
            for (Holes left = set; left != 0; left &= left - 1) {
                if (const int last = std::countr_zero(left) + 1; campaign.rules.allows(last, rig)) {
                    m_paths[set * m_holes + last - 1] = pathsTo(last, set ^ only(last), true);
                }
            }
        }
    }

    /// From the start through a set of holes, and on to one more site.
    struct Path {
        Millimetres length;
        int setUps;
        int last;    ///< The last hole of the set.
        int earlier; ///< Which of the paths to that hole it continues.
    };

    std::vector<Path> routesThrough(Holes set) const { return pathsTo(m_ends.end, set, false); }

    Route holesOf(Path path, Holes set) const
    {
        Route route;
        for (; set != 0; set ^= only(route.front())) {
            route.insert(route.begin(), path.last);
            path = m_paths[set * m_holes + path.last - 1][path.earlier];
        }
        return route;
    }

private:
    std::vector<Path> pathsTo(int next, Holes set, bool isHole) const
    {
        std::vector<Path> paths;
        const auto offer = [&](Path path) {
            path.length += m_campaign.distances.leg(path.last, next);
            path.setUps +=
                isHole && m_campaign.balance == Balance::Finish ? m_campaign.pads.setUps(path.last, next) : 0;
            const auto beats = [](const Path& a, const Path& b) {
                return a.length <= b.length && a.setUps <= b.setUps;
            };
            if (std::ranges::none_of(paths, [&](const Path& other) { return beats(other, path); })) {
                std::erase_if(paths, [&](const Path& other) { return beats(path, other); });
                paths.push_back(path);
            }
        };
        if (set == 0) {
            offer({0, 0, m_ends.start, 0});
        }
        for (Holes left = set; left != 0; left &= left - 1) {
            const int last = std::countr_zero(left) + 1;
            if (!isHole || m_campaign.rules.rank(last) <= m_campaign.rules.rank(next)) {
                for (int index = 0; const Path& path : m_paths[set * m_holes + last - 1]) {
                    offer({path.length, path.setUps, last, index++});
                }
            }
        }
        return paths;
    }

    const Campaign& m_campaign;
    Ends m_ends;
    int m_holes;
    std::vector<std::vector<Path>> m_paths; ///< By set, then by its last hole.
};

/// A route that one rig could drive. Its balance term is its finish, or the square of its load: as the total
/// is fixed, the imbalance rises with the sum of those.
struct Option {
    Objectives<2> lengthAndBalance;
    Route route;
};

/// By set of holes.
std::vector<std::vector<Option>> optionsOf(const Campaign& campaign, int rig)
{
    const RouteTable routes(campaign, rig);
    std::vector<std::vector<Option>> options(std::size_t{1} << campaign.holeCount());
    for (Holes set = campaign.rules.allowsIdleRigs ? 0 : 1; set < options.size(); ++set) {
        for (const RouteTable::Path& path : routes.routesThrough(set)) {
            Route route = routes.holesOf(path, set);
            const Work work = campaign.work(route, rig);
            const auto load = static_cast<double>(work.load);
            const double balanceTerm =
                campaign.balance == Balance::Finish ? campaign.paces[rig].finish(work) : load * load;
            options[set].push_back({{static_cast<double>(work.length), balanceTerm}, std::move(route)});
        }
    }
    return options;
}

/// A split of a set of holes among the rigs so far: the last one's part and option, and the split before.
struct Share {
    Holes part;
    int option;
    int earlier;
};
using Shares = Archive<Share, 2>;

Shares sharesOf(Holes set, const std::vector<std::vector<Option>>& options, const std::vector<Shares>& before,
                Balance balance)
{
    Shares shares;
    for (Holes part = set;; part = (part - 1) & set) {
        for (int option = 0; option < std::ssize(options[part]); ++option) {
            const auto [length, balanceTerm] = options[part][option].lengthAndBalance;
            for (int earlier = 0; const Shares::Entry& rest : before[set ^ part].entries()) {
                const double both = balance == Balance::Finish ? std::max(balanceTerm, rest.objectives[1])
                                                               : balanceTerm + rest.objectives[1];
                shares.offer({length + rest.objectives[0], both}, {part, option, earlier++});
            }
        }
        if (part == 0) {
            return shares;
        }
    }
}

} // namespace

bool addExactFleetFront(const Campaign& campaign, PlanFront& front, const SearchClock& clock)
{
    const Holes all = (1U << campaign.holeCount()) - 1;
    std::vector<std::vector<std::vector<Option>>> options;
    std::vector<std::vector<Shares>> shares(
        1, std::vector<Shares>(all + 1)); // By the number of rigs, then by set.
    shares[0][0].offer({0, 0}, {});
    for (int rig = 0; rig < campaign.rigs; ++rig) {
        options.push_back(optionsOf(campaign, rig));
        shares.emplace_back(all + 1);
        for (Holes set = rig + 1 < campaign.rigs ? 0 : all; set <= all; ++set) {
            if (clock.isOver()) {
                return false;
            }
            shares[rig + 1][set] = sharesOf(set, options[rig], shares[rig], campaign.balance);
        }
    }

    for (int last = 0; last < shares.back()[all].size(); ++last) {
        Routes plan(campaign.rigs);
        Holes set = all;
        for (int rig = campaign.rigs - 1, index = last; rig >= 0; --rig) {
            const Share& share = shares[rig + 1][set].entries()[index].solution;
            plan[rig] = options[rig][share.part][share.option].route;
            set ^= share.part;
            index = share.earlier;
        }
        const Score score = campaign.score(plan);
        front.offer(score, std::move(plan));
    }
    return true;
}

} // namespace rigroute::drilling
