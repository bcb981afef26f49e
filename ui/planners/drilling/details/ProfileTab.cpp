#include "controls/Controls.h"
#include "planners/drilling/DesignNotes.h"
#include "planners/drilling/charts/ProfileChart.h"
#include "planners/drilling/charts/SectionView.h"
#include "planners/drilling/details/DetailsPane.h"
#include "widgets/Appearance.h"

#include <QHideEvent>
#include <QPointer>
#include <QSplitter>

namespace rigroute::drilling {
namespace {

/// The chainage of the deepest cut or fill on the centre line, off the pads.
double deepestAlong(const LongSection& line)
{
    return std::ranges::max(line.stations(), {},
                            [](const LongSection::Station& station) {
                                return station.point.existing ? 0 : std::abs(station.change());
                            })
        .chainage;
}

/// The profile of what is selected, and beside it the section at its cursor.
class ProfileTab : public DetailTab {
public:
    ProfileTab(DrillDocument& document, MapView& map)
        : DetailTab(document, tr("Profile")),
          m_chart(new ProfileChart),
          m_section(new SectionView),
          m_title(noteLabel())
    {
        m_title->setObjectName("profileTitle");
        m_title->setContentsMargins(8, 3, 8, 3);
        auto* sides = new QSplitter;
        sides->addWidget(m_chart);
        sides->addWidget(m_section);
        sides->setChildrenCollapsible(false);
        sides->setSizes({1000, 1000});
        m_section->hide();
        fillWith(column({sides, m_title}));

        connect(m_chart, &ProfileChart::cursorMoved, this, [this] { followCursor(); });
        connect(&map, &MapView::hovered, this, [this, &map](Point place) {
            if (isVisible()) {
                m_chart->pointNear(place, 12 * map.viewport().metresPerPixel);
            }
        });
        connect(&document.focus(), &Focus::selectionChanged, this, [this] { m_inspected.reset(); });
        connect(&document.focus(), &Focus::inspected, this, [this](Point place) {
            m_inspected = place;
            m_shown.reset();
        });
        follow(document, &DrillDocument::choiceChanged);
        follow(document.focus(), &Focus::selectionChanged);
        follow(document.focus(), &Focus::inspected);
    }

private:
    void showEvent(QShowEvent* event) override
    {
        DetailTab::showEvent(event);
        followCursor();
    }

    void hideEvent(QHideEvent* event) override
    {
        // The tab is also hidden as the workspace goes, after its document.
        if (m_focus && !event->spontaneous()) {
            m_focus->pointAt(m_inspected);
        }
    }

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
        const DrillProject& project = document().project();
        const Selection& selection = document().focus().selection();
        // Most steps of a slider leave the plan as it is, and must leave the cursor too.
        const Shown wanted{plan ? plan->result : nullptr, plan ? plan->index : 0, selection, project.units,
                           project.gradeUnit};
        if (std::exchange(m_shown, wanted) == wanted) {
            return;
        }
        if (m_section->setResult(plan ? plan->result : nullptr, document().units())) {
            m_inspected.reset();
        }
        const bool isPiece = selection.holes.isEmpty() && m_section->hasPiece(selection.piece);
        const bool isPad = isPiece && selection.piece >= m_section->sections()->design().pieceOfPad(0);
        m_road = isPiece && !isPad ? std::optional(selection.piece) : std::nullopt;
        m_inspectedAt.reset();
        m_chart->setVisible(!isPad);
        m_section->setVisible(m_section->sections() != nullptr);
        if (isPad) {
            m_chart->setDrawing({});
            m_section->showPiece(selection.piece, m_inspected);
            m_title->setText(
                tr("Sections are at true scale. Click a road, a hole or a rig for its profile."));
        } else if (isPiece) {
            showRoad(selection.piece);
        } else if (plan && plan->result->ground == GroundKind::Terrain) {
            showLegs(*plan);
        } else {
            m_chart->setDrawing({}, tr("The roads' heights and grades appear here after a run with a DEM."));
            m_title->clear();
        }
    }

