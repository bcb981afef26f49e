#include "base/Collect.h"
#include "planners/drilling/charts/SectionView.h"
#include "planners/drilling/details/DetailsPane.h"
#include "planners/drilling/document/EarthworkTables.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"
#include "widgets/Layouts.h"
#include "widgets/Prompts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScopedValueRollback>
#include <QStackedWidget>

namespace rigroute::drilling {
namespace {

/// The totals, or in their place the section of what is selected, beside the places to check.
class EarthworksTab : public DetailTab {
public:
    explicit EarthworksTab(DrillDocument& document)
        : DetailTab(document, tr("Earthworks")),
          m_totals(new FigureTable(tr("Earthworks"), earthworkHeaders())),
          m_section(new SectionView),
          m_left(new QStackedWidget),
          m_places(new FigureTable(tr("Places to check"), {tr("Near"), tr("Click to see it in section")}, 2)),
          m_note(noteLabel()),
          m_back(pushButton(tr("Show totals"), this, [&document] { document.focus().select({}); }))
    {
        m_totals->fitColumns();
        m_places->fitColumns(1);
        m_note->setObjectName("earthworkNote");
        m_left->addWidget(m_totals);
        m_left->addWidget(m_section);
        auto* tables = new QWidget;
        auto* sides = new QHBoxLayout(tables);
        sides->setContentsMargins({});
        sides->addWidget(m_left, 11);
        sides->addWidget(m_places, 9);
        QWidget* bar = row({m_back, m_note}, 1);
        bar->setContentsMargins(6, 2, 6, 2);
        fillWith(column({tables, bar}));

        connect(m_places, &QTableWidget::itemSelectionChanged, this, [this] { inspectRow(); });
        // A click on the row that is selected brings the map back to it.
        connect(m_places, &QTableWidget::clicked, this, [this] { inspectRow(); });
        connect(&document.focus(), &Focus::selectionChanged, this, [this] { m_inspected.reset(); });
        connect(&document.focus(), &Focus::inspected, this, [this](Point place) { m_inspected = place; });
        follow(document, &DrillDocument::choiceChanged);
        follow(document.focus(), &Focus::selectionChanged);
        follow(document.focus(), &Focus::inspected);
    }

private:
    void inspectRow()
    {
        if (const QModelIndexList rows = m_places->selectionModel()->selectedRows(); !rows.isEmpty()) {
            const DesignNote note = m_notes[rows.first().row()];
            const QScopedValueRollback inspecting(m_isInspecting, true);
            document().focus().inspect(note.piece.value_or(Selection::noPiece), note.at);
        }
    }

    void refresh() override
    {
        const std::shared_ptr<const PlanView> plan = document().isLive() ? nullptr : document().view();
        if (m_section->setResult(plan ? plan->result : nullptr, document().units())) {
            m_inspected.reset();
        }
        const std::shared_ptr<const PlanView> before = std::exchange(m_plan, plan);
        if (!plan || before != plan) {
            showTotals();
        }
        if (const Listed wanted{plan ? plan->result : nullptr, document().project().units,
                                document().project().deepEarthwork};
            !plan || m_listed != wanted) {
            m_listed = wanted;
            showPlaces();
        }
        showSection();
    }

    void showTotals()
    {
        m_totals->setRows(m_plan
                              ? earthworkRows(document().plans(), m_plan->plan().solution, document().units())
                              : QList<QStringList>());
        m_totals->embolden(m_totals->rowCount() - 1);
        m_caution = m_plan ? forWindow(earthworkNote(document().plans(), m_plan->figures))
                           : tr("The earthworks appear here after a run.");
    }

    void showPlaces()
    {
        const QSignalBlocker blocker(m_places);
        m_notes = m_plan ? placesToCheck(*m_plan->result, document().project(), m_section->sections())
                         : std::vector<DesignNote>();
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

    void showSection()
    {
        const QModelIndexList rows = m_places->selectionModel()->selectedRows();
        const DesignNote* note = rows.isEmpty() ? nullptr : &m_notes[rows.first().row()];
        if (note && note->at != m_inspected && !m_isInspecting) {
            const QSignalBlocker blocker(m_places);
            m_places->clearSelection();
            note = nullptr;
        }
        const int piece = document().focus().selection().piece;
        const bool hasSection = m_section->hasPiece(piece);
        if (hasSection) {
            m_section->showPiece(piece, m_inspected);
        }
        m_left->setCurrentIndex(hasSection ? 1 : 0);
        m_back->setVisible(hasSection);
        if (note) {
            m_note->setText(forWindow(note->what + ". " + note->remedy).trimmed());
        } else {
            m_note->setText(hasSection ? tr("The Profile tab has a section at any place along a road.")
                                       : m_caution);
        }
    }

    /// What the places depend on.
    using Listed = std::tuple<std::shared_ptr<const Result>, UnitSystem, double>;

    FigureTable* m_totals;
    SectionView* m_section;
    QStackedWidget* m_left;
    FigureTable* m_places;
    QLabel* m_note;
    QPushButton* m_back;
    std::shared_ptr<const PlanView> m_plan;
    QString m_caution;
    Listed m_listed;
    std::vector<DesignNote> m_notes;
    std::optional<Point> m_inspected;
    bool m_isInspecting = false;
};

} // namespace

DetailTab* earthworksTab(DrillDocument& document)
{
    return new EarthworksTab(document);
}

} // namespace rigroute::drilling
