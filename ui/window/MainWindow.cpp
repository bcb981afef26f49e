#include "MainWindow.h"

#include "Comparison.h"
#include "DrillWorkspace.h"
#include "FieldWorkspace.h"
#include "FleetDialogs.h"
#include "HaulWorkspace.h"
#include "Look.h"
#include "MineFile.h"
#include "Prompts.h"
#include "SetupPanel.h"
#include "SheetDialog.h"
#include "StepBar.h"
#include "StudyDialog.h"
#include "WelcomePage.h"

#include <QCloseEvent>
#include <QDir>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace rigroute {
namespace {

const QString geometryKey = QStringLiteral("windowGeometry");

QStringList localFiles(const QMimeData& dropped)
{
    QStringList paths;
    for (const QUrl& url : dropped.urls()) {
        paths += url.isLocalFile() ? QStringList{url.toLocalFile()} : QStringList();
    }
    return paths;
}

ProjectKind plannerFor(const QString& path)
{
    if (QDir::match("*.tsp *.atsp", fileName(path))) {
        return ProjectKind::Tour;
    }
    return isMineFile(path) ? ProjectKind::Haulage : ProjectKind::Drilling;
}

} // namespace

MainWindow::MainWindow() : m_pages(new QStackedWidget), m_workspace(new DrillWorkspace(m_document, m_runner))
{
    m_pages->addWidget(new WelcomePage(m_actions));
    m_pages->addWidget(m_workspace);
    setCentralWidget(m_pages);
    setAcceptDrops(true);
    makeFileMenu();
    makeEditMenu();
    makeViewMenu();
    makePlanMenu();
    makeHelpMenu();
    makeBars();

    connect(m_workspace, &DrillWorkspace::exportWanted, &m_actions, &ProjectActions::exportPlan);
    connect(m_workspace, &DrillWorkspace::reportWanted, &m_actions, &ProjectActions::saveReport);
    connect(&m_actions, &ProjectActions::opened, this, &MainWindow::showWorkspace);
    connect(&m_runner, &Runner::tabulated, this,
            [this](const Sheet& methods) { showMethods(methods, this); });
    connect(&m_document, &Document::fileChanged, this, &MainWindow::refreshTitle);
    connect(&m_runner, &Runner::studied, this,
            [this](const Study& study, const auto& merged) { showStudy(m_document, study, merged, this); });
    connect(&m_runner, &Runner::compared, this,
            [this](const auto& both) { showComparison(m_document, both, this); });
    connect(&m_runner, &Runner::sized, this,
            [this](const auto& sizes) { showFleetSizes(m_document, sizes, this); });

    refreshTitle();
    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
        resize(QSize(1500, 900).boundedTo(screen()->availableSize()));
    }
}

MainWindow::~MainWindow()
{
    // The panels and dialogs refer to the document, so they go first.
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete menuBar();
    delete takeCentralWidget();
}

void MainWindow::showWorkspace()
{
    // The panels of the smaller planners are made for each project, and come after the two pages that stay.
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    m_pages->setCurrentWidget(m_workspace);
    delete m_pages->widget(2);
    const auto show = [this]<class Workspace>(Workspace* workspace) {
        connect(workspace, &Workspace::exportWanted, &m_actions, &ProjectActions::exportPlan);
        m_pages->setCurrentIndex(m_pages->addWidget(workspace));
    };
    if (const ProjectKind kind = m_document.project().kind; kind == ProjectKind::Haulage) {
        show(new HaulWorkspace(m_document, m_runner));
    } else if (kind != ProjectKind::Drilling) {
        show(new FieldWorkspace(m_document, m_runner));
        connect(&map(), &MapPanel::positionChanged, statusBar()->findChild<QLabel*>("position"),
                &QLabel::setText);
    }
    map().zoomToAll();
    map().setFocus();
    refreshTitle();
}

MapPanel& MainWindow::map() const
{
    const auto* field = qobject_cast<FieldWorkspace*>(m_pages->currentWidget());
    return field ? field->map() : m_workspace->map();
}

void MainWindow::makeBars()
{
    auto* stepBar = new StepBar(m_document, m_runner);
    menuBar()->setCornerWidget(stepBar);
    stepBar->hide();
    connect(&m_actions, &ProjectActions::opened, stepBar,
            [this, stepBar] { stepBar->setVisible(m_document.project().kind == ProjectKind::Drilling); });
    connect(&m_actions, &ProjectActions::exported, stepBar, &StepBar::noteExport);

    QLabel* position = plainLabel();
    position->setObjectName("position");
    position->setWordWrap(false);
    position->setContentsMargins(0, 0, 10, 0);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(position);
    connect(&m_workspace->map(), &MapPanel::positionChanged, position, &QLabel::setText);
    connect(&m_actions, &ProjectActions::announced, this,
            [this](const QString& message) { statusBar()->showMessage(message, 20'000); });
}

void MainWindow::refreshTitle()
{
    const QString name =
        m_document.path().isEmpty() ? tr("Untitled") : QFileInfo(m_document.path()).completeBaseName();
    setWindowTitle(m_pages->currentIndex() == 0 ? "RigRoute[*]" : name + "[*] – RigRoute");
    setWindowModified(m_document.isModified());
}

void MainWindow::openFiles(const QStringList& paths)
{
    std::map<FileKind, QStringList> byKind;
    for (const QString& path : paths) {
        byKind[kindOfFile(path)].append(QFileInfo(path).absoluteFilePath());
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
        m_actions.create(plannerFor(paths.first()));
    }
    if (m_document.project().kind == ProjectKind::Haulage) {
        importMine(m_document, paths.first(), this);
        return;
    }
    useDem(m_document, byKind[FileKind::Dem]);
    useCollars(m_document, byKind[FileKind::Collars].value(0));
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_actions.mayClose());
    if (event->isAccepted()) {
        m_runner.abandon();
        QSettings().setValue(geometryKey, saveGeometry());
        if (m_workspace->isVisible()) {
            m_workspace->saveLayout();
        }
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
