#pragma once

#include "MapView.h"
#include "Runner.h"

class QMenu;

namespace rigroute {

/// The document's map: it follows the files, the chosen plan and the planner's focus.
class MapPanel : public MapView {
    Q_OBJECT

public:
    MapPanel(Document& document, Runner& runner);

    /// A switch for each layer. The choice is remembered.
    QMenu* layersMenu() const { return m_layersMenu; }
    /// What the tool in hand wants the planner to do. May be empty.
    void setToolHint(const QString& hint);

Q_SIGNALS:
    /// The coordinates under the mouse, in the system of the holes, and the height there.
    void positionChanged(const QString& text);

private:
    void makeLayersMenu();
    void refresh();
    void addPlan(MapScene& scene) const;
    void refreshOverlays();
    void refreshHoleRoads();
    void refreshHint();
    void reveal();
    void reportPosition(Point place);

    Document& m_document;
    Runner& m_runner;
    QTimer m_soon;
    std::optional<MapScene> m_bare; ///< The scene without a plan, for as long as it holds.
    MapLayers m_layers;
    QMenu* m_layersMenu;
    Overlays::Order m_ordered;
    std::shared_ptr<const Overlays> m_overlays;
    std::pair<QString, QByteArray> m_holeRoadsOf; ///< The hole, and the key of the campaign.
    std::vector<Line> m_holeRoads;
    QString m_toolHint;
    std::optional<MapFrame::Link> m_toTable;
    Worker m_overlayWorker;
};

/// The document's ground and holes, made ready to show its result.
MapScene sceneForResult(const Document& document, MapScene bare);

} // namespace rigroute
