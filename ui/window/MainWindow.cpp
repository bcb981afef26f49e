#include "window/MainWindow.h"

#include "base/Collect.h"
#include "planners/PlannerList.h"
#include "widgets/Appearance.h"
#include "widgets/Prompts.h"
#include "widgets/SheetDialog.h"
#include "window/Placement.h"
#include "window/WelcomePage.h"
#include "workspace/Progress.h"

#include <QCloseEvent>
#include <QDir>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QStackedWidget>
#include <QStatusBar>

namespace rigroute {
namespace {

QStringList localFiles(const QMimeData& dropped)
{
    QStringList paths;
    for (const QUrl& url : dropped.urls()) {
        if (url.isLocalFile()) {
            paths.append(url.toLocalFile());
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow() : m_pages(new QStackedWidget), m_position(plainLabel())
{
    m_pages->addWidget(new WelcomePage(m_actions));
    setCentralWidget(m_pages);
    setAcceptDrops(true);
    addAction(tr("Back"), Qt::Key_Escape, this, [this] {
        if (runner().isRunning()) {
            runner().stop();
        } else {
            m_workspace->back();
        }
    });

    m_position->setObjectName("position");
    m_position->setWordWrap(false);
    m_position->setContentsMargins(0, 0, 10, 0);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(m_position);

    connect(&m_actions, &ProjectActions::announced, this, &MainWindow::announce);
    connect(&m_actions, &ProjectActions::opened, this,
            [this](const ProjectFile& file, const QString& path) { useWorkspace(file, path, true); });
    useWorkspace({planners().front().create()}, {}, false);
}

MainWindow::~MainWindow()
{
    // The menus and dialogs refer to the workspace's document, so they go first.
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete menuBar();
    delete takeCentralWidget();
}

void MainWindow::retire(QWidget* widget)
{
    // One of its own menu items may be what is replacing it.
    if (widget) {
        widget->setParent(&m_retired);
        widget->deleteLater();
    }
}

void MainWindow::useWorkspace(const ProjectFile& file, const QString& path, bool isShown)
{
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    retire(menuBar()->cornerWidget());
    for (const QAction* title : menuBar()->actions()) {
        retire(QMenu::menuInAction(title));
    }
    menuBar()->clear();

    if (m_workspace) {
        leaveWorkspace();
        retire(m_workspace);
    }

    m_workspace = plannerOf(*file.project).open(file, path);
    m_workspace->setEnabled(isShown);
    m_pages->addWidget(m_workspace);
    m_actions.follow(document());
    makeMenus();
    connect(m_workspace, &Workspace::announced, this, &MainWindow::announce);
    connect(m_workspace, &Workspace::positionChanged, m_position, &QLabel::setText);
    connect(&document(), &Document::fileChanged, this, &MainWindow::refreshTitle);
    connect(&runner(), &Runner::tabulated, this,
            [this](const Sheet& methods, const QString& note) { showMethods(methods, note, this); });
    if (isShown) {
        m_pages->setCurrentWidget(m_workspace);
        m_workspace->setFocus();
    }
    QWidget* corner = isShown ? m_workspace->makeCornerWidget() : nullptr;
    menuBar()->setCornerWidget(corner);
    if (corner) {
        corner->show();
    }
    refreshTitle();
}

void MainWindow::leaveWorkspace()
{
    runner().abandon();
    if (m_workspace->isVisible()) {
        m_workspace->saveLayout();
    }
}

void MainWindow::announce(const QString& message)
{
    constexpr int milliseconds = 20'000;
    statusBar()->showMessage(message, milliseconds);
}

void MainWindow::refreshTitle()
{
    const QString name =
        document().path().isEmpty() ? tr("Untitled") : QFileInfo(document().path()).completeBaseName();
    setWindowTitle(m_pages->currentIndex() == 0 ? "RigRoute[*]" : name + "[*] – RigRoute");
    setWindowModified(document().isModified());
}

void MainWindow::openFiles(const QStringList& paths)
{
    std::map<FileKind, QStringList> byKind;
    const auto sort = [&](const Job& job) {
        for (const QString& path : paths) {
            byKind[kindOfFile(path)].append(QFileInfo(path).absoluteFilePath());
            job.throwIfStopped();
        }
    };
    if (!attemptInBackground(this, fill(tr("Reading %1…"), listOf(collect<QStringList>(paths, &fileName), 2)),
                             sort)) {
        return;
    }
    if (byKind.contains(FileKind::Project) ||
        (paths.size() == 1 && byKind.contains(FileKind::Any) && m_pages->currentIndex() == 0)) {
        m_actions.open(byKind[FileKind::Project].value(0, paths.first()));
        return;
    }
    if (!byKind.contains(FileKind::Dem) && !byKind.contains(FileKind::Collars)) {
        statusBar()->showMessage(tr("That is not a DEM, a collar table or a project that RigRoute knows by "
                                    "its name. Use the Choose buttons."));
        return;
    }
    if (m_pages->currentIndex() == 0) {
        const auto claimant = std::ranges::find_if(
            planners(), [&](const PlannerEntry& each) { return each.claims && each.claims(paths.first()); });
        m_actions.create((claimant == planners().end() ? planners().front() : *claimant).create);
    }
    m_workspace->useFiles({.tables = byKind[FileKind::Collars], .terrain = byKind[FileKind::Dem]});
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_actions.mayClose());
    if (event->isAccepted()) {
        leaveWorkspace();
        rememberPlacement(*this);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!localFiles(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // The program that the files came from waits until this returns.
    QTimer::singleShot(0, this, [this, paths = localFiles(*event->mimeData())] { openFiles(paths); });
    event->acceptProposedAction();
}

} // namespace rigroute
