#include "controls/Controls.h"
#include "document/Autosave.h"
#include "planners/drilling/charts/GanttChart.h"
#include "planners/drilling/details/DetailsPane.h"
#include "planners/drilling/fleet/FleetDialogs.h"
#include "widgets/Appearance.h"

#include <QLabel>
#include <QScrollArea>
#include <QSlider>

namespace rigroute::drilling {
namespace {

class ScheduleTab : public DetailTab {
public:
    ScheduleTab(DrillDocument& document, DrillRunner& runner)
        : DetailTab(document, tr("Schedule")),
          m_runner(runner),
          m_chart(new GanttChart),
          m_holdUp(plainLabel()),
          m_slider(new QSlider(Qt::Horizontal)),
          m_day(new QLabel),
          m_again(pushButton(tr("Plan again…"), this,
                             [this] { showPlanAgain(this->document(), m_runner, this); }))
    {
        auto* scroller = new QScrollArea;
        scroller->setWidget(m_chart);
        scroller->setWidgetResizable(true);
        scroller->setFrameShape(QFrame::NoFrame);
        scroller->setFocusPolicy(Qt::NoFocus);
        setName(*m_slider, tr("Day shown"));
        m_slider->setToolTip(
            tr("Shows the rigs and the roads on that day. The far right is the whole plan."));
        m_slider->setPageStep(7);
        m_day->setMinimumWidth(fontMetrics().horizontalAdvance("00 MMM 0000"));
        QWidget* bar =
            row({m_slider, m_day,
                 pushButton(tr("Calendar…"), this, [this] { showCalendarAndPrices(this->document(), this); }),
                 m_again});
        bar->setContentsMargins(8, 2, 6, 2);
        m_holdUp->setObjectName("holdUp");
        m_holdUp->setContentsMargins(8, 2, 6, 0);
        fillWith(column({scroller, m_holdUp, bar}));

        Focus& focus = document.focus();
        connect(m_chart, &GanttChart::selected, &focus, &Focus::select);
        connect(m_chart, &GanttChart::dayPicked, &focus, &Focus::showDay);
        connect(m_chart, &GanttChart::holeDropped, &runner, &DrillRunner::moveInPlan);
        connect(m_slider, &QSlider::valueChanged, &focus, [this, &focus](int day) {
            focus.showDay(day == m_slider->maximum() ? QDate() : m_first.addDays(day));
        });
        follow(document, &DrillDocument::choiceChanged);
        follow(document, &DrillDocument::statusChanged);
        follow(runner, &DrillRunner::stateChanged);
        follow(focus, &Focus::selectionChanged);
        follow(focus, &Focus::dayChanged);
    }

private:
    void refresh() override
    {
        const std::shared_ptr<const PlanView>& plan = document().view();
        const QDate day = document().focus().day();
        if (std::exchange(m_shown, plan) != plan) {
            m_chart->setPlan(plan, document().units());
        }
        m_holdUp->setText(plan ? forWindow(plan->holdUp) : QString());
        m_holdUp->setVisible(!m_holdUp->text().isEmpty());
        m_chart->setSelection(document().focus().selection());
        m_chart->setDay(day);
        m_chart->setEditable(m_runner.canEditPlan());

        const auto [first, last] = plan ? plan->days() : std::pair<QDate, QDate>();
        const QSignalBlocker blocker(m_slider);
        m_first = first;
        m_slider->setEnabled(plan != nullptr);
        m_slider->setRange(0, static_cast<int>(first.daysTo(last)) + 1);
        m_slider->setValue(day.isValid() ? static_cast<int>(first.daysTo(day)) : m_slider->maximum());
        m_day->setText(day.isValid() ? dayText(day) : tr("Whole plan"));
        m_again->setEnabled(m_runner.canPlanAgain());
    }

    DrillRunner& m_runner;
    GanttChart* m_chart;
    QLabel* m_holdUp;
    QSlider* m_slider;
    QLabel* m_day;
    QPushButton* m_again;
    std::shared_ptr<const PlanView> m_shown;
    QDate m_first;
};

} // namespace

DetailTab* scheduleTab(DrillDocument& document, DrillRunner& runner)
{
    return new ScheduleTab(document, runner);
}

} // namespace rigroute::drilling
