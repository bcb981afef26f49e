#include "planners/drilling/search/local/Transfers.h"

namespace rigroute::drilling {
namespace {

constexpr int longestGiven = 5;       // Holes in a string.
constexpr int longestReturned = 3;    // Holes in the string that is given in return.
constexpr std::size_t neighbours = 6; // Beside which a string may go.
constexpr double mostLegsAdded = 2;   // By a transfer that is worth listing.

/// A hole's two leg ends are an odd number and the even one after it.
int otherEndAtHole(int legEnd)
{
    return legEnd % 2 == 1 ? legEnd + 1 : legEnd - 1;
}

bool isAtHole(const RewiredRoutes& routes, int legEnd)
{
    return routes.siteAt(RewiredRoutes::positionAt(legEnd)) != depot;
}

/// The transfers that join the leg end `first`, where a string begins, to `place` on another route. Their
/// lengths are estimates, and their changes are not set.
void addTransfers(const RewiredRoutes& routes, int first, int place, Millimetres mostAdded,
                  std::vector<Transfer>& transfers)
{
    const int behind = first ^ 1;
    const int returned = place ^ 1;
    const Millimetres opening =
        routes.lengthBetween(first, place) - routes.legLength(first) - routes.legLength(place);
    const auto sideOf = [](int one, int other) {
        return Transfer::Side{std::min(one, other) / 2, std::max(one, other) / 2};
    };
    const Millimetres returning = routes.lengthBetween(behind, returned);
    for (int given = 1, last = otherEndAtHole(first); given <= longestGiven; ++given) {
        const int ahead = last ^ 1;
        const Millimetres opened = opening - routes.legLength(last);
        if (const Millimetres added =
                opened + routes.lengthBetween(last, returned) + routes.lengthBetween(behind, ahead);
            added <= mostAdded) {
            transfers.push_back({added,
                                 {sideOf(first, last), sideOf(place, place)},
                                 {{{first, place}, {last, returned}, {behind, ahead}, {behind, ahead}}}});
        }
        for (int count = 1, entry = returned; count <= longestReturned && isAtHole(routes, entry); ++count) {
            const int exit = otherEndAtHole(entry);
            entry = exit ^ 1;
            const Millimetres rest = opened + routes.lengthBetween(last, entry) - routes.legLength(exit);
            const Millimetres straight = returning + routes.lengthBetween(ahead, exit);
            const Millimetres turned =
                routes.lengthBetween(behind, exit) + routes.lengthBetween(ahead, returned);
            if (const Millimetres added = rest + std::min(straight, turned); added <= mostAdded) {
                const auto [toBehind, toAhead] =
                    straight <= turned ? std::pair(returned, exit) : std::pair(exit, returned);
                transfers.push_back(
                    {added,
                     {sideOf(first, last), sideOf(place, exit)},
                     {{{first, place}, {last, entry}, {behind, toBehind}, {ahead, toAhead}}}});
            }
        }
        if (!isAtHole(routes, ahead)) {
            break;
        }
        last = otherEndAtHole(ahead);
    }
}

/// A transfer is found from each of its ends, so this also drops repeats. It leaves the sides in the routes'
/// order.
void keepCheapest(std::vector<Transfer>& transfers, int count)
{
    for (Transfer& transfer : transfers) {
        if (transfer.sides[0].firstLeg > transfer.sides[1].firstLeg) {
            std::swap(transfer.sides[0], transfer.sides[1]);
        }
    }
    const auto key = [](const Transfer& transfer) {
        const auto& [one, other] = transfer.sides;
        return std::tuple(transfer.added, one.firstLeg, one.lastLeg, other.firstLeg, other.lastLeg);
    };
    std::ranges::stable_sort(transfers, {}, key);
    transfers.erase(std::ranges::unique(transfers, {}, key).begin(), transfers.end());
    transfers.resize(std::min<std::size_t>(transfers.size(), count));
}

/// Sets the exact changes. False if a rig would get a hole that it may not drill.
bool measure(Transfer& transfer, RewiredRoutes& routes, const DrillRules& rules)
{
    transfer.make(routes);
    transfer.added = 0;
    for (auto* side = transfer.sides.data(); const RewiredRoutes::Chain& chain : routes.trace()) {
        side->rig = chain.route;
        side->change = chain.work - routes.works()[chain.route];
        transfer.added += side++->change.length;
    }
    routes.restore();
    for (int from = 0; from < 2; ++from) {
        for (int leg = transfer.sides[from].firstLeg; leg < transfer.sides[from].lastLeg; ++leg) {
            if (!rules.allows(routes.siteAt(leg + 1), transfer.sides[1 - from].rig)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

bool Transfer::overlaps(const Transfer& other) const
{
    return std::ranges::any_of(sides, [&](const Side& own) {
        return std::ranges::any_of(other.sides, [&](const Side& theirs) {
            return own.firstLeg <= theirs.lastLeg && theirs.firstLeg <= own.lastLeg;
        });
    });
}

void Transfer::make(RewiredRoutes& routes) const
{
    for (const auto& [one, other] : joins) {
        routes.join(one, other);
    }
}

std::vector<Transfer> cheapestTransfers(const SearchContext& context, RewiredRoutes& routes, int count)
{
    const Campaign& campaign = context.campaign();
    auto mostAdded = static_cast<Millimetres>(mostLegsAdded * context.spacing());
    std::vector<Transfer> transfers;
    for (int hole = 1; hole <= campaign.holeCount(); ++hole) {
        const int position = routes.positionOf(hole);
        for (const int neighbour : context.neighbours(hole, neighbours)) {
            const int beside = routes.positionOf(neighbour);
            for (int sides = 0; sides < 4 && routes.routeAt(beside) != routes.routeAt(position); ++sides) {
                addTransfers(routes, 2 * position - sides % 2, 2 * beside - sides / 2, mostAdded, transfers);
            }
        }
        if (std::ssize(transfers) > 3 * count) {
            keepCheapest(transfers, count);
            mostAdded = std::ssize(transfers) == count ? transfers.back().added : mostAdded;
        }
    }
    keepCheapest(transfers, count);
    std::vector<Transfer> allowed;
    for (Transfer& transfer : transfers) {
        if (measure(transfer, routes, campaign.rules)) {
            allowed.push_back(transfer);
        }
    }
    std::ranges::stable_sort(allowed, {}, &Transfer::added);
    return allowed;
}

} // namespace rigroute::drilling
