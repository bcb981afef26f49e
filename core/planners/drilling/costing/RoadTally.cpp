#include "planners/drilling/costing/RoadTally.h"

namespace rigroute::drilling {

void RoadTally::addPiece(Leg& leg, int piece, double metres)
{
    m_pieces.resize(std::max<std::size_t>(m_pieces.size(), piece + 1));
    if (m_pieces[piece].uses == 0) {
        m_pieces[piece].length = std::llround(metres * stepsPerMetre);
    }
    leg.pieces.push_back(piece);
    leg.metres += metres;
}

const RoadTally::Leg& RoadTally::leg(int from, int to)
{
    const DistanceMatrix& distances = m_problem.campaign.distances;
    const auto [entry, isNew] = m_legs.try_emplace(from * distances.size() + to);
    Leg& leg = entry->second;
    if (!isNew) {
        return leg;
    }
    const SitePair pair = sitePair(from, to);
    if (m_problem.rates.isDrawn(from, to)) {
        for (const RoadTakeoff::Piece& piece : m_takeoff.leg(pair).pieces) {
            addPiece(leg, 2 * piece.id, piece.length);
        }
    } else {
        // A pair that is driven both ways has one road, of the greater length.
        const int number =
            m_undrawn.try_emplace(pair.first * distances.size() + pair.second, m_undrawn.size())
                .first->second;
        const Millimetres common = std::min(distances(from, to), distances(to, from));
        addPiece(leg, 4 * number + 1, toMetres(common));
        if (distances(from, to) > common) {
            addPiece(leg, 4 * number + 3, toMetres(distances(from, to) - common));
        }
    }
    m_piecesDrawn += leg.pieces.size() + 4;
    return leg;
}

void RoadTally::add(const Leg& leg)
{
    for (const int piece : leg.pieces) {
        m_total += m_pieces[piece].uses++ == 0 ? m_pieces[piece].length : 0;
    }
}

void RoadTally::remove(const Leg& leg)
{
    for (const int piece : leg.pieces) {
        m_total -= --m_pieces[piece].uses == 0 ? m_pieces[piece].length : 0;
    }
}

} // namespace rigroute::drilling
