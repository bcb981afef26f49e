#include "MainWindow.h"

#include "ChoicePanel.h"
#include "ImportDialog.h"
#include "LayoutComparison.h"
#include "Look.h"
#include "MapPanel.h"
#include "MessageBar.h"
#include "PlanPanel.h"
#include "Prompts.h"
#include "RunBar.h"
#include "SetupPanel.h"
#include "StudyDialog.h"
#include "WelcomePage.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QVBoxLayout>

namespace rigroute {
namespace {

const QString geometryKey = QStringLiteral("windowGeometry");

/// The first widget takes the spare height.
QWidget* stack(QWidget* upper, QWidget* lower)
{
    auto* holder = new QWidget;
    auto* layout = new QVBoxLayout(holder);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(upper, 1);
    layout->addWidget(lower);
    return holder;
}

QStringList localFiles(const QMimeData& dropped)
{
    QStringList paths;
    for (const QUrl& url : dropped.urls()) {
        paths += url.isLocalFile() ? QStringList{url.toLocalFile()} : QStringList();
    }
    return paths;
}

} // namespace

MainWindow::MainWindow() : m_pages(new QStackedWidget), m_map(new MapPanel(m_document))
{
    m_pages->addWidget(new WelcomePage(m_actions));
    m_pages->addWidget(makeWorkspace());
    setCentralWidget(m_pages);
    setAcceptDrops(true);
    makeFileMenu();
    makeOtherMenus();

    QLabel* position = plainLabel();
    position->setObjectName("position");
    position->setWordWrap(false);
    position->setContentsMargins(0, 0, 10, 0);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(position);
    connect(m_map, &MapPanel::positionChanged, position, &QLabel::setText);
    connect(&m_actions, &ProjectActions::announced, this,
            [this](const QString& message) { statusBar()->showMessage(message, 20'000); });
    connect(&m_actions, &ProjectActions::opened, this, [this] {
        m_pages->setCurrentIndex(1);
        m_map->zoomToAll();
        m_map->setFocus();
        refreshTitle();
    });
    connect(&m_document, &Document::fileChanged, this, &MainWindow::refreshTitle);
    connect(&m_runner, &Runner::studied, this,
            [this](const Study& study, const auto& merged) { showStudy(m_document, study, merged, this); });
    connect(&m_runner, &Runner::compared, this,
            [this](const Runner::Results& results) { showLayoutComparison(m_document, results, this); });

    refreshTitle();
    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
        resize(QSize(1500, 900).boundedTo(screen()->availableSize()));
    }
}

MainWindow::~MainWindow()
{
    // The panels and dialogs refer to the document, so they go first.
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
}

QWidget* MainWindow::makeWorkspace()
{
    auto* setup = new SetupPanel(m_document, m_map->placeDepotAction());
    auto* scroller = new QScrollArea;
    scroller->setWidget(setup);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setMinimumWidth(std::max(280, setup->minimumSizeHint().width() + 16));
    auto* messages = new MessageBar(m_document);
    auto* plan = new PlanPanel(m_document);
    connect(setup, &SetupPanel::holesReviewWanted, this, &MainWindow::reviewHoles);
    connect(messages, &MessageBar::holesReviewWanted, this, &MainWindow::reviewHoles);
    connect(&m_runner, &Runner::stateChanged, messages,
            [this, messages] { messages->setFailure(m_runner.failure()); });
    connect(plan, &PlanPanel::exportWanted, &m_actions, &ProjectActions::exportPlan);

    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(1);
    splitter->addWidget(stack(scroller, new RunBar(m_document, m_runner)));
    splitter->addWidget(stack(m_map, messages));
    splitter->addWidget(stack(new ChoicePanel(m_document), plan));
    splitter->setStretchFactor(1, 5);
    splitter->setStretchFactor(2, 2);
    splitter->setSizes({280, 690, 390});
    return splitter;
}

void MainWindow::enableWhen(QAction* action, const std::function<bool()>& isPossible)
{
    const auto refresh = [this, action, isPossible] {
        action->setEnabled(m_pages->currentIndex() == 1 && isPossible());
    };
    connect(m_pages, &QStackedWidget::currentChanged, action, refresh);
    connect(&m_document, &Document::statusChanged, action, refresh);
    connect(&m_document, &Document::choiceChanged, action, refresh);
    connect(&m_runner, &Runner::stateChanged, action, refresh);
    refresh();
}

void MainWindow::makeFileMenu()
{
    const auto always = [] { return true; };
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&New project"), QKeySequence::New, &m_actions, &ProjectActions::createNew);
    file->addAction(tr("&Open…"), QKeySequence::Open, &m_actions, qOverload<>(&ProjectActions::open));
    QMenu* recent = file->addMenu(tr("Open &recent"));
    connect(file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : ProjectActions::recentFiles()) {
            recent->addAction(fileName(path).replace('&', "&&"), this,
                              [this, path] { m_actions.open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* samples = file->addMenu(tr("Open a sa&mple"));
    for (const Sample& sample : installedSamples()) {
        samples->addAction(sample.title, this, [this, sample] { m_actions.openSample(sample.path); });
    }
    file->addSeparator();
    enableWhen(file->addAction(tr("&Save"), QKeySequence::Save, &m_actions, &ProjectActions::save), always);
    enableWhen(file->addAction(tr("Save &as…"), QKeySequence(tr("Ctrl+Shift+S")), &m_actions,
                               &ProjectActions::saveAs),
               always);
    enableWhen(file->addAction(tr("&Export the plan…"), QKeySequence(tr("Ctrl+E")), &m_actions,
                               &ProjectActions::exportPlan),
               [this] { return m_document.chosenPlan() != nullptr; });
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence(tr("Ctrl+Q")), this, &QWidget::close);
}

void MainWindow::makeOtherMenus()
{
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_document.undoStack().createUndoAction(this, tr("&Undo"));
    QAction* redo = m_document.undoStack().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    edit->addActions({undo, redo});
    edit->addSeparator();
    enableWhen(edit->addAction(tr("Review the &holes…"), this, &MainWindow::reviewHoles),
               [this] { return !m_document.project().collars.path.isEmpty(); });
    edit->addAction(m_map->placeDepotAction());

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addAction(tr("Zoom &in"), QKeySequence::ZoomIn, this, [this] { m_map->zoomBy(1.5); });
    view->addAction(tr("Zoom &out"), QKeySequence::ZoomOut, this, [this] { m_map->zoomBy(1 / 1.5); });
    view->addAction(tr("Show &all holes"), QKeySequence(tr("Ctrl+0")), m_map, &MapView::zoomToAll);

    const auto canStart = [this] { return m_document.canRun() && !m_runner.isRunning(); };
    QMenu* plan = menuBar()->addMenu(tr("&Plan"));
    enableWhen(plan->addAction(tr("&Run"), QKeySequence(Qt::Key_F5), &m_runner, &Runner::run), canStart);
    enableWhen(
        plan->addAction(tr("&Keep searching"), QKeySequence(Qt::Key_F6), &m_runner, &Runner::keepSearching),
        [this] { return m_runner.canKeepSearching(); });
    enableWhen(plan->addAction(tr("&Stop"), QKeySequence(Qt::Key_Escape), &m_runner, &Runner::stop),
               [this] { return m_runner.isRunning(); });
    plan->addSeparator();
    enableWhen(plan->addAction(tr("Compare road &layouts"), &m_runner, &Runner::compareLayouts),
               [this, canStart] { return canStart() && m_document.survey()->ground; });
    enableWhen(plan->addAction(tr("Compare &methods"), &m_runner, &Runner::study), canStart);

    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About RigRoute"), this, [this] {
        QMessageBox::about(this, tr("About RigRoute"),
                           fill(tr("RigRoute %1 plans roads and routes for drill rigs.\n\nIt is free "
                                   "software under the GNU General Public "
                                   "License, version 3, and comes with no warranty. Check its roads on the "
                                   "ground before you build them."),
                                RIGROUTE_VERSION));
    });
}

void MainWindow::reviewHoles()
{
    auto* dialog = new ImportDialog(m_document, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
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
        m_actions.createNew();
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
