#include "controls/Controls.h"
#include "document/Autosave.h"
#include "planners/drilling/details/DetailsPane.h"
#include "planners/drilling/schedule/Replanning.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"

namespace rigroute::drilling {
namespace {

class ChangesTab : public DetailTab {
public:
    explicit ChangesTab(DrillDocument& document)
        : DetailTab(document, tr("Changes")),
          m_summary(plainLabel()),
          m_table(new FigureTable(
              tr("Changes"),
              {tr("Hole"), tr("Change"), tr("Rig before"), tr("Rig now"), tr("Ended before"), tr("Ends now")},
              4))
    {
        m_summary->setObjectName("changeSummary");
        m_summary->setContentsMargins(8, 3, 8, 3);
        fillWith(column({m_summary, m_table}, 1));
        connect(m_table, &QTableWidget::itemSelectionChanged, this, [this] {
            if (const QList<QTableWidgetItem*> cells = m_table->selectedItems(); !cells.isEmpty()) {
                this->document().focus().select({{cells.first()->text()}});
            }
        });
        follow(document, &DrillDocument::choiceChanged);
        follow(document, &DrillDocument::statusChanged);
    }

private:
    void refresh() override
    {
        const std::optional<EarlierPlan>& earlier = document().project().earlier;
        const bool isKnown = earlier && document().view() && !document().isStale() && !document().isLive();
        const PlanChanges changes =
            isKnown ? PlanChanges::since(*earlier, document().plans(), document().chosenPlan()->solution)
                    : PlanChanges();
        const QStringList kinds{tr("Added"), tr("Dropped"), tr("Another rig"), tr("Another day")};
        QList<QStringList> rows;
        for (const HoleChange& change : changes.holes) {
            rows.append({change.id, kinds[static_cast<int>(change.kind)], change.rigBefore, change.rigNow,
                         dayText(change.endBefore), dayText(change.endNow)});
        }
        const QSignalBlocker blocker(m_table);
        m_table->setRows(rows);
        m_summary->setText(isKnown ? changes.summary()
                                   : tr("What has changed since the earlier plan appears here after a run."));
    }

    QLabel* m_summary;
    FigureTable* m_table;
};

} // namespace

DetailTab* changesTab(DrillDocument& document)
{
    return new ChangesTab(document);
}

} // namespace rigroute::drilling
