#include "base/Collect.h"
#include "planners/drilling/details/DetailTab.h"
#include "planners/drilling/details/DetailsPane.h"
#include "planners/drilling/document/EarthworkTables.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"
#include "widgets/Layouts.h"
#include "widgets/Prompts.h"

#include <QBoxLayout>
#include <QLabel>

namespace rigroute::drilling {
namespace {

class EarthworksTab : public DetailTab {
public:
    explicit EarthworksTab(DrillDocument& document)
        : DetailTab(document, tr("Earthworks")),
          m_totals(new FigureTable(tr("Earthworks"), earthworkHeaders())),
          m_places(new FigureTable(tr("Places to check"), {tr("Near"), tr("Click to see on the map")}, 2)),
          m_note(noteLabel())
    {
        m_totals->fitColumns();
        m_places->fitColumns(1);
        m_note->setObjectName("earthworkNote");
        m_note->setContentsMargins(6, 2, 6, 2);
        fillWith(column({row({m_totals, m_places}, -1), m_note}));
        connect(m_places, &QTableWidget::itemSelectionChanged, this, [this] {
            if (const QModelIndexList rows = m_places->selectionModel()->selectedRows(); !rows.isEmpty()) {
                constexpr double around = 70;
                const Point at = m_notes[rows.first().row()].at;
                this->document().focus().zoomTo(Box{at, at}.grown(around));
            }
        });
        follow(document, &DrillDocument::choiceChanged);
    }

private:
    void refresh() override
    {
        const PlanView* plan = document().isLive() ? nullptr : document().view().get();
        m_totals->setRows(plan ? earthworkRows(document().plans(), plan->plan().solution, document().units())
                               : QList<QStringList>());
        m_totals->embolden(m_totals->rowCount() - 1);
        m_note->setText(plan ? forWindow(earthworkNote(document().plans(), plan->figures))
                             : tr("The earthworks appear here after a run."));

        const QSignalBlocker blocker(m_places);
        m_notes = plan ? placesToCheck(*plan->result, document().project()) : std::vector<DesignNote>();
        m_places->setRows(collect<QList<QStringList>>(
            m_notes, [](const DesignNote& note) { return QStringList{note.nearest, note.what}; }));
        for (int index = 0; const DesignNote& note : m_notes) {
            QTableWidgetItem* cell = m_places->item(index++, 1);
            cell->setToolTip(forWindow(note.what + ". " + note.remedy));
            if (!note.remedy.isEmpty()) {
                cell->setForeground(troubleColour);
            }
        }
        m_places->setVisible(!m_notes.empty());
    }

    FigureTable* m_totals;
    FigureTable* m_places;
    QLabel* m_note;
    std::vector<DesignNote> m_notes;
};

} // namespace

DetailTab* earthworksTab(DrillDocument& document)
{
    return new EarthworksTab(document);
}

} // namespace rigroute::drilling
