#include "HaulWorkspace.h"

#include "CellsEditor.h"
#include "HaulChoice.h"
#include "HaulPlanning.h"
#include "Look.h"
#include "MessageBar.h"
#include "MineFile.h"
#include "MineTables.h"
#include "Prompts.h"
#include "RunBar.h"
#include "SheetDialog.h"

#include <QHeaderView>
#include <QPushButton>
#include <QTabWidget>

namespace rigroute {
namespace {

QString adviceOn(MineTable table)
{
    return QStringList{
        tr("Each face is ore or waste. Add a column for each grade that has a goal."),
        tr("The rates between which a shovel works, if it works at all."),
        tr("Utilisation is the most of each hour that a truck may work. Add a column \"Count\" for like "
           "trucks."),
        tr("Yes where the shovel can load the truck. What is not listed fits."),
        tr("Ore and waste in t/h, and grades in the faces' units. Prices weigh a miss.")}[static_cast<int>(
        table)];
}

} // namespace

void importMine(Document& document, const QString& path, QWidget* parent)
{
    if (!path.isEmpty()) {
        importTables(document, tr("Import a mine"), parent, [&](Project& project, QStringList& warnings) {
            project.haul.tables = readMineFile(path, warnings);
        });
    }
}

HaulWorkspace::HaulWorkspace(Document& document, Runner& runner) : m_document(document), m_plan(new QSplitter)
{
    auto* messages = new MessageBar(document, runner);
    messages->hideReview();
    auto* centre = new QSplitter(Qt::Vertical);
    centre->addWidget(column({makeTables(), messages}));
    centre->addWidget(m_plan);
    centre->setSizes({370, 340});

    QPushButton* deliver =
        pushButton(tr("Export the dispatch sheet…"), this, [this] { Q_EMIT exportWanted(); });
    QWidget* foot = row({deliver});
    foot->setContentsMargins(12, 0, 12, 10);
    addWidget(centre);
    addWidget(column({new HaulChoice(document), new RunBar(document, runner), foot}));
    setChildrenCollapsible(false);
    setHandleWidth(1);
    setStretchFactor(0, 2);
    setStretchFactor(1, 1);
    setSizes({930, 436});

    const auto follow = [this, deliver] {
        showPlan();
        deliver->setEnabled(m_document.hasPlan());
    };
    connect(&document, &Document::choiceChanged, this, follow);
    connect(&document, &Document::statusChanged, this, [this] { m_plan->setEnabled(!m_document.isStale()); });
    follow();
}

QWidget* HaulWorkspace::makeTables()
{
    auto* tabs = new QTabWidget;
    setName(*tabs, tr("Tables"));
    tabs->setDocumentMode(true);
    for (const MineTable which : everyMineTable) {
        const Binding<Cells> cells{
            [which](const Project& p) {
                return (p.haul.tables.contains(which) ? p.haul.tables : tablesOf({})).at(which);
            },
            [which](Project& p, const Cells& given) { p.haul.tables[which] = given; }};
        auto* editor = new CellsEditor(m_document, titleOf(which), cells);
        QPushButton* add = pushButton(tr("Add a column…"), editor, [editor] { editor->addColumn(); });
        QWidget* foot = row({noteLabel(adviceOn(which) + tr(" You can paste from a spreadsheet.")), add});
        foot->setContentsMargins(8, 3, 4, 3);

        tabs->addTab(column({editor, foot}), titleOf(which));
    }
    tabs->setCornerWidget(row(
        {pushButton(
             tr("Import…"), this,
             [this] { importMine(m_document, askForFile(this, tr("Import a mine"), FileKind::Mine), this); }),
         pushButton(tr("Save as a workbook…"), this, [this] { saveWorkbook(); })}));
    return tabs;
}

void HaulWorkspace::saveWorkbook()
{
    if (const QString path = askWhereToSave(this, tr("Save the tables as a workbook"), tr("mine") + ".xlsx",
                                            FileKind::Workbook);
        !path.isEmpty()) {
        attempt(this, [&] { writeMineWorkbook(path, m_document.project().haul.tables); });
    }
}

void HaulWorkspace::showPlan()
{
    const HaulFront* found = m_document.findings().haul.get();
    const std::optional<int> chosen = m_document.verdict().chosen;
    m_plan->setVisible(found && chosen);
    if (!found || !chosen) {
        return;
    }
    for (int index = 0; const Sheet& sheet : dispatchSheets(*found, *chosen)) {
        const QString name = fill(tr("Planned %1"), sheet.name.toLower());
        if (index == m_plan->count()) {
            auto* table = new FigureTable(name, sheet.headers, dispatchTextColumns.at(index));
            table->fitColumns(index == 2 ? 1 : 0);
            // A truck's trips may take more than a line.
            table->setWordWrap(true);
            table->verticalHeader()->setMinimumSectionSize(table->verticalHeader()->defaultSectionSize());
            table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
            QLabel* heading = headingLabel(name);
            heading->setContentsMargins(8, 6, 0, 4);
            m_plan->addWidget(column({heading, table}, 1));
            m_plan->setSizes({255, 290, 385});
        }
        QList<QStringList> rows = shownRows(sheet);
        for (QStringList& cells : rows) {
            // A count stays on one line with its face.
            cells.replaceInStrings(" × ", "\u00a0×\u00a0");
        }
        m_plan->findChild<FigureTable*>(name)->setRows(rows);
        ++index;
    }
}

} // namespace rigroute
