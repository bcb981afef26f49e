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
        follow(document, &DrillDocument::statusChanged);
    }

private:
    void refresh() override
    {
        const DrillProject& project = document().project();
        if (!project.result || !project.result->selection) {
            return;
        }
        const AllowanceTexts texts(project);
        const QSignalBlocker blocker(m_table);
        m_table->setRows(texts.leftOutRows(*project.result));
        m_chart->setCurve(valueCurve(*project.result, project));
        // The limits may no longer be those that the holes were chosen for.
        const bool isStale = document().isStale() || document().isLive();
        m_summary->setText(document().isStale()
                               ? tr("This choice of holes is out of date.")
                               : texts.summary(*project.result, isStale ? Allowance() : project.allowance));
        m_chart->setEnabled(!isStale);
        m_table->setEnabled(!isStale);
    }

    CurveChart* m_chart;
    FigureTable* m_table;
    QLabel* m_summary;
};

} // namespace

DetailTab* whatFitsTab(DrillDocument& document, DrillRunner& runner)
{
    return new WhatFitsTab(document, runner);
}

} // namespace rigroute::drilling
