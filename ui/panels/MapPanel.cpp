#include "MapPanel.h"

#include "Look.h"

#include <QAction>

namespace rigroute {

MapPanel::MapPanel(Document& document)
    : m_document(document), m_placeDepot(new QAction(tr("Place the &depot"), this))
{
    m_placeDepot->setCheckable(true);
    m_placeDepot->setIconText(tr("Place…"));
    m_placeDepot->setToolTip(tr("Click the map to place the depot"));
    connect(m_placeDepot, &QAction::toggled, this, &MapPanel::refreshHint);
    connect(this, &MapView::clicked, this, &MapPanel::placeDepot);
    connect(this, &MapView::hovered, this, &MapPanel::reportPosition);
    connect(&document, &Document::surveyChanged, this, [this] { m_toTable.reset(); });
    // Several signals come with each change, and one new scene serves them all.
    auto* soon = new QTimer(this);
    soon->setSingleShot(true);
    connect(soon, &QTimer::timeout, this, &MapPanel::refresh);
    for (const auto signal : {&Document::surveyChanged, &Document::statusChanged, &Document::choiceChanged}) {
        connect(&document, signal, soon, qOverload<>(&QTimer::start));
    }
    refresh();
}

void MapPanel::refresh()
{
    const Survey& survey = *m_document.survey();
    MapScene scene = MapScene::of(m_document);
    const bool hasHoles = !scene.holes.empty();
    if (const Plan* plan = m_document.chosenPlan()) {
        const bool isWhole = survey.obstacles.isEmpty() && survey.collars;
        if (!isWhole && !m_document.missingFiles().isEmpty()) {
            scene.holes.clear();
        }
        if (scene.holes.empty() || m_document.result()->placement == survey.placement()) {
            scene.showPlan(m_document.plans(), plan->solution);
        }
        scene.isFaded = m_document.isStale();
    }
    setScene(std::move(scene));

    const bool lacksDepot = hasHoles && survey.obstacles.isEmpty() &&
                            m_document.project().depot == DepotChoice() && !m_document.result();
    if (std::exchange(m_lackedDepot, lacksDepot) != lacksDepot) {
        m_placeDepot->setChecked(lacksDepot);
    }
    m_placeDepot->setEnabled(hasHoles);
    refreshHint();
}

void MapPanel::refreshHint()
{
    const Project& project = m_document.project();
    setCursor(m_placeDepot->isChecked() ? Qt::CrossCursor : Qt::OpenHandCursor);
    if (m_document.isReading() && !project.inputFiles().isEmpty()) {
        setHint(tr("Reading the files…"));
    } else if (m_placeDepot->isChecked()) {
        setHint(tr("Click the map to place the depot"));
    } else if (project.collars.path.isEmpty()) {
        setHint(project.terrain.paths.isEmpty()
                    ? tr("Drop a DEM and a collar table here, or choose them on the left.")
                    : tr("Now drop or choose a collar table"));
    } else {
        setHint(m_document.isStale() ? tr("These routes are out of date. Press Run.") : QString());
    }
}

void MapPanel::placeDepot(Point place, const QString& holeId)
{
    if (!m_placeDepot->isChecked()) {
        return;
    }
    const Survey& survey = *m_document.survey();
    const double precision = survey.collarCrs.isGeographic() ? 1e7 : 10;
    const Point exact = survey.toTable(place) * precision;
    const Point rounded{std::round(exact.x) / precision, std::round(exact.y) / precision};
    // A row of depth 0 that stands in for the depot is shown as the depot, not as a hole.
    const bool confirms = scene().depot && distance(*scene().depot, place) < 9 * viewport().metresPerPixel;
    const auto row = std::ranges::find(survey.places, scene().depot);
    const QString id = confirms && row != survey.places.end()
                           ? survey.collars->collars[row - survey.places.begin()].id
                           : holeId;
    m_placeDepot->setChecked(false);
    if (rounded.length() < limits::coordinate) {
        m_document.edit(tr("Place the depot"), [&](Project& project) {
            project.depot = id.isEmpty() ? DepotChoice{.point = rounded} : DepotChoice{id};
        });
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
    Q_EMIT positionChanged(position +
                           (std::isnan(height) ? QString() : fill(tr("   Height %1 m"), figure(height))) +
                           "   " + crs.code());
}

} // namespace rigroute
