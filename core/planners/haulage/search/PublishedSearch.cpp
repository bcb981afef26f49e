#include "planners/haulage/search/PublishedSearch.h"

#include <cmath>
#include <numeric>

namespace rigroute::haulage {
namespace {

/// The indices up to `count`, in rising order of `key`.
std::vector<int> rankedBy(int count, const auto& key)
{
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    std::ranges::stable_sort(indices, {}, key);
    return indices;
}

/// Waste first, from the largest faces with the largest trucks. Then ore, a trip at a time, from the faces
/// that suit the blend best.
class Grasp {
public:
    Grasp(const Mine& mine, Random& random)
        : m_mine(mine),
          m_random(random),
          m_state(mine, Dispatch::idle(mine)),
          m_freeShovels(rankedBy(mine.shovelCount(), [&](int shovel) { return -mine.shovels[shovel].most; })),
          m_shovelGreed(1 - random.unit())
    {
    }

    IncrementalDispatch build()
    {
        fill(false);
        fill(true);
        return m_state;
    }

private:
    static int shortlist(const std::vector<int>& ranked, double greed)
    {
        return static_cast<int>(std::ceil(greed * static_cast<double>(ranked.size())));
    }

    bool wants(bool isOre) const
    {
        return m_state.blend().tonnes(isOre) < (isOre ? m_mine.ore : m_mine.waste).goal;
    }

    void fill(bool isOre)
    {
        const double greed = 1 - m_random.unit();
        const std::vector<int> trucks = rankedBy(
            m_mine.truckCount(), [&](int truck) { return (isOre ? 1 : -1) * m_mine.trucks[truck].payload; });
        std::vector<int> faces =
            rankedBy(m_mine.faceCount(), [&](int face) { return -m_mine.faces[face].most; });
        std::erase_if(faces, [&](int face) { return m_mine.faces[face].isOre != isOre; });
        while (!faces.empty() && wants(isOre)) {
            const int face = isOre ? drawOreFace(faces, greed, m_mine.trucks[trucks.front()].payload)
                                   : faces[m_random.below(shortlist(faces, greed))];
            if (m_state.dispatch().shovelAt[face] == none && !m_freeShovels.empty()) {
                const auto drawn =
                    m_freeShovels.begin() + m_random.below(shortlist(m_freeShovels, m_shovelGreed));
                m_state.setShovel(face, *drawn);
                m_freeShovels.erase(drawn);
            }
            do {
                const auto truck =
                    std::ranges::find_if(trucks, [&](int each) { return m_state.hasRoom(face, each); });
                if (truck == trucks.end()) {
                    std::erase(faces, face);
                    break;
                }
                m_state.addTrips(face, *truck, 1);
            } while (!isOre && wants(false));
        }
    }

    /// The chance of each is in inverse proportion to its rank.
    int drawOreFace(std::vector<int>& faces, double greed, double payload)
    {
        std::vector<double> costs(m_mine.faces.size());
        for (const int face : faces) {
            Blend blend = m_state.blend();
            blend.add(face, payload);
            costs[face] = blend.qualityCost();
        }
        std::ranges::stable_sort(faces, {}, [&](int face) { return costs[face]; });
        int rank = 0;
        do {
            rank = m_random.below(shortlist(faces, greed));
        } while (!m_random.chance(1.0 / (rank + 1)));
        return faces[rank];
    }

