#include "planners/drilling/charts/ValueCurve.h"
#include "planners/drilling/details/DetailsPane.h"
#include "planners/drilling/document/AllowanceTexts.h"
#include "planners/drilling/fleet/FleetDialogs.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"
#include "widgets/Layouts.h"

namespace rigroute::drilling {
namespace {

class WhatFitsTab : public DetailTab {
public:
    WhatFitsTab(DrillDocument& document, DrillRunner& runner)
        : DetailTab(document, tr("What fits")),
          m_chart(makeNamed<CurveChart>(tr("Value against the limit"))),
          m_table(new FigureTable(tr("Left-out holes"), AllowanceTexts::leftOutHeaders())),
          m_summary(plainLabel())
    {
        m_table->setFixedWidth(300);
        m_table->fitColumns();
        m_table->setToolTip(tr("Estimates for each hole alone, with the best value for what it takes first"));
        m_summary->setObjectName("fitSummary");
        QPushButton* limits = pushButton(tr("Change the limits…"), this,
                                         [this, &runner] { showAllowance(this->document(), runner, this); });
        QWidget* bar = row({m_summary, limits});
        bar->setContentsMargins(8, 2, 6, 2);
        fillWith(column({row({m_chart, m_table}), bar}));

        connect(m_table, &QTableWidget::itemSelectionChanged, this, [this] {
            if (const QList<QTableWidgetItem*> cells = m_table->selectedItems(); !cells.isEmpty()) {
                this->document().focus().select({{cells.first()->text()}});
            }
        });
        connect(m_table, &QTableWidget::activated, &document.focus(), &Focus::reveal);
        connect(&runner, &Runner::stateChanged, limits,
                [limits, &runner] { limits->setEnabled(!runner.isRunning()); });
        follow(document, &DrillDocument::projectChanged);
        follow(document, &DrillDocument::choiceChanged);
        follow(document, &DrillDocument::statusChanged);
    }

private:
    void refresh() override
    {
        const DrillProject& project = document().project();
        const std::shared_ptr<const Result>& result = document().result();
        const bool isKnown = result && result->selection;
        const bool holds = isKnown && !document().isStale();
        const AllowanceTexts texts(project);
        // A slider changes the plan and not the holes, and the user keeps their place in the table.
        if (const QList<QStringList> rows = isKnown ? texts.leftOutRows(*result) : QList<QStringList>();
            std::exchange(m_rows, rows) != rows) {
            const QSignalBlocker blocker(m_table);
            m_table->setRows(rows);
        }
        m_chart->setCurve(isKnown ? valueCurve(*result, project) : CurveChart::Curve());
        m_chart->setEnabled(holds);
        m_table->setEnabled(holds);
        const PlanView* plan = holds ? document().view().get() : nullptr;
        m_summary->setText(plan ? texts.summary(*plan, project.allowance) : QString());
        if (document().isStale()) {
            m_summary->setText(tr("This choice of holes is out of date."));
        }
    }

    CurveChart* m_chart;
    FigureTable* m_table;
    QLabel* m_summary;
    QList<QStringList> m_rows;
};

} // namespace

DetailTab* whatFitsTab(DrillDocument& document, DrillRunner& runner)
{
    return new WhatFitsTab(document, runner);
}

} // namespace rigroute::drilling
