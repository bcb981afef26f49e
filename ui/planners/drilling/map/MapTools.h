#pragma once

#include "map/MapPanel.h"
#include "planners/drilling/map/HoleActions.h"

#include <QToolBar>

class QActionGroup;

class QLineEdit;

namespace rigroute::drilling {

class SteeringTool;

/// The bar over the map, and what a click or a drag on the map does with each of its tools.
class MapTools : public QToolBar {
    Q_OBJECT

public:
    enum class Tool { Select, AddHole, MoveHole, Grid, NoGo, Depot, Steer };

    MapTools(DrillDocument& document, DrillRunner& runner, MapPanel& map, HoleActions& holes);

    QList<QAction*> tools() const;
    /// Checked while a click places the depot: when the user asks, and for as long as there is none.
    QAction* actionOf(Tool tool) const { return tools()[static_cast<int>(tool)]; }

    /// Puts the keyboard in the box that finds a hole or a rig.
    void startFinding();
    /// Drops a drag, or else puts the tool down, or else lets go of the selection.
    void back();

private:
    Tool tool() const;
    void makeFinder();
    void find(const QString& name);
    void takeUp();
    void refreshHint();
    void refresh();
    MapView::Drag dragOn(const QString& holeId) const;
    void click(Point place, const QString& holeId, Qt::KeyboardModifiers modifiers);
    void drag(Point from, Point to);
    void showMenu(QPoint position);
    void select(Point place, const QString& holeId, bool adds);
    void addHole(Point place);
    void addCorner(Point place);
    void closeOutline();
    DepotChoice choiceAt(Point place) const;

    DrillDocument& m_document;
    DrillRunner& m_runner;
    MapPanel& m_map;
    HoleActions& m_holes;
    QActionGroup* m_tools;
    SteeringTool* m_steering = nullptr;
    QLineEdit* m_finder = nullptr;
    Line m_outline;
    bool m_lackedDepot = false;
};

} // namespace rigroute::drilling
