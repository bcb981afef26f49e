#include "controls/Controls.h"
#include "document/Autosave.h"
#include "planners/drilling/charts/ProfileChart.h"
#include "planners/drilling/details/DetailsPane.h"
#include "widgets/Appearance.h"

namespace rigroute::drilling {
namespace {

class ProfileTab : public DetailTab {
public:
    ProfileTab(DrillDocument& document, MapView& map)
        : DetailTab(document, tr("Profile")), m_chart(new ProfileChart), m_title(noteLabel())
    {
        m_title->setObjectName("profileTitle");
        m_title->setContentsMargins(8, 3, 8, 3);
        fillWith(column({m_chart, m_title}));

        connect(m_chart, &ProfileChart::pointed, &document.focus(), &Focus::pointAt);
        connect(&map, &MapView::hovered, this, [this, &map](Point place) {
            m_chart->pointNear(place, isVisible() ? 12 * map.viewport().metresPerPixel : -1);
        });
        follow(document, &DrillDocument::choiceChanged);
        follow(document.focus(), &Focus::selectionChanged);
    }

private:
    /// The selected leg, or that to the selected hole, or else a rig's whole route.
    std::span<const PlanView::Leg> wantedLegs(const PlanView& plan) const
    {
        const Selection& selection = document().focus().selection();
        if (const PlanView::Leg* leg = plan.legTo(selection.holes.value(0))) {
            return {leg, 1};
        }
        const std::span<const PlanView::Leg> route = plan.legsOf(std::max(0, selection.route));
        return selection.leg > 0 && selection.leg <= std::ssize(route) ? route.subspan(selection.leg - 1, 1)
                                                                       : route;
    }

    void refresh() override
    {
        const PlanView* plan = document().view().get();
        const bool hasHeights = plan && plan->result->ground == GroundKind::Terrain;
        const std::span<const PlanView::Leg> legs =
            hasHeights ? wantedLegs(*plan) : std::span<const PlanView::Leg>();
        m_chart->setLegs(plan, legs, document().project(),
                         hasHeights
                             ? tr("This rig stays where it is.")
                             : tr("The roads' heights and grades appear here after a run with a DEM."));
        document().focus().pointAt(std::nullopt);
        if (legs.empty()) {
            m_title->clear();
            return;
        }
        double length = 0;
        double steep = 0;
        Grade steepest;
        for (const PlanView::Leg& leg : legs) {
            length += leg.road.length();
            steep += leg.road.steepLength(plan->result->maxGrade);
            for (std::size_t end = 1; end < leg.road.points.size(); ++end) {
                const Road piece{{leg.road.points[end - 1], leg.road.points[end]}};
                if (!piece.points.back().existing) {
                    steepest = std::max(steepest, piece.maxGrade());
                }
            }
        }
        const Visit& first = legs.front().visit;
        const QString& rig = plan->rigs[first.rig].name;
        const QString what = legs.size() == 1
                                 ? fill(tr("%1, %2 to %3"), rig, plan->result->sites[first.from].id,
                                        plan->siteOf(legs.front()).id)
                                 : fill(tr("All of %1"), rig);
        m_title->setText(
            fill(tr("%1: %2. New road is at most %3, with %4 too steep. Click a road or a rig for another."),
                 what, document().units().length(length), gradeText(steepest, document().project().gradeUnit),
                 document().units().length(steep)));
    }

    ProfileChart* m_chart;
    QLabel* m_title;
};

} // namespace

DetailTab* profileTab(DrillDocument& document, MapView& map)
{
    return new ProfileTab(document, map);
}

} // namespace rigroute::drilling
