#include "controls/CellsEditor.h"

#include "base/Limits.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"
#include "widgets/Prompts.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QInputDialog>
#include <QKeyEvent>

namespace rigroute {
namespace {

/// Row 0 is the header. The table grows as far as it must.
void put(Cells& cells, int row, int column, const QString& typed)
{
    cells.resize(std::max<qsizetype>(cells.size(), row + 1));
    for (QStringList& each : cells) {
        each.resize(std::max<qsizetype>(each.size(), column + 1));
    }
    // The first column and the header hold names, even where those look like numbers.
    const std::optional<double> number = row > 0 && column > 0 ? parseTyped(typed) : std::nullopt;
    cells[row][column] = number ? cellOf(number) : typed.trimmed();
}

/// Blank rows are kept, since each moves the cells below it down.
Cells cellsIn(const QString& text)
{
    QStringList lines = text.split(QRegularExpression("\r\n?|\n"));
    while (!lines.isEmpty() && lines.last().isEmpty()) {
        lines.removeLast();
    }
    Cells cells;
    for (const QString& line : lines) {
        if (cells.emplace_back(line.split('\t')).size() > limits::smallTableRows + 1 ||
            cells.size() > limits::smallTableRows + 1) {
            throw InputError(
                fill(tr("Nothing was pasted, since a table has at most %1 rows and as many columns. "
                        "Copy only the cells that are needed."),
                     limits::smallTableRows));
        }
    }
    return cells;
}

/// For each cell, the column that has it for a header, or -1.
std::vector<int> columnsCalled(const QStringList& cells, const QStringList& headers)
{
    std::vector<int> columns;
    for (const QString& cell : cells) {
        const auto found = std::ranges::find_if(headers, [name = cell.trimmed()](const QString& header) {
            return !name.isEmpty() && header.compare(name, Qt::CaseInsensitive) == 0;
        });
        columns.push_back(found == headers.end() ? -1 : static_cast<int>(found - headers.begin()));
    }
    return columns;
}

} // namespace

void importTables(Document& document, const QString& title, QWidget* parent,
                  const ProjectFunction<void(Project&, QStringList&)>& read)
{
    QStringList warnings;
    if (attempt(parent, [&] { document.edit(title, [&](Project& project) { read(project, warnings); }); }) &&
        !warnings.isEmpty()) {
        ask(parent, tr("The file was imported."), forWindow(warnings.join('\n')), QMessageBox::Ok);
    }
}

CellsEditor::CellsEditor(Document& document, const QString& name, Binding<Cells> cells)
    : m_document(document), m_cells(std::move(cells))
{
    setName(*this, name);
    makePlain(*this);
    setShowGrid(true);
    setSelectionBehavior(SelectItems);
    setSelectionMode(ContiguousSelection);
    verticalHeader()->show();
    horizontalHeader()->setMinimumSectionSize(6 * fontMetrics().height());
    connect(horizontalHeader(), &QHeaderView::sectionDoubleClicked, this, &CellsEditor::nameColumn);
    connect(this, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        change([row = item->row(), column = item->column(), text = item->text()](Cells& all) {
            put(all, row + 1, column, text);
        });
    });
    Controls(document).watch(this, [this] { refresh(); });
}

void CellsEditor::change(const std::function<void(Cells&)>& apply)
{
    m_document.edit(fill(tr("Edit %1"), objectName()), [&](Project& project) {
        Cells cells = m_cells.get(project);
        apply(cells);
        const auto isBlank = [](const QStringList& row) { return row.join("").isEmpty(); };
        cells.erase(
            std::remove_if(cells.begin() + std::min<qsizetype>(1, cells.size()), cells.end(), isBlank),
            cells.end());
        m_cells.set(project, cells);
    });
}

void CellsEditor::paste(const QString& text)
{
    Cells block;
    if (!attempt(this, [&] { block = cellsIn(text); }) || block.isEmpty()) {
        return;
    }
    const std::vector<int> named = columnsCalled(block.first(), m_shown.value(0));
    const bool hasHeader = block.size() > 1 && std::ranges::max(named) >= 0;
    const bool goesByName = hasHeader && (std::ranges::min(named) > 0 || named.size() == 1);
    const int top = hasHeader ? 0 : std::max(0, currentRow()) + 1;
    const int left = hasHeader ? 0 : std::max(0, currentColumn());
    change([&](Cells& cells) {
        if (hasHeader && !goesByName) {
            cells.clear();
        }
        for (int row = 0; row < block.size(); ++row) {
            const auto width = goesByName ? std::ssize(named) : block[row].size();
            for (int column = 0; column < width; ++column) {
                put(cells, top + row, goesByName ? named[column] : left + column, block[row].value(column));
            }
        }
    });
}

void CellsEditor::addColumn()
{
    nameColumn(columnCount());
}

void CellsEditor::nameColumn(int column)
{
    bool isGiven = false;
    const QString name = QInputDialog::getText(this, objectName(),
                                               tr("The column's name. Without one, the column is removed."),
                                               QLineEdit::Normal, m_shown.value(0).value(column), &isGiven);
    if (isGiven) {
        change([&](Cells& cells) {
            put(cells, 0, column, name);
            for (QStringList& row : cells) {
                row.remove(column, name.trimmed().isEmpty() ? 1 : 0);
            }
        });
    }
}

void CellsEditor::copy() const
{
    const QTableWidgetSelectionRange range = selectedRanges().value(0);
    QString text;
    for (int row = std::max(0, range.topRow()); row <= range.bottomRow(); ++row) {
        for (int column = range.leftColumn(); column <= range.rightColumn(); ++column) {
            text += item(row, column)->text() + (column < range.rightColumn() ? '\t' : '\n');
        }
    }
    QApplication::clipboard()->setText(text);
}

void CellsEditor::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Paste)) {
        paste(QApplication::clipboard()->text());
    } else if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Delete)) {
        change([this](Cells& cells) {
            for (const QModelIndex& index : selectedIndexes()) {
                put(cells, index.row() + 1, index.column(), {});
            }
        });
    } else {
        QTableWidget::keyPressEvent(event);
    }
}

void CellsEditor::refresh()
{
    const Cells cells = m_cells.get(m_document.project());
    if (std::exchange(m_shown, cells) == cells) {
        return;
    }
    setRowCount(static_cast<int>(cells.size()));
    setColumnCount(static_cast<int>(cells.value(0).size()));
    setHorizontalHeaderLabels(cells.value(0));
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            const QString cell = cells.value(row + 1).value(column);
            const bool isNumber = column > 0 && isNumberCell(cell);
            if (!item(row, column)) {
                setItem(row, column, new QTableWidgetItem);
            }
            item(row, column)->setText(isNumber ? QString(cell).replace('.', locale().decimalPoint()) : cell);
            item(row, column)
                ->setTextAlignment((isNumber ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
        }
    }
    resizeColumnsToContents();
}

} // namespace rigroute