    void showRoad(int road)
    {
        const Sections& sections = *m_section->sections();
        const DesignedRoad& designed = sections.design().roads[road];
        const Units units = document().units();
        m_chart->setDrawing(ProfileDrawing(sections, road, document().project()), {},
                            sections.stationOf(road, designed.work.deepestAt));
        if (m_inspected) {
            m_inspectedAt = std::min(sections.stationOf(road, *m_inspected), m_chart->line().length());
            m_chart->pin(*m_inspectedAt);
        }
        m_title->setText(
            fill(tr("%1: %2, with %3 of cut and %4 of fill. %5"), pieceLabel(sections.design(), road),
                 units.length(designed.alignment.planLength()), units.volume(designed.work.quantities.cut),
                 units.volume(designed.work.quantities.fill), pinHint()));
    }

    void showLegs(const PlanView& plan)
    {
        const std::span<const PlanView::Leg> legs = wantedLegs(plan);
        ProfileDrawing drawing(plan, legs, document().project(), m_section->sections());
        std::optional<double> rest;
        if (m_section->sections() && !legs.empty()) {
            // A hole's pad is at the end of its leg.
            const bool isHole = plan.legTo(document().focus().selection().holes.value(0)) != nullptr;
            rest = isHole ? drawing.line().length() : deepestAlong(drawing.line());
        }
        m_chart->setDrawing(std::move(drawing),
                            legs.empty() ? tr("This rig stays where it is.") : tr("This leg has no length."),
                            rest);
        m_title->setText(legs.empty() ? QString() : titleOf(plan, legs));
    }

    void followCursor()
    {
        const std::optional<LongSection::Station> cursor = m_chart->cursor();
        const bool isInspected =
            !cursor || (m_inspectedAt && std::abs(cursor->chainage - *m_inspectedAt) < 1e-6);
        document().focus().pointAt(isInspected ? m_inspected : cursor->point.at);
        if (!m_section->sections() || m_chart->isHidden()) {
            return;
        }
        if (m_road && isInspected) {
            m_section->showPiece(*m_road, m_inspected);
        } else if (m_road) {
            m_section->showRoad(*m_road, cursor->chainage);
        } else if (cursor) {
            m_section->showWay(cursor->point.at, cursor->heading);
        } else if (const PlanView::Leg* leg =
                       document().view()
                           ? document().view()->legTo(document().focus().selection().holes.value(0))
                           : nullptr) {
            m_section->showWay(leg->road.points.back().at, {});
        } else {
            m_section->clear();
        }
    }

    static QString pinHint() { return tr("Click to pin the section, and step it with the arrow keys."); }

    QString titleOf(const PlanView& plan, std::span<const PlanView::Leg> legs) const
    {
        double length = 0;
        double steep = 0;
        Grade steepest;
        for (const PlanView::Leg& leg : legs) {
            length += leg.road.length();
            steep += leg.road.steepLength(plan.result->maxGrade);
            for (std::size_t end = 1; end < leg.road.points.size(); ++end) {
                const Road piece{{leg.road.points[end - 1], leg.road.points[end]}};
                if (!piece.points.back().existing) {
                    steepest = std::max(steepest, piece.maxGrade());
                }
            }
        }
        const Visit& first = legs.front().visit;
        const QString& rig = plan.rigs[first.rig].name;
        const QString what = legs.size() == 1
                                 ? fill(tr("%1, %2 to %3"), rig, plan.result->sites[first.from].id,
                                        plan.siteOf(legs.front()).id)
                                 : fill(tr("All of %1"), rig);
        const Units units = document().units();
        const QString grade = gradeText(steepest, document().project().gradeUnit);
        if (plan.result->design() && steep == 0) {
            return fill(tr("%1: %2. New road is at most %3. %4"), what, units.length(length), grade,
                        pinHint());
        }
        return fill(
            tr("%1: %2. New road is at most %3, with %4 too steep. Click a road or a rig for another."), what,
            units.length(length), grade, units.length(steep));
    }

    /// What the profile depends on.
    using Shown = std::tuple<std::shared_ptr<const Result>, int, Selection, UnitSystem, GradeUnit>;

    ProfileChart* m_chart;
    SectionView* m_section;
    QLabel* m_title;
    QPointer<Focus> m_focus = &document().focus();
    std::optional<Shown> m_shown;
    std::optional<int> m_road; ///< If the profile is that of one designed road.
    std::optional<Point> m_inspected;
    std::optional<double> m_inspectedAt; ///< Its chainage.
};

} // namespace

DetailTab* profileTab(DrillDocument& document, MapView& map)
{
    return new ProfileTab(document, map);
}

} // namespace rigroute::drilling
