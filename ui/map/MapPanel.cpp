#include "map/MapPanel.h"

#include "widgets/Appearance.h"
#include "widgets/Prompts.h"

#include <QMenu>
#include <QSettings>

namespace rigroute {
namespace {

const QString layersKey = QStringLiteral("mapLayers");

} // namespace

MapPanel::MapPanel(MapDocument& document) : m_document(document), m_layersMenu(new QMenu(tr("&Layers"), this))
{

    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &MapPanel::refresh);
    const auto outdate = [this] {
        m_bare.reset();
        m_soon.start();
    };
    connect(&document, &MapDocument::inputsChanged, this, outdate);
    connect(&document, &Document::statusChanged, this, outdate);
    connect(&document, &MapDocument::choiceChanged, this, &MapPanel::refreshSoon);
    // This comes before the other panels are painted, which the timer does not.
    const auto refreshFirst = [this] {
        if (m_soon.isActive()) {
            m_soon.stop();
            refresh();
        }
    };
    connect(&document, &MapDocument::choiceChanged, this, refreshFirst, Qt::QueuedConnection);
    connect(&document, &MapDocument::inputsChanged, this, [this] { m_toTable.reset(); });
    connect(&document.focus(), &Focus::selectionChanged, this, &MapPanel::refreshSoon);
    connect(&document.focus(), &Focus::dayChanged, this, &MapPanel::refreshSoon);
    connect(&document.focus(), &Focus::pointed, this, &MapView::setPointer);
    connect(&document.focus(), &Focus::revealWanted, this, &MapPanel::reveal);

    connect(this, &MapView::hovered, this, &MapPanel::reportPosition);
    makeLayersMenu();
}

void MapPanel::makeLayersMenu()
{
    m_layers.bits = QSettings().value(layersKey, m_layers.bits).toUInt();
    const QStringList names{tr("&Hillshade"),
                            tr("&Slope"),
                            tr("&Contours"),
                            tr("&Orthophoto"),
                            tr("Co&nstraints"),
                            tr("&Roads and steep pieces"),
                            tr("Ro&utes"),
                            tr("Hole &names"),
                            tr("Roads &from the selected hole"),
                            tr("&Earthworks"),
                            tr("Hole &traces, in 3D")};
    for (int index = 0; index < names.size(); ++index) {
        const auto layer = static_cast<MapLayer>(index);
        QAction* action = m_layersMenu->addAction(names[index]);
        action->setCheckable(true);
        action->setChecked(m_layers.has(layer));
        connect(action, &QAction::toggled, this, [this, layer](bool isOn) {
            m_layers.set(layer, isOn);
            QSettings().setValue(layersKey, m_layers.bits);
            m_soon.start();
        });
    }
    QAction* photo = m_layersMenu->actions()[static_cast<int>(MapLayer::Photo)];
    m_layersMenu->addSeparator();
    m_layersMenu->addAction(tr("Choose an orthophoto…"), this, [this, photo] {
        if (const QString path = askForFile(this, tr("Choose an orthophoto"), FileKind::Photo);
            !path.isEmpty()) {
            m_document.edit(tr("Choose an orthophoto"),
                            [&](MapProject& project) { project.orthophoto = path; });
            photo->setChecked(true);
        }
    });
    QAction* remove = m_layersMenu->addAction(tr("Remove the orthophoto"), this, [this] {
        m_document.edit(tr("Remove the orthophoto"), [](MapProject& project) { project.orthophoto.clear(); });
    });
    connect(m_layersMenu, &QMenu::aboutToShow, this, [this, photo, remove] {
        photo->setEnabled(!m_document.project().orthophoto.isEmpty());
        remove->setVisible(photo->isEnabled());
    });
}

void MapPanel::setToolHint(const QString& hint)
{
    m_toolHint = hint;
    refreshHint();
}

void MapPanel::refresh()
{
    if (!m_bare) {
        m_bare = MapScene::of(m_document);
    }
    refreshOverlays();

    MapScene scene = *m_bare;
    scene.layers = m_layers;
    scene.overlays = m_overlays;
    addPlan(scene);
    const QStringList& ids = m_document.focus().selection().holes;
    for (const QSet selected(ids.begin(), ids.end()); MapScene::Hole & hole : scene.holes) {
        hole.isSelected = selected.contains(hole.id);
    }
    setScene(std::move(scene));
    refreshHint();
}

void MapPanel::refreshOverlays()
{
    const std::shared_ptr<const Basemap>& basemap = m_document.basemap();
    const Box holes = m_bare->extent();
    const Overlays::Request request{
        basemap,
        m_layers.has(MapLayer::Slope),
        m_layers.has(MapLayer::Contours),
        m_document.units(),
        m_layers.has(MapLayer::Photo) ? m_document.project().orthophoto : QString(),
        basemap->image.isNull() ? holes.grown(std::max({holes.width(), holes.height(), 500.0}) / 2)
                                : basemap->terrain.grid().bounds()};
    const Overlays::Request before = std::exchange(m_requested, request);
    if (before == request) {
        return;
    }
    m_overlayWorker.abandon();
    if (before.area != request.area ||
        (!request.wantsSlope && !request.wantsContours && request.photoPath.isEmpty())) {
        m_overlays.reset();
    }
    if (request.wantsSlope || request.wantsContours || !request.photoPath.isEmpty()) {
        m_overlayWorker.start(
            [this, request, frame = m_document.inputs()->frame](const Job& job, const Worker::Post&) {
                return [this, made = std::make_shared<Overlays>(Overlays::of(request, frame, job))] {
                    m_overlays = made;
                    m_soon.start();
                };
            });
    }
}

void MapPanel::refreshHint()
{
    const MapProject& project = m_document.project();
    if (m_document.isReading() && !project.inputFiles().isEmpty() && !m_document.inputs()->collars) {
        setHint(tr("Reading the files…"));
    } else if (!m_toolHint.isEmpty()) {
        setHint(m_toolHint);
    } else if (m_document.isStale() && project.collars.isGiven()) {
        setHint(tr("These routes are out of date. Press Run."));
    } else if (const QString own = ownHint(); !own.isEmpty()) {
        setHint(own);
    } else {
        setHint(m_overlays ? forWindow(m_overlays->failure) : QString());
    }
}

void MapPanel::reveal()
{
    refresh();
    if (const Box area = scene().selectedArea(); !area.isEmpty()) {
        zoomTo(area);
    }
}

void MapPanel::reportPosition(Point place)
{
    const Inputs& inputs = *m_document.inputs();
    const Crs& crs = inputs.collars && inputs.obstacles.isEmpty() ? inputs.collarCrs : inputs.frame.crs();
    if (!m_toTable) {
        m_toTable.emplace(inputs.frame, crs);
    }
    const Point at = m_toTable->fromMap(place) * (1 / inputs.collarScale);
    const double height = m_document.basemap()->terrain.heightAt(place);
    const QString position = crs.isGeographic()
                                 ? fill(tr("Longitude %1   Latitude %2"), figure(at.x, 5), figure(at.y, 5))
                                 : fill(tr("E %1   N %2"), figure(at.x), figure(at.y));
    Q_EMIT positionChanged(
        position +
        (std::isnan(height) ? QString() : fill(tr("   Height %1"), m_document.units().depth(height))) +
        "   " + crs.code());
}

} // namespace rigroute
