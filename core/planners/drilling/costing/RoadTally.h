#pragma once

#include "planners/drilling/costing/CostProblem.h"
#include "roads/RoadWorks.h"

namespace rigroute::drilling {

/// The new road of a changing set of legs. Each piece counts once, however many of them drive it.
class RoadTally {
public:
    struct Leg {
        std::vector<int> pieces;
        double metres = 0;
    };

    RoadTally(const CostProblem& problem, RoadTakeoff& takeoff) : m_problem(problem), m_takeoff(takeoff) {}

    /// The reference lasts as long as this object.
    const Leg& leg(int from, int to);
    void add(const Leg& leg);
    void remove(const Leg& leg);
    double metres() const { return static_cast<double>(m_total) / stepsPerMetre; }
    /// It measures the memory in use.
    std::size_t piecesDrawn() const { return m_piecesDrawn; }

private:
    /// Lengths are whole numbers, so that their sum does not depend on the order of the changes.
    static constexpr double stepsPerMetre = 0x1p30;

    struct Piece {
        std::int64_t length = 0;
        int uses = 0;
    };

    void addPiece(Leg& leg, int piece, double metres);

    const CostProblem& m_problem;
    RoadTakeoff& m_takeoff;
    std::unordered_map<int, Leg> m_legs;
    std::unordered_map<int, int> m_undrawn; ///< A number for each pair of sites whose road is not known.
    std::vector<Piece> m_pieces;            ///< The takeoff's are at the even places.
    std::int64_t m_total = 0;
    std::size_t m_piecesDrawn = 0;
};

} // namespace rigroute::drilling
