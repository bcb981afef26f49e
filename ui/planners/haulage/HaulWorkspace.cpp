#include "planners/haulage/HaulWorkspace.h"

#include "controls/CellsEditor.h"
#include "controls/MessageBar.h"
#include "controls/RunBar.h"
#include "planners/haulage/DispatchSheet.h"
#include "planners/haulage/HaulChoice.h"
#include "planners/haulage/HaulPlanner.h"
#include "planners/haulage/MineFile.h"
#include "planners/haulage/MineTables.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"
#include "widgets/Prompts.h"
#include "widgets/SheetDialog.h"

#include <QHeaderView>
#include <QPushButton>
#include <QTabWidget>

namespace rigroute::haulage {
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

HaulWorkspace::HaulWorkspace(const ProjectFile& file, const QString& path)
    : m_document(file, path), m_plan(new QSplitter)
{
    auto* messages = new MessageBar(m_document, m_runner);
    messages->hideReview();
    auto* centre = new QSplitter(Qt::Vertical);
    centre->addWidget(column({makeTables(), messages}));
    centre->addWidget(m_plan);
    centre->setSizes({370, 340});

    QPushButton* deliver = pushButton(tr("Export the dispatch sheet…"), this, [this] { exportPlan(); });
    QWidget* foot = row({deliver});
    foot->setContentsMargins(12, 0, 12, 10);
    addWidget(centre);
    addWidget(column({new HaulChoice(m_document), new RunBar(m_document, m_runner), foot}));

    setStretchFactor(0, 2);
    setStretchFactor(1, 1);
    setSizes({930, 436});

    const auto follow = [this, deliver] {
        showPlan();
        deliver->setEnabled(m_document.hasPlan());
    };
    connect(&m_document, &HaulDocument::choiceChanged, this, follow);
    connect(&m_document, &HaulDocument::statusChanged, this,
            [this] { m_plan->setEnabled(!m_document.isStale()); });
    follow();
}

QWidget* HaulWorkspace::makeTables()
{
    auto* tabs = new QTabWidget;
    setName(*tabs, tr("Tables"));
    tabs->setDocumentMode(true);
    for (const MineTable which : everyMineTable) {
        const Binding<Cells> cells{[which](const HaulProject& p) {
                                       return (p.tables.contains(which) ? p.tables : tablesOf({})).at(which);
                                   },
                                   [which](HaulProject& p, const Cells& given) { p.tables[which] = given; }};
        auto* editor = new CellsEditor(m_document, titleOf(which), cells);
        QPushButton* add = pushButton(tr("Add a column…"), editor, [editor] { editor->addColumn(); });
        QWidget* foot = row({noteLabel(adviceOn(which) + tr(" You can paste from a spreadsheet.")), add});
        foot->setContentsMargins(8, 3, 4, 3);

        tabs->addTab(column({editor, foot}), titleOf(which));
    }
    tabs->setCornerWidget(row(
        {pushButton(tr("Import…"), this,
                    [this] { importMine(askForFile(this, tr("Import a mine"), FileKind::WorkbookOrData)); }),
         pushButton(tr("Save as a workbook…"), this, [this] { saveWorkbook(); })}));
    return tabs;
}

void HaulWorkspace::showPlan()
{
    const HaulFront* found = m_document.front();
    const std::optional<int> chosen = m_document.ranked().chosen;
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

void HaulWorkspace::useFiles(const DroppedFiles& files)
{
    importMine((files.tables + files.terrain).value(0));
}

void HaulWorkspace::importMine(const QString& path)
{
    if (!path.isEmpty()) {
        importTables(m_document, tr("Import a mine"), this, [&](HaulProject& project, QStringList& warnings) {
            project.tables = readMineFile(path, warnings);
        });
    }
}

void HaulWorkspace::saveWorkbook()
{
    saveFile(tr("Save the tables as a workbook"), tr("mine") + ".xlsx", FileKind::Workbook,
             [tables = m_document.project().tables](const QString& path, const Job& job) {
                 writeMineWorkbook(path, tables, job);
             });
}

void HaulWorkspace::addAdvancedItems(QMenu& menu)
{
    offer(
        menu, tr("Compare &methods"), {}, [this] { m_runner.compareMethods(); },
        [this] { return m_runner.canStart(); });
}

Workspace::Exporter HaulWorkspace::exporter()
{
    return [found = *m_document.front(), chosen = m_document.ranked().chosen.value()](const Job&) {
        ExportSet files = exportOf(found, chosen);
        files.add("dispatch.pdf", [found, chosen](const QString& path, const Job& job) {
            writeDispatchSheet(found, chosen, path, job);
        });
        return files;
    };
}

PlannerEntry entry()
{
    const auto withExample = [] {
        const auto project = std::make_shared<HaulProject>();
        project->tables = exampleMine();
        return project;
    };
    return {.title = tr("Shift haulage"),
            .description = tr("Shovels and truck trips for tonnage and grade."),
            .samples = {{"haulage", tr("Iron ore shift"), tr("Shovels and trucks in a generated pit.")}},
            .create = withExample,
            .open = openAs<HaulWorkspace>,
            .claims = isMineFile,
            .print = printDispatchSheet};
}

} // namespace rigroute::haulage
