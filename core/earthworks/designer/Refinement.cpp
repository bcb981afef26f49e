#include "earthworks/designer/Refinement.h"

#include "earthworks/PadPaths.h"
#include "earthworks/designer/Spacing.h"
#include "earthworks/designer/Star.h"

namespace rigroute::designer {
namespace {

void findBlockedPads(Draft& draft)
{
    std::vector<Line> gates(draft.pads.size());
    for (const DraftRoad& road : draft.roads) {
        for (const int index : {road.fromPad, road.toPad}) {
            DraftPad& pad = draft.pads[index];
            const Line collars = pad.collars();
            // A gate that is itself too near a collar is moved off it by another rule.
            if (!pathAcross(pad.square, road.gateOn(index), road.gateOn(index), collars)) {
                continue;
            }
            for (const Point other : gates[index]) {
                pad.needsLane = pad.needsLane || !pathAcross(pad.square, other, road.gateOn(index), collars);
            }
            gates[index].push_back(road.gateOn(index));
        }
    }
}

class Refiner {
public:
    Refiner(Draft& draft, const Landscape& land, const Job& job)
        : m_draft(draft),
          m_land(land),
          m_job(job.quiet()),
          m_colours(draft.pads.size()),
          m_states(draft.pads.size()),
          m_models(job.threadCount())
    {
        for (const DraftRoad& road : draft.roads) {
            m_colours[road.toPad] = !m_colours[road.fromPad];
        }
    }

    /// Improves each star that broke a rule by more than `excess` metres when it was last seen.
    void improveAll(double strictness, int steps, double excess = -1)
    {
        // No road joins two pads of one colour, so all the stars of a colour can be improved at once.
        for (const bool colour : {false, true}) {
            std::vector<bool> isMoving(m_colours.size());
            for (std::size_t pad = 0; pad < isMoving.size(); ++pad) {
                isMoving[pad] = m_colours[pad] == colour && m_states[pad].excess > excess;
            }
            const Snapshot before(m_draft, isMoving);
            m_job.forEach(static_cast<int>(isMoving.size()), [&](int pad, int worker) {
                m_job.throwIfStopped();
                if (isMoving[pad]) {
                    improved(Star(m_land, before, pad, strictness), steps, m_states[pad], m_models[worker])
                        .storeIn(m_draft);
                }
            });
        }
    }

    /// Returns its cost.
    double improveOne(int pad, double strictness, int steps)
    {
        m_job.throwIfStopped();
        std::vector<bool> isMoving(m_colours.size());
        isMoving[pad] = true;
        const Snapshot before(m_draft, isMoving);
        improved(Star(m_land, before, pad, strictness), steps, m_states[pad], m_models.front())
            .storeIn(m_draft);
        return m_models.front().front().cost();
    }

private:
    struct State {
        double damping = 1;
        double excess = 0;
    };

    /// Levenberg-Marquardt steps.
    static StarShape improved(const Star& star, int steps, State& state,
                              std::array<QuadraticModel, 2>& models)
    {
        constexpr double longestStep = 3;
        constexpr double leastSaving = 0.5;
        auto& [model, trialModel] = models;
        StarShape shape = star.start();
        star.describe(shape, model);

        double travelled = 0;
        for (int count = 0; count < steps && travelled < Clearances::reach; ++count) {
            std::vector<double> change = model.step(state.damping);
            const double largest =
                std::abs(std::ranges::max(change, {}, [](double value) { return std::abs(value); }));
            for (double& value : change) {
                value *= longestStep / std::max(largest, longestStep);
            }
            StarShape trial = shape;
            trial.move(change);
            star.describe(trial, trialModel);
            const double saving = model.cost() - trialModel.cost();
            if (!(saving > 0)) {
                state.damping = std::min(state.damping * 4, 1e6);
                continue;
            }
            shape = std::move(trial);
            std::swap(model, trialModel);
            travelled += std::min(largest, longestStep);
            state.damping = std::max(state.damping * (largest > longestStep ? 1.5 : 0.4), 0.02);
            if (saving < leastSaving && state.damping < 10) {
                break;
            }
        }
        state.excess = model.worstExcess();
        return shape;
    }

    Draft& m_draft;
    const Landscape& m_land;
    Job m_job;
    std::vector<bool> m_colours;
    std::vector<State> m_states;
    std::vector<std::array<QuadraticModel, 2>> m_models; ///< By worker.
};

constexpr double strictest = 10'000;

/// Readies the draft for the round that is `share` of the way through, and returns that round's strictness.
double beginRound(Draft& draft, const Landscape& land, double share, double loosest)
{
    // Gates first move freely, and new nodes would disturb the last rounds.
    if (share > 0.2) {
        findBlockedPads(draft);
    }
    for (DraftRoad& road : draft.roads) {
        if (share < 0.85 && !road.isHeld) {
            respace(road.nodes, nodeSpacing(land.rules));
        }
    }
    return loosest * std::pow(strictest / loosest, share * std::sqrt(share));
}

} // namespace

void refine(Draft& draft, const Landscape& land, const Job& job)
{
    // Loose rules let a road find its place, and strict ones then hold it to the limits.

    constexpr int rounds = 24;
    constexpr int stepsInRound = 5;
    constexpr double loosest = 30;
    constexpr int extraRounds = 16;
    constexpr double harmless = 0.04; // Metres. The draft keeps further than this inside each limit.

    Refiner refiner(draft, land, job);
    for (int round = 0; round < rounds; ++round) {
        refiner.improveAll(beginRound(draft, land, round / (rounds - 1.0), loosest), stepsInRound);
        job.report((round + 1.0) / rounds);
    }
    for (int round = 1; round <= extraRounds; ++round) {
        refiner.improveAll(strictest * (1 + round), 3 * stepsInRound, harmless);
    }
}

double refineStar(Draft& draft, int pad, double loosest, const Landscape& land, const Job& job)
{
    constexpr int rounds = 32;
    constexpr int stepsInRound = 8;
    constexpr int lastRounds = 6;

    Refiner refiner(draft, land, job);
    for (int round = 0; round < rounds; ++round) {
        refiner.improveOne(pad, beginRound(draft, land, round / (rounds - 1.0), loosest), stepsInRound);
    }
    for (int round = 1; round <= lastRounds; ++round) {
        refiner.improveOne(pad, strictest * (1 + round), 3 * stepsInRound);
    }
    return refiner.improveOne(pad, strictest, 0);
}

} // namespace rigroute::designer
