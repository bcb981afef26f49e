// How soon the default search has a front to show, and how soon it obeys Stop.

#include "planners/drilling/search/FrontSearch.h"
#include "support/Shapes.h"

#include <cstdio>
#include <thread>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

double shortestEvenPlan(const PlanFront& front, const Campaign& campaign)
{
    const auto isEven = [&](const Plan& plan) {
        return plan.objectives[byImbalance] <= 0.05 * campaign.meanMetres();
    };
    const auto found = std::ranges::find_if(front.entries(), isEven);
    return found == front.entries().end() ? infinity : found->objectives[byDistance];
}

} // namespace

int main()
{
    std::puts("holes rigs  first front, s  at 0.2 s: plans, gap to the end at 5% imbalance  slowest stop, s");
    for (const auto& [holes, rigs] : {std::pair{49, 3}, {200, 5}, {2000, 10}}) {
        const Campaign campaign = randomCampaign(holes, rigs, 1);
        const SearchClock clock({}, {});
        double first = infinity;
        const PlanFront last =
            searchFront(campaign, {.limits = {.seconds = 5}}, {}, {}, [&](const PlanFront&) {
                first = std::min(first, clock.elapsed());
            }).front;
        const PlanFront early = searchFront(campaign, {.limits = {.seconds = 0.2}}, {}).front;
        double slowest = 0;
        for (int trial = 1; trial <= 10; ++trial) {
            const std::stop_source source;
            double stopped = 0;
            const std::jthread stopper([&] {
                std::this_thread::sleep_for(std::chrono::milliseconds(47 * trial));
                stopped = clock.elapsed();
                source.request_stop();
            });
            searchFront(campaign, {.limits = {.seconds = 100}}, {.stop = source.get_token()});
            slowest = std::max(slowest, clock.elapsed() - stopped);
        }
        std::printf("%5d %4d %15.3f %16d %30.1f%% %16.3f\n", holes, rigs, first, early.size(),
                    100 * (shortestEvenPlan(early, campaign) / shortestEvenPlan(last, campaign) - 1),
                    slowest);
    }
}
