#include "DrillWorkspace.h"
#include "FleetDialogs.h"
#include "Look.h"
#include "MainWindow.h"
#include "Pictures.h"
#include "SettingsDialogs.h"
#include "WelcomePage.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QStackedWidget>
#include <QTextBrowser>

namespace rigroute {
namespace {

const std::vector<ProjectKind> drilling{ProjectKind::Drilling};
const std::vector<ProjectKind> withMap{ProjectKind::Drilling, ProjectKind::Tour, ProjectKind::Rounds};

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

QAction* MainWindow::offer(QMenu& menu, const QString& text, const QKeySequence& keys,
                           const std::function<void()>& act, const Condition& isPossible)
{
    QAction* action = menu.addAction(text, keys, this, act);
    const auto refresh = [this, action, isPossible] {
        action->setEnabled(m_pages->currentIndex() > 0 && (!isPossible || isPossible()));
    };
    connect(m_pages, &QStackedWidget::currentChanged, action, refresh);
    connect(&m_document, &Document::statusChanged, action, refresh);
    connect(&m_document, &Document::choiceChanged, action, refresh);
    connect(&m_runner, &Runner::stateChanged, action, refresh);
    refresh();
    return action;
}

void MainWindow::onlyFor(const std::vector<ProjectKind>& kinds, const QList<QAction*>& actions)
{
    connect(&m_actions, &ProjectActions::opened, this, [=, this] {
        for (QAction* action : actions) {
            action->setVisible(std::ranges::count(kinds, m_document.project().kind) > 0);
        }
    });
}

void MainWindow::makeFileMenu()
{
    QMenu& file = *menuBar()->addMenu(tr("&File"));
    file.addAction(tr("&New project"), QKeySequence::New, &m_actions, &ProjectActions::createNew);
    QMenu* others = file.addMenu(tr("New, of another &kind"));
    for (const OtherPlanner& planner : otherPlanners()) {
        others->addAction(planner.title, this, [this, planner] { m_actions.create(planner.kind); });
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
        samples->addAction(sample.title, this, [this, sample] { m_actions.openSample(sample.path); });
    }
    file.addSeparator();
    offer(file, tr("&Save"), QKeySequence::Save, [this] { m_actions.save(); });
    offer(file, tr("Save &as…"), tr("Ctrl+Shift+S"), [this] { m_actions.saveAs(); });
    file.addSeparator();
    const Condition hasPlan = [this] { return m_document.hasPlan(); };
    offer(file, tr("&Export the plan…"), tr("Ctrl+E"), [this] { m_actions.exportPlan(); }, hasPlan);
    onlyFor(withMap,
            {offer(file, tr("Export &formats…"), {}, [this] { showExportSettings(m_document, this); })});
    onlyFor(drilling, {offer(
                          file, tr("Save a &PDF report…"), QKeySequence::Print,
                          [this] { m_actions.saveReport(); }, hasPlan)});
    makePictureMenu(*file.addMenu(tr("Save a p&icture")));
    file.addSeparator();
    file.addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::makePictureMenu(QMenu& menu)
{
    const auto picture = [&](const QString& text, const QString& name, const std::function<QImage()>& draw,
                             const Condition& isPossible) {
        offer(menu, text, {}, [=, this] { m_actions.savePicture(name, draw()); }, isPossible);
    };
    const Condition hasPlan = [this] { return m_document.view() != nullptr; };
    picture(
        tr("Of the &map…"), tr("map"), [this] { return map().picture(2); },
        [this] { return m_document.survey()->dem || m_document.survey()->collars || m_document.view(); });
    picture(
        tr("Of the &front…"), tr("front"), [this] { return frontPicture(m_document, {720, 480}); }, hasPlan);
    picture(
        tr("Of the &schedule…"), tr("schedule"), [this] { return ganttPicture(m_document, 1100); }, hasPlan);
    picture(
        tr("Of the rig's &profile…"), tr("profile"),
        [this] {
            return profilePicture(m_document, std::max(0, m_document.focus().selection().rig), {1100, 300});
        },
        [this] { return m_document.view() && m_document.result()->ground == Result::Ground::Terrain; });
    onlyFor(withMap, {menu.menuAction()});
    onlyFor(drilling, menu.actions().mid(1));
}

void MainWindow::makeEditMenu()
{
    QMenu& edit = *menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_document.undoStack().createUndoAction(this, tr("&Undo"));
    QAction* redo = m_document.undoStack().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    edit.addActions({undo, redo});
    edit.addSeparator();
    edit.addActions(m_workspace->tools().tools());
    edit.addSeparator();
    edit.addActions(m_workspace->holeActions().all());
    edit.addSeparator();
    offer(
        edit, tr("Review the &holes…"), {}, [this] { m_workspace->reviewHoles(); },
        [this] { return m_document.project().collars.isGiven(); });
    offer(edit, tr("&Fleet…"), {}, [this] { showFleet(m_document, this); });
    offer(edit, tr("Cal&endar and prices…"), {}, [this] { showCalendarAndPrices(m_document, this); });
    onlyFor(drilling, edit.actions().mid(2));
}

void MainWindow::makeViewMenu()
{

    DetailsPane* details = &m_workspace->details();
    QMenu& view = *menuBar()->addMenu(tr("&View"));
    offer(view, tr("Zoom &in"), QKeySequence::ZoomIn, [this] { map().zoomBy(1.5); });
    offer(view, tr("Zoom &out"), QKeySequence::ZoomOut, [this] { map().zoomBy(1 / 1.5); });
    offer(view, tr("Show &all holes"), tr("Ctrl+0"), [this] { map().zoomToAll(); });
    offer(view, tr("Zoom to the &selection"), tr("Ctrl+J"), [this] { m_document.focus().reveal(); });
    const QList<QAction*> zooms = view.actions();
    onlyFor(withMap, zooms);
    offer(view, tr("&Find a hole or rig"), QKeySequence::Find,
          [this] { m_workspace->tools().startFinding(); });
    view.addSeparator();
    view.addMenu(m_workspace->map().layersMenu());
    offer(view, tr("Show or hide the &details"), Qt::Key_F9,
          [details] { details->setVisible(details->isHidden()); });
    offer(view, tr("&Reset the layout"), {}, [this] { m_workspace->resetLayout(); });
    onlyFor(drilling, view.actions().mid(zooms.size()));
    view.addSeparator();
    addChoices(
        view, tr("&Units"), {tr("&Metric"), tr("&Imperial")},
        [this] { return static_cast<int>(m_document.project().units); },
        [this](int index) {
            m_document.edit(tr("Units"),
                            [index](Project& project) { project.units = static_cast<UnitSystem>(index); });
        });
    addChoices(
        view, tr("&Colours"), {tr("As the &system"), tr("&Light"), tr("&Dark")},
        [] { return static_cast<int>(currentTheme()); },
        [](int index) { chooseTheme(static_cast<Theme>(index)); });
}

void MainWindow::makePlanMenu()
{
    const Condition canStart = [this] { return m_document.canRun() && !m_runner.isRunning(); };
    QMenu& plan = *menuBar()->addMenu(tr("&Plan"));
    offer(plan, tr("&Run"), Qt::Key_F5, [this] { m_runner.run(); }, canStart);
    offer(plan, tr("&Stop"), {}, [this] { m_runner.stop(); }, [this] { return m_runner.isRunning(); });
    offer(
        plan, tr("&Keep searching"), Qt::Key_F6, [this] { m_runner.keepSearching(); },
        [this] { return m_runner.canKeepSearching(); });
    offer(
        plan, tr("Plan &again…"), Qt::Key_F7, [this] { showPlanAgain(m_document, m_runner, this); },
        [this] { return m_runner.canPlanAgain(); });
    plan.addSeparator();
    offer(
        plan, tr("Keep as a s&cenario…"), tr("Ctrl+K"), [this] { keepAsScenario(m_document, this); },
        [this] { return m_document.result() && !m_document.isStale() && !m_document.isLive(); });
    offer(
        plan, tr("&How many rigs?…"), {}, [this] { askForFleetSizes(m_document, m_runner, this); }, canStart);
    offer(
        plan, tr("Compare road &layouts"), {}, [this] { m_runner.compareLayouts(); },
        [this, canStart] { return canStart() && m_document.survey()->ground; });
    QMenu& send = *plan.addMenu(tr("Sen&d the holes to"));
    offer(send, tr("A site &tour"), {}, [this] { m_actions.sendTo(ProjectKind::Tour); }, canStart);
    offer(
        send, tr("Monitoring &rounds of them"), {}, [this] { m_actions.sendTo(ProjectKind::Rounds); },
        canStart);
    onlyFor(drilling, plan.actions().mid(2));
    QMenu& advanced = *plan.addMenu(tr("Ad&vanced"));
    offer(advanced, tr("Search &settings…"), {}, [this] { showSearchSettings(m_document, this); });
    offer(advanced, tr("Compare &methods"), {}, [this] { m_runner.compareMethods(); }, canStart);
    onlyFor({ProjectKind::Drilling, ProjectKind::Tour, ProjectKind::Haulage}, {advanced.actions().last()});

    addAction(tr("Back"), Qt::Key_Escape, this,
              [this] { m_runner.isRunning() ? m_runner.stop() : m_workspace->tools().back(); });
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
