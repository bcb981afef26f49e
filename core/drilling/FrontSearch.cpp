#include "FrontSearch.h"

#include "ExactFront.h"
#include "MemeticBreeder.h"
#include "NeighbourhoodSearch.h"
#include "PadBundles.h"

namespace rigroute {
namespace {

/// Up to here, the proof takes a few hundredths of a second with any number of rigs.
int mostHolesProvenByDefault(const Campaign& campaign)
{
    return isPapersModel(campaign) ? 14 : 11;
}

SearchLimits limitsOf(const SearchSettings& settings)
{
    const bool needsDefault = settings.algorithm == Algorithm::Nsga2 && !settings.limits.isSet();
    return needsDefault ? SearchLimits{.generations = GeneticSettings::generations} : settings.limits;
}

class Search {
public:
    Search(const Campaign& campaign, const SearchSettings& settings, const Job& job, PlanFront start,
           const FrontListener& listener)
        : m_campaign(campaign),
          m_settings(settings),
          m_job(job),
          m_listener(listener),
          m_clock(limitsOf(settings), job),
          m_random(settings.seed),
          m_front(std::move(start))
    {
    }

    SearchOutcome run() &&
    {
        const Algorithm algorithm = m_settings.algorithm;
        bool isProven = false;
        if (algorithm == Algorithm::Exact ||
            (algorithm == Algorithm::Memetic &&
             m_campaign.holeCount() <= mostHolesProvenByDefault(m_campaign))) {
            isProven = addExactFront(m_campaign, m_front, m_clock);
        } else if (algorithm == Algorithm::Memetic) {
            runMemetic();
        } else if (algorithm == Algorithm::Nsga2) {
            runPublished();
        } else {
            runNeighbourhoods();
        }
        return {std::move(m_front), isProven};
    }

private:
    bool goesOn(int finished, double ownShare)
    {
        const bool goes = m_clock.goesOn(finished, ownShare);
        if (m_clock.isTimeToShow() && m_listener) {
            m_listener(m_front);
        }
        return goes;
    }

    void runMemetic()
    {
        const Surroundings surroundings(m_campaign);
        MemeticBreeder breeder(surroundings, m_front, m_random, m_clock, m_job);
        int generation = 0;
        nsga2(breeder, MemeticBreeder::populationSize,
              [&](const auto&) { return goesOn(generation++, breeder.exhaustion()); });
    }

    void runPublished()
    {
        PublishedBreeder breeder(m_campaign, m_settings.genetic, m_front, m_random);
        int generation = 0;
        const auto last = nsga2(breeder, m_settings.genetic.population, [&](const auto& population) {
            if (m_clock.isTimeToShow() && m_listener) {
                m_listener(PublishedBreeder::frontOf(population));
            }
            return m_clock.goesOn(generation++, 0);
        });
        m_front.merge(PublishedBreeder::frontOf(last));
    }

    /// For these searches, a generation is a hundred scans of a neighbourhood.
    void runNeighbourhoods()
    {
        constexpr int constructions = 100;
        constexpr int scansPerGeneration = 100;
        constexpr double fruitlessScans = 2000;
        const Surroundings surroundings(m_campaign);
        CampaignMoves moves(surroundings);
        buildInitialSet(moves, m_front, constructions, m_random, [this] { return goesOn(0, 0); });
        int scans = 0;
        if (m_settings.algorithm == Algorithm::TwoPhasePls) {
            paretoLocalSearch(moves, m_front, m_random,
                              [&] { return goesOn(scans++ / scansPerGeneration, 0); });
            return;
        }
        int failures = 0;
        movns(moves, m_front, m_random, [&](bool found) {
            failures = found ? 0 : failures + 1;
            return goesOn(scans++ / scansPerGeneration, failures / fruitlessScans);
        });
    }

    const Campaign& m_campaign;
    const SearchSettings& m_settings;
    const Job& m_job;
    const FrontListener& m_listener;
    SearchClock m_clock;
    Random m_random;
    PlanFront m_front;
};

} // namespace

SearchOutcome searchFront(const Campaign& campaign, const SearchSettings& settings, const Job& job,
                          PlanFront start, const FrontListener& listener)
{
    if (!campaign.rules.keepsPadsTogether) {
        return Search(campaign, settings, job, std::move(start), listener).run();
    }
    const PadBundles pads(campaign);
    const FrontListener unbundling = [&](const PlanFront& front) { listener(pads.unbundle(front)); };
    const SearchOutcome outcome =
        Search(pads.bundled(), settings, job, pads.bundle(start), listener ? unbundling : listener).run();
    return {pads.unbundle(outcome.front), outcome.isProven};
}

} // namespace rigroute
