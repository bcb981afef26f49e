#include "planners/drilling/schedule/SteepPieces.h"

namespace rigroute::drilling {

std::vector<SteepPiece> steepPiecesOf(PlanEvaluator& evaluator, const Routes& plan)
{
    const Grade limit = evaluator.result().maxGrade;
    std::vector<SteepPiece> pieces;
    for (const auto& [road, visit, designed] : evaluator.roadOrders(evaluator.schedule(plan))) {
        for (std::size_t end = 1; end < road.points.size(); ++end) {
            const RoadPoint& a = road.points[end - 1];
            const RoadPoint& b = road.points[end];
            if (!isSteep(a, b, limit)) {
                continue;
            }
            if (end == 1 || !isSteep(road.points[end - 2], a, limit)) {
                pieces.push_back({visit, a.at});
            }
            SteepPiece& piece = pieces.back();
            piece.length += pieceLength(a, b);
            piece.steepest = std::max(piece.steepest, Road{{a, b}}.maxGrade());
            piece.excess += std::abs(b.z - a.z) - limit.ratio() * distance(a.at, b.at);
        }
    }
    std::ranges::stable_sort(pieces, std::greater<>(), &SteepPiece::excess);
    return pieces;
}

} // namespace rigroute::drilling
