#pragma once

#include "charts/ParetoChart.h"
#include "choice/FrontFrame.h"
#include "document/Document.h"

namespace rigroute {

class FarPlans;

/// The chart of a document's front, in any planner. It marks the chosen plan and greys those that are over a
/// limit. A click or an arrow key picks a plan. Plans far from the rest are out of view until the user asks
/// for them.
class ChoiceChart : public ParetoChart {
    Q_OBJECT

public:
    /// In plain text.
    virtual QString describe(int plan) const = 0;

protected:
    explicit ChoiceChart(Document& document);

    /// How the plans are drawn.
    struct Picture {
        QList<QPointF> points; ///< One for each plan.
        int ranked = 0;        ///< Those after so many were made by hand, and are ringed.
        /// Drawn first. Each plan that is within the limits joins the one that `seriesOf` gives.
        std::vector<Series> series;
        std::function<std::size_t(int plan)> seriesOf;
    };
    void showPlans(Picture picture);

private:
    void pick(int plan);
    void frame(const Picture& picture);
    void draw();

    Document& m_document;
    FarPlans* m_far;
    FrontFrame m_frame;
    std::vector<Series> m_series;
    QList<QPointF> m_plans;
    std::optional<QPointF> m_chosen;
    std::vector<int> m_pickable; ///< The plan behind each point that can be picked.
};

} // namespace rigroute
