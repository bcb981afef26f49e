#include "planners/rounds/SiteTable.h"

#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"
#include "widgets/Layouts.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QScopedValueRollback>

namespace rigroute::rounds {

QWidget* SiteTable::make(field::FieldDocument& document)
{
    auto* table = new SiteTable(document);
    QLabel* note = noteLabel();
    note->setObjectName("siteNote");
    QPushButton* restore = pushButton(tr("Restore the file's values"), table, [&document] {
        document.edit(tr("Restore the sites"), [](RoundsProject& project) { project.siteEdits.clear(); });
    });
    const auto say = [table, note, restore](const QString& refusal) {
        const int edited = table->m_sites->editedSites();
        const QString usual =
            edited == 0
                ? tr("Type or paste over any figure; your file is not changed. 0 visits leaves a site out.")
                : fill(tr("Bold figures, at %1, are kept in the project. Delete brings one back."),
                       countOf(edited, tr("site"), tr("sites")));
        note->setText(refusal.isEmpty() ? usual : refusal);
        setAlarming(*note, !refusal.isEmpty());
        restore->setVisible(edited > 0);
    };
    connect(table->m_sites, &SiteModel::refused, note, say);
    connect(table->m_sites, &SiteModel::dataChanged, note, [say] { say({}); });
    connect(table->m_sites, &SiteModel::modelReset, note, [say] { say({}); });
    QWidget* bar = row({note, restore});
    bar->setContentsMargins(8, 2, 6, 2);
    say({});
    return column({table, bar});
}

SiteTable::SiteTable(field::FieldDocument& document)
    : m_document(document), m_sites(new SiteModel(document)), m_sorted(new QSortFilterProxyModel(this))
{
    setName(*this, tr("Site table"));
    m_sites->setParent(this);
    m_sorted->setSourceModel(m_sites);
    m_sorted->setSortRole(SiteModel::sortRole);
    // A row that is being typed in must not move away.
    m_sorted->setDynamicSortFilter(false);
    setModel(m_sorted);
    makePlain(*this);
    setSelectionBehavior(SelectItems);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);

    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!m_isSelecting) {
            const QScopedValueRollback selecting(m_isSelecting, true);
            QStringList ids;
            for (const QModelIndex& cell : selectedIndexes()) {
                ids.append(cell.siblingAtColumn(SiteModel::Id).data().toString());
            }
            ids.removeDuplicates();
            m_document.focus().select({.holes = ids});
        }
    });
    connect(&document.focus(), &Focus::selectionChanged, this, &SiteTable::followSelection);
    connect(m_sorted, &QAbstractItemModel::modelReset, this, &SiteTable::followSelection);
}

void SiteTable::followSelection()
{
    if (m_isSelecting) {
        return;
    }
    const QScopedValueRollback selecting(m_isSelecting, true);
    const QStringList& ids = m_document.focus().selection().holes;
    QItemSelection cells;
    for (int row = 0; row < m_sorted->rowCount(); ++row) {
        if (ids.contains(m_sorted->index(row, SiteModel::Id).data().toString())) {
            cells.select(m_sorted->index(row, SiteModel::Id), m_sorted->index(row, SiteModel::Minutes));
        }
    }
    if (!cells.isEmpty()) {
        setCurrentIndex(cells.first().topLeft().sibling(cells.first().top(), SiteModel::Visits));
    }
    selectionModel()->select(cells, QItemSelectionModel::ClearAndSelect);
}

void SiteTable::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Paste)) {
        paste(QApplication::clipboard()->text());
    } else if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Delete)) {
        fillSelection({});
    } else {
        QTableView::keyPressEvent(event);
    }
}

void SiteTable::fillSelection(const QString& text)
{
    std::vector<SiteModel::Entry> entries;
    for (const QModelIndex& cell : selectedIndexes()) {
        entries.push_back({m_sorted->mapToSource(cell), text});
    }
    m_sites->enter(entries);
}

/// From the selection's top left corner. In the first column, each line goes to the site that it names.
void SiteTable::paste(const QString& text)
{
    QStringList lines = text.split(QRegularExpression("\r\n?|\n"));
    while (!lines.isEmpty() && lines.last().isEmpty()) {
        lines.removeLast();
    }
    const QModelIndexList selected = selectedIndexes();
    if (lines.isEmpty() || selected.isEmpty()) {
        return;
    }
    if (lines.size() == 1 && !text.contains('\t')) {
        fillSelection(lines.first());
        return;
    }
    QHash<QString, int> rows;
    for (int row = 0; row < m_sorted->rowCount(); ++row) {
        rows.insert(m_sorted->index(row, SiteModel::Id).data().toString(), row);
    }
    const QModelIndex corner = std::ranges::min(selected, std::less());
    std::vector<SiteModel::Entry> entries;
    for (int line = 0; line < lines.size(); ++line) {
        const QStringList cells = lines[line].split('\t');
        const int row =
            corner.column() == SiteModel::Id ? rows.value(cells.first().trimmed(), -1) : corner.row() + line;
        if (row < 0) {
            Q_EMIT m_sites->refused(
                fill(tr("Nothing was pasted, since there is no site \"%1\"."), cells.first()));
            return;
        }
        for (int cell = 0; cell < cells.size(); ++cell) {
            entries.push_back(
                {m_sorted->mapToSource(m_sorted->index(row, corner.column() + cell)), cells[cell]});
        }
    }
    m_sites->enter(entries);
}

void SiteTable::copy() const
{
    QModelIndexList cells = selectedIndexes();
    std::ranges::sort(cells, std::less());
    QString text;
    for (int i = 0; i < cells.size(); ++i) {
        text += cells[i].data().toString() + (cells.value(i + 1).row() == cells[i].row() ? '\t' : '\n');
    }
    QApplication::clipboard()->setText(text);
}

} // namespace rigroute::rounds
