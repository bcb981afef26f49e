#pragma once

#include "map/MapView.h"

class QMenu;

namespace rigroute {

/// The document's map: it follows the files, the chosen plan and the user's focus.
class MapPanel : public MapView {
    Q_OBJECT

public:
    /// A switch for each layer. The choice is remembered.
    QMenu* layersMenu() const { return m_layersMenu; }
    /// What the tool in hand wants the user to do. May be empty.
    void setToolHint(const QString& hint);

    /// Tells of a place under the mouse, by positionChanged().
    void reportPosition(Point place);

Q_SIGNALS:
    /// The coordinates under the mouse, in the system of the holes, and the height there.
    void positionChanged(const QString& text);

protected:
    explicit MapPanel(MapDocument& document);

    /// Draws the planner's plan, if there is one, into a scene that has the ground and the table's rows.
    virtual void addPlan(MapScene& scene) = 0;
    /// What the planner has to say over the map, such as what to drop on it. May be empty.
    virtual QString ownHint() const = 0;
    void refresh();
    /// Several signals come with each change, and one new scene serves them all.
    void refreshSoon() { m_soon.start(); }

private:
    void makeLayersMenu();
    void refreshOverlays();

    void refreshHint();
    void reveal();

    MapDocument& m_document;

    QTimer m_soon;
    std::optional<MapScene> m_bare; ///< The scene without a plan, for as long as it holds.
    MapLayers m_layers;
    QMenu* m_layersMenu;
    Overlays::Request m_requested;
    std::shared_ptr<const Overlays> m_overlays;

    QString m_toolHint;
    std::optional<MapFrame::Link> m_toTable;
    Worker m_overlayWorker;
};

} // namespace rigroute
