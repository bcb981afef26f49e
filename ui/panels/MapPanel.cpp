#include "MapPanel.h"

#include "Look.h"
#include "Prompts.h"

#include <QMenu>
#include <QSettings>

namespace rigroute {
namespace {

const QString layersKey = QStringLiteral("mapLayers");

} // namespace

MapScene sceneForResult(const Document& document, MapScene bare)
{
    // Without its files, a project still has the holes that it was planned for.
    const Survey& survey = *document.survey();
    if (bare.holes.empty() ||
        ((!survey.obstacles.isEmpty() || !survey.collars) && !document.missingFiles().isEmpty())) {
        bare.takeHolesFrom(*document.result());
        bare.backdrop = document.result()->placement == survey.placement() ? bare.backdrop : nullptr;
    }
    return bare;
}

MapPanel::MapPanel(Document& document, Runner& runner)
    : m_document(document), m_runner(runner), m_layersMenu(new QMenu(tr("&Layers"), this))
{
    // Several signals come with each change, and one new scene serves them all.
    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &MapPanel::refresh);
    const auto soon = [this] { m_soon.start(); };
    for (const auto signal : {&Document::surveyChanged, &Document::statusChanged}) {
        connect(&document, signal, this, [this] {
            m_bare.reset();
            m_soon.start();
        });
    }
    connect(&document, &Document::choiceChanged, this, soon);
    connect(&document, &Document::surveyChanged, this, [this] { m_toTable.reset(); });
    connect(&document.focus(), &Focus::selectionChanged, this, soon);
    connect(&document.focus(), &Focus::dayChanged, this, soon);
    connect(&document.focus(), &Focus::pointed, this, &MapView::setPointer);
    connect(&document.focus(), &Focus::revealWanted, this, &MapPanel::reveal);
    connect(&runner, &Runner::foundRoads, this, [this](const QString&, const std::vector<Line>& lines) {
        m_holeRoads = lines;
        m_soon.start();
    });
    connect(this, &MapView::hovered, this, &MapPanel::reportPosition);
    makeLayersMenu();
    refresh();
}

