#include "controls/SettingsDialogs.h"
#include "document/Worker.h"
#include "planners/drilling/charts/ForecastFigures.h"
#include "planners/drilling/details/DetailsPane.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"
#include "widgets/Layouts.h"

#include <QTimer>

namespace rigroute::drilling {
namespace {

/// Simulates the chosen plan off the window's thread, once the choice has come to rest.
class ForecastTab : public DetailTab {
public:
    explicit ForecastTab(DrillDocument& document)
        : DetailTab(document, tr("Forecast")),
          m_table(new FigureTable(tr("Forecast"), forecastHeaders())),
          m_chart(makeNamed<CurveChart>(tr("Chance of having ended"))),
          m_note(noteLabel())
    {
        m_table->showRows(3);
        QLabel* meaning = noteLabel(percentileNote());
        meaning->setAlignment(Qt::AlignTop);
        meaning->setContentsMargins(8, 4, 0, 0);
        QWidget* figures = column({m_table, meaning}, 1);
        figures->setFixedWidth(290);
        m_note->setObjectName("forecastNote");
        QWidget* bar = row({m_note, pushButton(tr("Spread…"), this, [this] { showSpread(); })});
        bar->setContentsMargins(8, 2, 6, 2);
        fillWith(column({row({figures, m_chart}, 1), bar}));

        m_rest.setSingleShot(true);
        m_rest.setInterval(250);
        connect(&m_rest, &QTimer::timeout, this, [this] { simulate(); });
        connect(&m_worker, &Worker::failed, m_note, &QLabel::setText);
        follow(document, &DrillDocument::choiceChanged);
        follow(document, &DrillDocument::projectChanged);
    }

private:
    /// A slider makes a new view at each step, though most steps leave the plan as it is.
    static bool isSame(const PlanView& a, const PlanView& b)
    {
        return a.result == b.result && a.index == b.index && a.calendar == b.calendar && a.rigs == b.rigs &&
               a.currency == b.currency && a.figures.finish == b.figures.finish &&
               a.figures.costs.total() == b.figures.costs.total();
    }

    void refresh() override
    {
        const std::shared_ptr<const PlanView> plan = document().isLive() ? nullptr : document().view();
        const Spread spread = document().project().spread;
        if (plan && m_plan && isSame(*plan, *m_plan) && spread == m_spread) {
            return;
        }
        m_plan = plan;
        m_spread = spread;
        m_worker.abandon();
        m_table->setEnabled(false);
        m_chart->setEnabled(false);
        m_note->setText(plan ? forWindow(spreadText(spread))
                             : tr("How sure the date and the cost are appears here after a run."));
        if (plan) {
            m_rest.start();
        } else {
            m_rest.stop();
            m_table->setRows({});
            m_chart->setCurve({});
        }
    }

    void simulate()
    {
        // The work has the evaluator to itself, and hands it back. Abandoned work may still be using one.
        m_worker.start([this, plan = m_plan, spread = m_spread, kept = std::exchange(m_evaluator, nullptr),
                        snapshot = document().snapshot()](const Job&, const Worker::Post&) {
            const auto& project = as<DrillProject>(*snapshot);
            const bool suits = kept && &kept->result() == plan->result.get() && kept->suits(project);
            const auto evaluator = suits ? kept : std::make_shared<PlanEvaluator>(project, plan->result);
            return
                [this, plan, evaluator, forecast = Forecast::of(*evaluator, plan->plan().solution, spread)] {
                    m_evaluator = evaluator;
                    m_table->setRows(forecastRows(forecast, *plan));
                    m_chart->setCurve(forecastCurve(forecast, *plan));
                    m_table->setEnabled(true);
                    m_chart->setEnabled(true);
                };
        });
    }

    void showSpread()
    {
        auto* dialog = new FormDialog(tr("Spread"), this);
        addSettings(*dialog, document(), Group::Spread);
        dialog->note(noteLabel(tr("At 0.30, one hole in ten takes about half as long again as planned, or "
                                  "more. The spread changes the forecast, and not the plan.")));
        dialog->open();
    }

    FigureTable* m_table;
    CurveChart* m_chart;
    QLabel* m_note;
    std::shared_ptr<const PlanView> m_plan; ///< The one that is shown, or is about to be.
    Spread m_spread;
    std::shared_ptr<PlanEvaluator> m_evaluator; ///< That of the last forecast, for the next.
    QTimer m_rest;
    Worker m_worker;
};

} // namespace

DetailTab* forecastTab(DrillDocument& document)
{
    return new ForecastTab(document);
}

} // namespace rigroute::drilling
