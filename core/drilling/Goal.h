#pragma once

#include "Workloads.h"

namespace rigroute {

/// One point of view on the two objectives: as short as can be, with the imbalance under a ceiling.
/// Lengths are in millimetres, and times in thousandths of an hour.
struct Goal {
    double ceiling = 0;
    double price = 0; ///< The distance that is worth a unit of imbalance over the ceiling.

    double penalty(double imbalance) const { return price * std::max(0.0, imbalance - ceiling); }
    double cost(Millimetres distance, double imbalance) const
    {
        return static_cast<double>(distance) + penalty(imbalance);
    }
    double cost(Millimetres distance, const Strain& strain) const
    {
        return static_cast<double>(distance) + price * strain.excess;
    }
    double cost(const Score& score) const
    {
        return cost(toMillimetres(score[byDistance]), score[byImbalance] * 1000);
    }
};

/// Where one task of a search puts the plans that would better the front, while others read that front.
class Findings {
public:
    Findings(const Campaign& campaign, const PlanFront& known) : m_campaign(campaign), m_known(known) {}

    bool wants(const Score& score) const { return m_known.wouldAccept(score) && m_found.wouldAccept(score); }
    void add(Routes plan)
    {
        const Score score = m_campaign.score(plan);
        m_found.offer(score, std::move(plan));
    }
    PlanFront take() { return std::move(m_found); }

private:
    const Campaign& m_campaign;
    const PlanFront& m_known;
    PlanFront m_found;
};

} // namespace rigroute
