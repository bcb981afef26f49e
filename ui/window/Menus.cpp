#include "controls/SettingsDialogs.h"
#include "planners/PlannerList.h"
#include "widgets/Appearance.h"
#include "window/MainWindow.h"
#include "window/WelcomePage.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QStackedWidget>
#include <QTextBrowser>

namespace rigroute {
namespace {

/// A submenu of which one item is ticked.
void addChoices(QMenu& parent, const QString& title, const QStringList& labels,
                const std::function<int()>& current, const std::function<void(int)>& choose)
{
    QMenu* menu = parent.addMenu(title);
    auto* group = new QActionGroup(menu);
    for (int index = 0; index < labels.size(); ++index) {
        group->addAction(menu->addAction(labels[index], menu, [=] { choose(index); }))->setCheckable(true);
    }
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=] { group->actions()[current()]->setChecked(true); });
}

} // namespace

void MainWindow::makeMenus()
{
    makeFileMenu();
    makeEditMenu();
    makeViewMenu();
    makePlanMenu();
    makeHelpMenu();
}

void MainWindow::makeFileMenu()
{
    QMenu& file = *menuBar()->addMenu(tr("&File"));
    file.addAction(tr("&New project"), QKeySequence::New, &m_actions, &ProjectActions::createNew);
    QMenu* others = file.addMenu(tr("New, of another &kind"));
    for (const PlannerEntry& planner : std::span(planners()).subspan(1)) {
        others->addAction(planner.title, this, [this, planner] { m_actions.create(planner.create); });
    }
    file.addAction(tr("&Open…"), QKeySequence::Open, &m_actions, qOverload<>(&ProjectActions::open));
    QMenu* recent = file.addMenu(tr("Open &recent"));
    connect(&file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : ProjectActions::recentFiles()) {
            recent->addAction(fileName(path).replace('&', "&&"), this,
                              [this, path] { m_actions.open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* samples = file.addMenu(tr("Open a sa&mple"));
    for (const Sample& sample : installedSamples()) {
        samples->addAction(sample.title, this, [this, sample] { m_actions.openSample(pathOf(sample)); });
    }
    file.addSeparator();
    m_workspace->offer(file, tr("&Save"), QKeySequence::Save, [this] { m_actions.save(); });
    m_workspace->offer(file, tr("Save &as…"), tr("Ctrl+Shift+S"), [this] { m_actions.saveAs(); });
    file.addSeparator();
    m_workspace->offer(
        file, tr("&Export the plan…"), tr("Ctrl+E"), [this] { m_workspace->exportPlan(); },
        [this] { return document().hasPlan(); });
    m_workspace->addFileItems(file);
    file.addSeparator();
    file.addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::makeEditMenu()
{
    QMenu& edit = *menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document().undoStack().createUndoAction(&edit, tr("&Undo"));
    QAction* redo = document().undoStack().createRedoAction(&edit, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    edit.addActions({undo, redo});
    m_workspace->addEditItems(edit);
}

void MainWindow::makeViewMenu()
{

    QMenu& view = *menuBar()->addMenu(tr("&View"));
    m_workspace->addViewItems(view);
    view.addSeparator();
    addChoices(
        view, tr("&Units"), {tr("&Metric"), tr("&Imperial")},
        [this] { return static_cast<int>(document().project().units); },
        [this](int index) {
            document().edit(tr("Units"),
                            [index](Project& project) { project.units = static_cast<UnitSystem>(index); });
        });
    addChoices(
        view, tr("&Colours"), {tr("As the &system"), tr("&Light"), tr("&Dark")},
        [] { return static_cast<int>(currentTheme()); },
        [](int index) { chooseTheme(static_cast<Theme>(index)); });
}

void MainWindow::makePlanMenu()
{
    const auto canStart = [this] { return runner().canStart(); };
    QMenu& plan = *menuBar()->addMenu(tr("&Plan"));
    m_workspace->offer(plan, tr("&Run"), Qt::Key_F5, [this] { runner().run(); }, canStart);
    m_workspace->offer(
        plan, tr("&Stop"), {}, [this] { runner().stop(); }, [this] { return runner().isRunning(); });
    m_workspace->addPlanItems(plan);

    if (const auto* source = qobject_cast<MapDocument*>(&document());
        source && source->project().hasHoles()) {
        QMenu& send = *plan.addMenu(tr("Sen&d the holes to"));
        for (const PlannerEntry& planner : planners()) {
            const auto make = [source, &planner] {
                return planner.ofHoles(source->project(), *source->inputs());
            };
            if (planner.ofHoles) {
                m_workspace->offer(
                    send, planner.sendLabel, {}, [this, make] { m_actions.create(make); }, canStart);
            }
        }
    }
    QMenu& advanced = *plan.addMenu(tr("Ad&vanced"));
    m_workspace->offer(advanced, tr("Search &settings…"), {},
                       [this] { showSearchSettings(document(), this); });
    m_workspace->addAdvancedItems(advanced);
}

void MainWindow::makeHelpMenu()
{
    QMenu& help = *menuBar()->addMenu(tr("&Help"));
    help.addAction(tr("&Guide"), QKeySequence::HelpContents, this, [this] {
        auto* browser = new QTextBrowser(this);
        browser->setWindowFlag(Qt::Window);
        browser->setAttribute(Qt::WA_DeleteOnClose);
        browser->setWindowTitle(tr("RigRoute guide"));
        browser->setObjectName("guide");
        browser->document()->setDocumentMargin(24);
        browser->setSource(QUrl::fromLocalFile(installedFile("docs/guide.md")));
        browser->resize(1180, 700);
        browser->show();
    });
    help.addAction(tr("&About RigRoute"), this, [this] {
        QMessageBox::about(this, tr("About RigRoute"),
                           fill(tr("RigRoute %1 plans roads and routes for drill rigs.\n\nIt is free "
                                   "software under the GNU General Public License, version 3, and comes with "
                                   "no warranty. Check its roads on the ground before you build them."),
                                RIGROUTE_VERSION));
    });
}

} // namespace rigroute
