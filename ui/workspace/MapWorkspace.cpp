#include "workspace/MapWorkspace.h"

#include "controls/MessageBar.h"
#include "controls/RunBar.h"
#include "controls/SettingsDialogs.h"
#include "import/ImportDialog.h"
#include "import/MineGridDialog.h"
#include "map/HintBar.h"
#include "map/MapPainter.h"
#include "workspace/SetupPanel.h"

#include <QPainter>
#include <QScrollArea>

namespace rigroute {
namespace {

/// With its legend, but without the buttons.
PictureSource pictureAsShown(const MapView& map)
{
    const Viewport& shown = map.viewport();
    return paintedPicture(map.size(), 2,
                          [scene = map.scene(), view = Viewport{shown.centre, shown.metresPerPixel,
                                                                shown.size}](QPainter& painter, QSizeF) {
                              paintMap(painter, scene, view);
                              paintMapFurniture(painter, scene, view);
                          });
}

} // namespace

void MapWorkspace::connectMap()
{
    connect(&map(), &MapPanel::positionChanged, this, &Workspace::positionChanged);
    setFocusProxy(&map());
}

QWidget* MapWorkspace::makeSetup(const QString& title, QWidget* step, QPushButton* extraButton)
{
    auto* setup = new SetupPanel(document(), title, step);
    connect(setup, &SetupPanel::holesReviewWanted, this, &MapWorkspace::reviewTable);
    auto* scroller = new QScrollArea;
    scroller->setWidget(setup);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setMinimumWidth(std::max(270, setup->minimumSizeHint().width() + 16));
    return column({scroller, new RunBar(document(), runner(), extraButton)});
}

QWidget* MapWorkspace::frameMap(QWidget* bar, QWidget* views)
{
    auto* messages = new MessageBar(document(), runner());
    connect(messages, &MessageBar::holesReviewWanted, this, &MapWorkspace::reviewTable);
    return column({bar, views ? views : column({new HintBar(map()), &map()}, 1), messages}, 1);
}

void MapWorkspace::reviewTable()
{
    auto* dialog = new ImportDialog(document(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

void MapWorkspace::offerPicture(QMenu& menu, const QString& text, const QString& name,
                                const std::function<PictureSource()>& take,
                                const std::function<bool()>& isPossible)
{
    const auto save = [=, this] {
        saveFile(tr("Save a picture"), name + ".png", FileKind::Png, pngWriter(take(), document().project()));
    };
    offer(menu, text, {}, save, isPossible);
}

void MapWorkspace::addFileItems(QMenu& menu)
{
    offer(menu, tr("Mine &grid…"), {}, [this] { showMineGrid(document(), this); });
    offer(menu, tr("Export &formats…"), {}, [this] { showExportSettings(document(), this); });
    offerPicture(
        *menu.addMenu(tr("Save a p&icture")), tr("Of the &map…"), tr("map"),
        [this] { return pictureAsShown(map()); },
        [this] { return document().inputs()->dem || document().inputs()->collars || document().hasPlan(); });
}

void MapWorkspace::addViewItems(QMenu& menu)
{
    offer(menu, tr("Zoom &in"), QKeySequence::ZoomIn, [this] { zoomBy(1.5); });
    offer(menu, tr("Zoom &out"), QKeySequence::ZoomOut, [this] { zoomBy(1 / 1.5); });
    offer(menu, tr("Show &all holes"), tr("Ctrl+0"), [this] { zoomToAll(); });
    offer(menu, tr("Zoom to the &selection"), tr("Ctrl+J"), [this] { document().focus().reveal(); });
}

void MapWorkspace::useFiles(const DroppedFiles& files)
{
    useDem(document(), files.terrain);
    useCollars(document(), files.tables.value(0));
}

} // namespace rigroute
