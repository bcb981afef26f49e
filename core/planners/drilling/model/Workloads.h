#pragma once

#include "planners/drilling/model/Campaign.h"

namespace rigroute::drilling {

/// A plan's imbalance, and its excess over a ceiling. Both are in thousandths of the score's unit.
struct BalanceMeasure {
    double imbalance; ///< Or the finish.
    /// How far it is over the ceiling. Every late rig adds to that, not only the last, so a search is
    /// rewarded for relieving any of them.
    double excess;
};

/// The work of each rig and its balance. A change to one or two rigs is evaluated before it is made.
class Workloads {
public:
    explicit Workloads(const Campaign& campaign)
        : m_campaign(&campaign),
          m_loads(campaign.rigs),
          m_timed(campaign.balance == Balance::Finish ? campaign.rigs : 0)
    {
    }

    /// Whether lengths and set-ups count, and not only loads.
    bool isTimed() const { return !m_timed.empty(); }

    void assign(const Routes& plan)
    {
        assignEach([&](int rig) {
            return isTimed() ? m_campaign->work(plan[rig], rig)
                             : Work{.load = m_campaign->drilled(plan[rig])};
        });
    }
    void assign(std::span<const Work> works)
    {
        assignEach([&](int rig) { return works[rig]; });
    }
    void add(int rig, const Work& change)
    {
        m_squares += growth(rig, change.load);
        m_total += change.load;
        m_loads[rig] += change.load;
        if (isTimed()) {
            m_timed[rig] = {m_timed[rig].work + change, finishWith(rig, change)};
        }
    }

    BalanceMeasure measure(double ceiling) const
    {
        return isTimed() ? lateness(ceiling, 0, {}, 0, {}) : deviation(ceiling, m_squares, m_total);
    }
    /// After a change to one rig's work.
    BalanceMeasure measureWith(double ceiling, int rig, const Work& change) const
    {
        return isTimed() ? lateness(ceiling, rig, change, rig, change)
                         : deviation(ceiling, m_squares + growth(rig, change.load), m_total + change.load);
    }
    /// After two rigs have traded holes.
    BalanceMeasure measureWith(double ceiling, int rig, const Work& change, int other,
                               const Work& otherChange) const
    {
        return isTimed() ? lateness(ceiling, rig, change, other, otherChange)
                         : deviation(ceiling,
                                     m_squares + growth(rig, change.load) + growth(other, otherChange.load),
                                     m_total);
    }

    /// The excess over one ceiling after a change to any one rig, in constant time.
    class Excess {
    public:
        Excess(const Workloads& loads, double ceiling) : m_loads(loads), m_ceiling(ceiling)
        {
            for (const Timed& timed : loads.m_timed) {
                m_squares += squaredLateness(timed.finish, ceiling);
            }
        }
        double with(int rig, const Work& change) const
        {
            if (!m_loads.isTimed()) {
                return m_loads.measureWith(m_ceiling, rig, change).excess;
            }
            return std::sqrt(std::max(0.0, m_squares + growth(rig, change)));
        }
        /// After two rigs have traded holes.
        double with(int rig, const Work& change, int other, const Work& otherChange) const
        {
            if (!m_loads.isTimed()) {
                return m_loads.measureWith(m_ceiling, rig, change, other, otherChange).excess;
            }
            return std::sqrt(std::max(0.0, m_squares + growth(rig, change) + growth(other, otherChange)));
        }

    private:
        double growth(int rig, const Work& change) const
        {
            return squaredLateness(m_loads.finishWith(rig, change), m_ceiling) -
                   squaredLateness(m_loads.m_timed[rig].finish, m_ceiling);
        }

        const Workloads& m_loads;
        double m_ceiling;
        double m_squares = 0;
    };

    /// By how much the excess grows if the plan grows by a millimetre, shared evenly among the rigs.
    double excessPerMillimetre(double ceiling) const
    {
        const double excess = measure(ceiling).excess;
        double sum = 0;
        for (int rig = 0; rig < std::ssize(m_timed) && excess > 0; ++rig) {
            sum +=
                std::max(0.0, m_timed[rig].finish - ceiling) / excess * m_campaign->paces[rig].perMetreDriven;
        }
        return sum * m_perRig;
    }

    Score score(Millimetres distance, const BalanceMeasure& balance) const
    {
        // The finish is raised slightly, so that rounding cannot make a plan dominate an equal one.
        return isTimed() ? Score{toMetres(distance), balance.imbalance * (1e-3 + 1e-17)}
                         : scoreOf(distance, balance.imbalance);
    }

private:
    struct Timed {
        Work work;
        double finish = 0;
    };

    template <class WorkOf>
    void assignEach(WorkOf workOf)
    {
        for (int rig = 0; rig < std::ssize(m_loads); ++rig) {
            const Work work = workOf(rig);
            m_loads[rig] = work.load;
            if (isTimed()) {
                m_timed[rig].work = work;
                m_timed[rig].finish = finishWith(rig, {});
            }
        }
        const Millimetres mean = std::reduce(m_loads.begin(), m_loads.end()) / std::ssize(m_loads);
        m_total = 0;
        m_squares = 0;
        for (Millimetres& load : m_loads) {
            load -= mean;
            m_total += load;
            m_squares += static_cast<double>(load) * static_cast<double>(load);
        }
    }

    static double squaredLateness(double finish, double ceiling)
    {
        const double late = std::max(0.0, finish - ceiling);
        return late * late;
    }

    double growth(int rig, Millimetres depth) const
    {
        return static_cast<double>(depth) * static_cast<double>(2 * m_loads[rig] + depth);
    }

    BalanceMeasure deviation(double ceiling, double squares, Millimetres total) const
    {
        const auto sum = static_cast<double>(total);
        const double imbalance = std::sqrt(std::max(0.0, (squares - sum * sum * m_perRig) * m_perFreedom));
        return {imbalance, std::max(0.0, imbalance - ceiling)};
    }

    double finishWith(int rig, const Work& change) const
    {
        return 1000 * m_campaign->paces[rig].finish(m_timed[rig].work + change);
    }

    BalanceMeasure lateness(double ceiling, int rig, const Work& change, int other,
                            const Work& otherChange) const
    {
        double last = 0;
        double squares = 0;
        const auto count = [&](double finish) {
            last = std::max(last, finish);
            squares += squaredLateness(finish, ceiling);
        };
        for (int each = 0; each < std::ssize(m_timed); ++each) {
            count(each == rig || each == other ? 0 : m_timed[each].finish);
        }
        count(finishWith(rig, change));
        count(other == rig ? 0 : finishWith(other, otherChange));
        return {last, std::sqrt(squares)};
    }

    const Campaign* m_campaign;
    /// Loads are counted from their mean at assign(), so their squares stay small enough to be exact.
    std::vector<Millimetres> m_loads;
    std::vector<Timed> m_timed;
    Millimetres m_total = 0;
    double m_squares = 0;
    double m_perRig = 1.0 / static_cast<double>(m_loads.size());
    double m_perFreedom = m_loads.size() > 1 ? 1.0 / static_cast<double>(m_loads.size() - 1) : 0;
};

} // namespace rigroute::drilling