    const Mine& m_mine;
    Random& m_random;
    IncrementalDispatch m_state;
    std::vector<int> m_freeShovels;
    double m_shovelGreed;
};

} // namespace

Dispatch PublishedOperators::construct(Random& random) const
{
    IncrementalDispatch state = Grasp(m_mine, random).build();
    descend(state, random);
    return state.dispatch();
}

void PublishedOperators::shake(Dispatch& dispatch, int kind, Random& random) const
{
    IncrementalDispatch state(m_mine, dispatch);
    state.takeAny(kind, random);
    dispatch = state.dispatch();
}

bool PublishedOperators::explore(const Dispatch& dispatch, int kind, Front& front) const
{
    IncrementalDispatch state(m_mine, dispatch);
    bool found = front.offer(state.penalisedScore(), dispatch);
    for (const Step& step : state.steps(kind)) {
        state.take(step);
        if (const Score score = state.penalisedScore(); front.wouldAccept(score)) {
            found = front.offer(score, state.dispatch());
        }
        state.undo();
    }
    return found;
}

/// Variable neighbourhood descent, with the neighbourhoods in a random order.
void PublishedOperators::descend(IncrementalDispatch& state, Random& random) const
{
    constexpr double leastGain = 1e-4; // More than rounding, so that the descent ends.
    std::array kinds{0, 1, 2, 3, 4, 5};
    random.shuffle(kinds);
    for (std::size_t turn = 0; turn < kinds.size() && !m_clock.isOver();) {
        std::optional<Step> best;
        double least = state.fitness() - leastGain;
        for (const Step& step : state.steps(kinds[turn])) {
            state.take(step);
            if (const double fitness = state.fitness(); fitness < least) {
                least = fitness;
                best = step;
            }
            state.undo();
        }
        if (best) {
            state.take(*best);
        }
        turn = best ? 0 : turn + 1;
    }
}

/// Path relinking: moves one shovel after another to where the guide has it, with its trips, and returns the
/// best plan on the way.
IncrementalDispatch PublishedOperators::relinked(const Dispatch& start, const Dispatch& guide) const
{
    IncrementalDispatch walker(m_mine, start);
    std::optional<IncrementalDispatch> best;
    while (true) {
        std::optional<std::pair<double, Step>> next;
        const std::vector<int>& shovelAt = walker.dispatch().shovelAt;
        for (int face = 0; face < m_mine.faceCount(); ++face) {
            const auto now = std::ranges::find(shovelAt, guide.shovelAt[face]);
            if (guide.shovelAt[face] == none || guide.shovelAt[face] == shovelAt[face] ||
                now == shovelAt.end()) {
                continue;
            }
            const Step step{Step::Kind::Load, {static_cast<int>(now - shovelAt.begin())}, {face}};
            walker.take(step);
            if (!next || walker.fitness() < next->first) {
                next = {walker.fitness(), step};
            }
            walker.undo();
        }
        if (!next) {
            return best.value_or(walker);
        }
        walker.take(next->second);
        if (!best || walker.fitness() < best->fitness()) {
            best = walker;
        }
    }
}

Individual<Dispatch, 3> PublishedOperators::evaluated(const Dispatch& dispatch)
{
    const Score score = IncrementalDispatch(m_mine, dispatch).penalisedScore();
    m_front.offer(score, dispatch);
    return {score, dispatch};
}

PublishedOperators::Population PublishedOperators::initialPopulation()
{
    Population all;
    while (all.empty() || (std::ssize(all) < populationSize && !m_clock.isOver())) {
        all.push_back(evaluated(construct(m_random)));
    }
    return all;
}

PublishedOperators::Population PublishedOperators::offspring(const Population& parents)
{
    // Coelho et al. (2012) give neither figure.
    constexpr double mutationRate = 0.5;
    constexpr double descentRate = 0.3;
    Population children;
    while (std::ssize(children) < populationSize && !m_clock.isOver()) {
        const Dispatch& a = m_random.pick(parents).genome;
        const Dispatch& b = m_random.pick(parents).genome;
        IncrementalDispatch child =
            std::ranges::min({relinked(a, b), relinked(b, a)}, {}, &IncrementalDispatch::fitness);
        if (m_random.chance(mutationRate)) {
            child.takeAny(m_random.below(kindCount), m_random);
        }
        if (m_random.chance(descentRate)) {
            descend(child, m_random);
        }
        children.push_back(evaluated(child.dispatch()));
    }
    return children;
}

} // namespace rigroute::haulage
