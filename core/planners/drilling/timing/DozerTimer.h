#pragma once

#include "planners/drilling/timing/Legs.h"

namespace rigroute::drilling {

/// Times the dozers' work. They prepare one leg after another, outward from what is built, and drive only
/// on that. Each leg goes to the dozer that can start it first. No dozer waits for a rig.
class DozerTimer {
public:
    DozerTimer(const TimedCampaign& campaign, const WorkNetwork& network);

    /// For each leg, when its whole way and its pad are ready. `tasks` gets the work, if it is given.
    const std::vector<double>& run(const Legs& legs, const DozerOrder& order,
                                   std::vector<DozerTask>* tasks = nullptr);
    /// Adds what a way still lacks to the last run.
    void add(const WorkNetwork::Way& way);

private:
    using Way = WorkNetwork::Way;
    static constexpr int none = -1;

    /// A node, with the road by which it was first reached.
    struct Node {
        int parent = none;
        int depth = none; ///< None until it is reached.
        double span = 0;
        SeasonSet seasons = 0;
        double reachedAt = 0;
    };
    struct Dozer {
        int node;
        Point at;
        double isFree = 0;
    };
    enum class Progress : std::uint8_t { Waiting, Asked, Ready };

    void reset(const Legs& legs);
    void fitToNetwork();
    bool isReached(int node) const { return m_nodes[node].depth != none; }
    void reach(int child, int parent, double span, SeasonSet seasons, double time);
    int farEnd(WorkNetwork::Step step) const;
    void buildFromHome(const Legs::Leg& leg);
    void prepare(const Legs& legs, int leg);
    void complete(const Legs& legs, int leg);
    double build(const Way& way, int node, std::size_t firstStep);
    DozerTask taskFor(int dozer, WorkNetwork::Step step, int node, double earliest) const;

    const TimedCampaign& m_campaign;
    const WorkNetwork& m_network;
    std::vector<Node> m_nodes; ///< The network's, one place on. The first is the dozers' start.
    std::vector<int> m_reached;
    std::vector<double> m_builtAt; ///< By piece. Negative until it is built.
    std::vector<int> m_built;
    std::vector<Dozer> m_dozers;
    std::vector<Progress> m_progress;
    std::vector<double> m_readyAt;
    std::vector<DozerTask>* m_tasks = nullptr;
};

} // namespace rigroute::drilling
