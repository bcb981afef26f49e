#pragma once

#include "MapView.h"

namespace rigroute {

/// The document's map: it follows the files and the chosen plan, and places the depot.
class MapPanel : public MapView {
    Q_OBJECT

public:
    explicit MapPanel(Document& document);

    /// Checked while a click places the depot: when the planner asks, and for as long as there is none.
    QAction* placeDepotAction() const { return m_placeDepot; }

Q_SIGNALS:
    /// The coordinates under the mouse, in the system of the holes, and the height there.
    void positionChanged(const QString& text);

private:
    void refresh();
    void refreshHint();
    void placeDepot(Point place, const QString& holeId);
    void reportPosition(Point place);

    Document& m_document;
    QAction* m_placeDepot;
    std::optional<MapFrame::Link> m_toTable;
    bool m_lackedDepot = false;
};

} // namespace rigroute