void MapPanel::makeLayersMenu()
{
    m_layers.bits = QSettings().value(layersKey, m_layers.bits).toUInt();
    const QStringList names{tr("&Hillshade"),     tr("&Slope"),       tr("&Contours"),
                            tr("&Orthophoto"),    tr("Co&nstraints"), tr("&Roads and steep pieces"),
                            tr("Ro&utes by rig"), tr("Hole &names"),  tr("Roads &from the selected hole")};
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
            m_document.edit(tr("Choose an orthophoto"), [&](Project& project) { project.orthophoto = path; });
            photo->setChecked(true);
        }
    });
    QAction* remove = m_layersMenu->addAction(tr("Remove the orthophoto"), this, [this] {
        m_document.edit(tr("Remove the orthophoto"), [](Project& project) { project.orthophoto.clear(); });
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
    refreshHoleRoads();
    MapScene scene = m_document.view() ? sceneForResult(m_document, *m_bare) : *m_bare;
    scene.layers = m_layers;
    scene.overlays = m_overlays;
    scene.holeRoads = m_holeRoads;
    const QStringList& ids = m_document.focus().selection().holes;
    for (const QSet selected(ids.begin(), ids.end()); MapScene::Hole & hole : scene.holes) {
        hole.isSelected = selected.contains(hole.id);
    }
    addPlan(scene);
    setScene(std::move(scene));
    refreshHint();
}

void MapPanel::addPlan(MapScene& scene) const
{
    const PlanView* plan = m_document.view().get();
    const Survey& survey = *m_document.survey();
    if (const auto& field = m_document.findings().field;
        field && (!survey.collars || field->placement == survey.placement())) {
        scene.isFaded = m_document.isStale();
        scene.showPlan(*field, m_document.focus().selection());
    }
    if (!plan ||
        (survey.collars && survey.obstacles.isEmpty() && plan->result->placement != survey.placement())) {
        return;
    }
    const Selection& selection = m_document.focus().selection();
    scene.selectedRig = selection.rig < std::ssize(plan->rigs) ? selection.rig : Selection::noRig;
    scene.isFaded = m_document.isStale();
    scene.showPlan(*plan, m_document.focus().day());
    if (const std::span<const PlanView::Leg> legs = plan->legsOf(selection.rig);
        selection.leg > 0 && selection.leg <= std::ssize(legs)) {
        scene.selectedLeg = legs[selection.leg - 1].road.line();
    }
}

void MapPanel::refreshOverlays()
{
    const std::shared_ptr<const Backdrop>& backdrop = m_document.backdrop();
    const Box holes = m_bare->extent();
    const Overlays::Order order{backdrop,
                                m_layers.has(MapLayer::Slope),
                                m_layers.has(MapLayer::Contours),
                                m_document.units(),
                                m_layers.has(MapLayer::Photo) ? m_document.project().orthophoto : QString(),
                                backdrop->image.isNull()
                                    ? holes.grown(std::max({holes.width(), holes.height(), 500.0}) / 2)
                                    : backdrop->terrain.grid().bounds()};
    const Overlays::Order before = std::exchange(m_ordered, order);
    if (before == order) {
        return;
    }
    m_overlayWorker.abandon();
    if (before.area != order.area ||
        (!order.wantsSlope && !order.wantsContours && order.photoPath.isEmpty())) {
        m_overlays.reset();
    }
    if (order.wantsSlope || order.wantsContours || !order.photoPath.isEmpty()) {
        m_overlayWorker.start(
            [this, order, frame = m_document.survey()->frame](const Job& job, const Worker::Post&) {
                return [this, made = std::make_shared<Overlays>(Overlays::of(order, frame, job))] {
                    m_overlays = made;
                    m_soon.start();
                };
            });
    }
}

void MapPanel::refreshHoleRoads()
{
    const QStringList& holes = m_document.focus().selection().holes;
    // Before the first run, they would take as long as the roads of a run.
    const bool isWanted = holes.size() == 1 && m_layers.has(MapLayer::HoleRoads) &&
                          m_document.file().result && !m_document.isStale();
    const std::pair wanted(isWanted ? holes.first() : QString(), m_document.key());
    if (std::exchange(m_holeRoadsOf, wanted) != wanted) {
        m_holeRoads.clear();
        m_runner.findRoadsFrom(wanted.first);
    }
}

void MapPanel::refreshHint()
{
    const Project& project = m_document.project();
    if (m_document.isReading() && !project.inputFiles().isEmpty() && !m_document.survey()->collars) {
        setHint(tr("Reading the files…"));
    } else if (!m_toolHint.isEmpty()) {
        setHint(m_toolHint);
    } else if (!project.collars.isGiven() && project.kind != ProjectKind::Drilling) {
        setHint(tr("Drop a table of sites here, and a DEM if you have one, or choose them on the left."));
    } else if (!project.collars.isGiven()) {
        setHint(project.terrain.paths.isEmpty()
                    ? tr("Drop a DEM and a collar table here, or choose them on the left.")
                    : tr("Now drop or choose a collar table, or lay out holes with Grid"));
    } else if (m_document.isStale()) {
        setHint(tr("These routes are out of date. Press Run."));
    } else if (m_document.focus().day().isValid() && m_document.view()) {
        setHint(fill(tr("On the evening of %1"), dayText(m_document.focus().day())));
    } else {
        setHint(m_overlays ? forWindow(m_overlays->trouble) : QString());
    }
}

void MapPanel::reveal()
{
    refresh();
    Box area = Box::around(scene().selectedLeg);
    const bool isRoute = area.isEmpty() && scene().selectedRig != Selection::noRig;
    for (const Line& leg : isRoute ? scene().legs[scene().selectedRig] : std::vector<Line>()) {
        std::ranges::for_each(leg, [&](Point point) { area.add(point); });
    }
    for (const MapScene::Hole& hole : scene().holes) {
        constexpr Point around{150, 150};
        if (hole.isSelected) {
            area.add(hole.at - around);
            area.add(hole.at + around);
        }
    }
    if (!area.isEmpty()) {
        zoomTo(area);
    }
}

void MapPanel::reportPosition(Point place)
{
    const Survey& survey = *m_document.survey();
    const Crs& crs = survey.collars && survey.obstacles.isEmpty() ? survey.collarCrs : survey.frame.crs();
    if (!m_toTable) {
        m_toTable.emplace(survey.frame, crs);
    }
    const Point at = m_toTable->fromMap(place) * (1 / survey.collarScale);
    const double height = m_document.backdrop()->terrain.heightAt(place);
    const QString position = crs.isGeographic()
                                 ? fill(tr("Longitude %1   Latitude %2"), figure(at.x, 5), figure(at.y, 5))
                                 : fill(tr("E %1   N %2"), figure(at.x), figure(at.y));
    Q_EMIT positionChanged(
        position +
        (std::isnan(height) ? QString() : fill(tr("   Height %1"), m_document.units().depth(height))) +
        "   " + crs.code());
}

} // namespace rigroute
