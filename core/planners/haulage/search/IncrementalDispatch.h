#pragma once

#include "base/Random.h"
#include "planners/haulage/search/Blend.h"

namespace rigroute::haulage {

/// One step in one of the six neighbourhoods of Coelho et al. (2012).
struct Step {
    enum class Kind {
        TripCount,   ///< NT: a truck gains or loses a trip to a face.
        Load,        ///< L: two faces exchange their shovels, with their trips.
        TruckTrip,   ///< TT: a truck takes a trip to another face.
        FaceTrip,    ///< TP: a trip to a face passes to another truck.
        SwapTrip,    ///< ST: a trip goes, and another truck makes one to another face.
        SwapShovels, ///< SS: two faces exchange their shovels, and trips that no longer fit go.
    };
    static constexpr int kindCount = 6;

    /// A face and a truck. Either end of a trip's move may be none.
    struct Cell {
        int face = none;
        int truck = none;
    };

    Kind kind;
    Cell from;
    Cell to;
};

/// A dispatch in the encoding of Coelho et al. (2012), whose score is updated at each step.
class IncrementalDispatch {
public:
    IncrementalDispatch(const Mine& mine, const Dispatch& dispatch);

    const Dispatch& dispatch() const { return m_dispatch; }
    const Blend& blend() const { return m_blend; }
    Score score() const;
    /// All broken limits together, as tonnes.
    double infeasibility() const;
    Score penalisedScore() const { return penalised(score(), infeasibility()); }
    /// The sum of the objectives, plus a penalty on infeasibility.
    double fitness() const { return sumOf(score()) + penaltyPerTonne * infeasibility(); }

    /// Whether the face's shovel can load the truck.
    bool serves(int face, int truck) const;
    /// Whether one more trip would also keep the truck and the face within their limits.
    bool hasRoom(int face, int truck) const;
    void addTrips(int face, int truck, int count);
    void setShovel(int face, int shovel);

    /// Every step of a kind that can be taken.
    std::vector<Step> steps(int kind) const;
    void take(const Step& step);
    /// Takes back the last step.
    void undo();
    void takeAny(int kind, Random& random);

private:
    static constexpr double penaltyPerTonne = 1000; // As published.

    void change(int face, int truck, int count);
    void exchangeShovels(int a, int b);
    std::vector<Step::Cell> cellsWhere(bool haveTrips) const;

    const Mine* m_mine;
    std::vector<double> m_spreads;
    Dispatch m_dispatch;
    Blend m_blend;
    std::vector<double> m_tonnes;
    std::vector<Ticks> m_times;
    int m_trucksUsed = 0;
    double m_infeasibility = 0; ///< Of the faces and the trucks.

    Step m_last{};
    std::vector<std::array<int, 3>> m_changes; ///< Those of the last step.
};

} // namespace rigroute::haulage
