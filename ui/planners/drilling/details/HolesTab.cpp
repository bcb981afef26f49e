#include "controls/Controls.h"
#include "document/Autosave.h"
#include "planners/drilling/details/DetailsPane.h"
#include "planners/drilling/details/HoleModel.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace rigroute::drilling {
namespace {

/// Offers a list where the model has one.
class ChoiceDelegate : public QStyledItemDelegate {
public:
    ChoiceDelegate(const HoleModel& model, QObject* parent) : QStyledItemDelegate(parent), m_model(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override
    {
        QStringList choices = m_model.choicesFor(index.column());
        if (choices.isEmpty()) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        choices.append(index.data().toString());
        choices.removeDuplicates();
        auto* box = new QComboBox(parent);
        box->addItems(choices);
        return box;
    }

private:
    const HoleModel& m_model;
};

class HolesTab : public DetailTab {
public:
    HolesTab(DrillDocument& document, HoleActions& holes)
        : DetailTab(document, tr("Holes")), m_model(document), m_table(new QTableView)
    {
        m_sorted.setSourceModel(&m_model);
        m_sorted.setSortRole(HoleModel::sortRole);
        setName(*m_table, tr("Hole table"));
        makePlain(*m_table);
        m_table->setModel(&m_sorted);
        m_table->setItemDelegate(new ChoiceDelegate(m_model, m_table));
        m_table->setSelectionMode(QTableView::ExtendedSelection);
        m_table->setEditTriggers(QTableView::DoubleClicked | QTableView::EditKeyPressed |
                                 QTableView::AnyKeyPressed);
        m_table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
        m_table->setSortingEnabled(true);
        m_table->horizontalHeader()->setStretchLastSection(true);
        m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        for (int column = 0; const int letters : {7, 9, 8, 6, 9, 6, 11, 11, 20, 8, 7, 9, 11, 11, 10}) {
            m_table->setColumnWidth(column++, letters * fontMetrics().horizontalAdvance('n') + 2);
        }
        // The ids stay in sight when their column is scrolled away.
        m_table->setHorizontalScrollMode(QTableView::ScrollPerPixel);
        connect(m_table->horizontalScrollBar(), &QScrollBar::valueChanged, m_table, [this](int pixels) {
            m_table->verticalHeader()->setVisible(pixels > m_table->columnWidth(HoleModel::Id) / 2);
        });
        m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
        m_table->addActions(holes.all());

        auto* bar = new QWidget;
        auto* buttons = new QHBoxLayout(bar);
        buttons->setContentsMargins(6, 2, 6, 2);
        for (QAction* action : {holes.markDone, holes.cancel, holes.markPlanned, holes.remove}) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            buttons->addWidget(button);
        }
        QLabel* hint = noteLabel();
        hint->setObjectName("holeMessage");
        const auto say = [hint](const QString& refusal) {
            hint->setText(refusal.isEmpty() ? tr("Double-click a value to edit it.") : refusal);
            setAlarming(*hint, !refusal.isEmpty());
        };
        connect(&m_model, &HoleModel::refused, hint, say);
        say({});
        hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        buttons->addWidget(hint, 1);
        fillWith(column({m_table, bar}));

        connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                [this] { shareSelection(); });
        connect(m_table, &QTableView::doubleClicked, this, [this](const QModelIndex& index) {
            if (!index.flags().testFlag(Qt::ItemIsEditable)) {
                this->document().focus().reveal();
            }
        });
        follow(document, &DrillDocument::inputsChanged);
        follow(document, &DrillDocument::choiceChanged);
        follow(document, &DrillDocument::statusChanged);
        connect(&document.focus(), &Focus::selectionChanged, this, [this] { showSelection(); });
    }

    ~HolesTab() override { delete m_table; }

private:
    void refresh() override
    {
        m_isFollowing = true;
        m_model.reload();
        for (int column = 0; column < HoleModel::ColumnCount; ++column) {
            m_table->setColumnHidden(column, !m_model.isInUse(column));
        }
        m_isFollowing = false;
        showSelection();
    }

    QStringList selectedIds() const
    {
        QStringList ids;
        for (const QItemSelectionRange& range : m_table->selectionModel()->selection()) {
            for (int row = range.top(); row <= range.bottom(); ++row) {
                ids.append(m_model.idAt(m_sorted.mapToSource(m_sorted.index(row, 0)).row()));
            }
        }
        return ids;
    }

    void shareSelection()
    {
        if (!m_isFollowing) {
            document().focus().select({selectedIds()});
        }
    }

    void showSelection()
    {
        const QStringList& ids = document().focus().selection().holes;
        const QStringList shown = selectedIds();
        const QSet wanted(ids.begin(), ids.end());
        if (wanted == QSet(shown.begin(), shown.end())) {
            return;
        }
        QItemSelection rows;
        for (int row = 0; row < m_model.rowCount(); ++row) {
            if (wanted.contains(m_model.idAt(row))) {
                const QModelIndex index = m_sorted.mapFromSource(m_model.index(row, 0));
                rows.select(index, index.siblingAtColumn(HoleModel::ColumnCount - 1));
            }
        }
        m_isFollowing = true;
        m_table->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
        m_isFollowing = false;
        if (!rows.isEmpty()) {
            m_table->scrollTo(rows.last().topLeft());
        }
    }

    HoleModel m_model;
    QSortFilterProxyModel m_sorted;
    QTableView* m_table;
    bool m_isFollowing = false; ///< The table's selection is changing to match the document's.
};

} // namespace

DetailTab* holesTab(DrillDocument& document, HoleActions& holes)
{
    return new HolesTab(document, holes);
}

} // namespace rigroute::drilling
