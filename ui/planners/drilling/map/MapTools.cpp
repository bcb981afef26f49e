#include "planners/drilling/map/MapTools.h"

#include "base/Limits.h"
#include "controls/Controls.h"
#include "inputs/MapEdits.h"
#include "planners/drilling/map/GridDialog.h"
#include "planners/drilling/map/SteeringTool.h"

#include <QActionGroup>
#include <QCompleter>
#include <QMenu>
#include <QStringListModel>
#include <QToolButton>

namespace rigroute::drilling {

MapTools::MapTools(DrillDocument& document, DrillRunner& runner, MapPanel& map, HoleActions& holes)
    : m_document(document),
      m_runner(runner),
      m_map(map),
      m_holes(holes),
      m_tools(new QActionGroup(this)),
      m_steering(new SteeringTool(document, runner, map, this))
{
    setName(*this, tr("Map tools"));
    const auto add = [this](const QString& text, const QString& brief, const QString& tip, const char* keys) {
        QAction* action = m_tools->addAction(text);
        action->setIconText(brief);
        action->setToolTip(tip);
        action->setShortcut(QKeySequence(keys));
        action->setCheckable(true);
        connect(action, &QAction::toggled, this, &MapTools::takeUp);
    };
    add(tr("&Select"), tr("Select"),
        tr("Click a hole, a road or a pad. Drag a selected hole onto another, to drill it after that one."),
        "Ctrl+1");
    add(tr("&Add holes"), tr("Add hole"), tr("Click the map to add holes"), "Ctrl+2");
    add(tr("Mo&ve holes"), tr("Move hole"), tr("Drag a hole to another place on the ground"), "Ctrl+3");
    add(tr("Lay out a &grid of holes"), tr("Grid"), tr("Drag a box to fill with holes"), "Ctrl+4");
    add(tr("Draw a &no-go area"), tr("No-go area"),
        tr("Click its corners. Right-click an area to remove it."), "Ctrl+5");
    add(tr("Place the dep&ot"), tr("Place…"), tr("Click the map to place the depot"), "Ctrl+6");
    add(tr("S&teer roads and pads"), tr("Steer"),
        tr("Drag a road to where it must pass, or drag round a pad to turn it"), "Ctrl+7");
    addActions(tools().first(static_cast<int>(Tool::Depot)));
    addAction(actionOf(Tool::Steer));
    actionOf(Tool::Select)->setChecked(true);

    addSeparator();
    auto* layers = new QToolButton;
    layers->setText(tr("Layers") + "  ");
    setName(*layers, tr("Layers"));
    layers->setMenu(map.layersMenu());
    layers->setPopupMode(QToolButton::InstantPopup);
    addWidget(layers);
    makeFinder();

    map.setDragRule([this](const QString& holeId) { return dragOn(holeId); });
    map.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&map, &MapView::clicked, this, &MapTools::click);
    connect(&map, &MapView::doubleClicked, this, &MapTools::closeOutline);
    connect(&map, &MapView::dragged, this, &MapTools::drag);
    connect(&map, &QWidget::customContextMenuRequested, this, &MapTools::showMenu);
    connect(&document, &DrillDocument::statusChanged, this, &MapTools::refresh);
    connect(&document, &DrillDocument::choiceChanged, this, &MapTools::refresh);
    connect(m_steering, &SteeringTool::outcomeChanged, this, &MapTools::refreshHint);
    connect(&map, &MapView::hovered, this, [this](Point place) {
        if (tool() == Tool::Steer) {
            m_map.setCursor(m_steering->canGrip(place) ? Qt::OpenHandCursor : Qt::CrossCursor);
        }
    });
    refresh();
}

QList<QAction*> MapTools::tools() const
{
    return m_tools->actions();
}

MapTools::Tool MapTools::tool() const
{
    return static_cast<Tool>(std::max<qsizetype>(0, tools().indexOf(m_tools->checkedAction())));
}

void MapTools::makeFinder()
{
    m_finder = new QLineEdit;
    setName(*m_finder, tr("Find"));
    m_finder->setPlaceholderText(tr("Zoom to a hole or rig"));
    m_finder->setMinimumWidth(90);
    auto* names = new QStringListModel(this);
    m_finder->setCompleter(new QCompleter(names, this));
    m_finder->completer()->setCaseSensitivity(Qt::CaseInsensitive);
    m_finder->completer()->setFilterMode(Qt::MatchContains);
    connect(m_finder, &QLineEdit::textEdited, names, [this, names] {
        QStringList all = m_map.scene().routeNames;
        std::ranges::transform(m_map.scene().holes, std::back_inserter(all), &MapScene::Hole::id);
        if (all != names->stringList()) {
            names->setStringList(all);
        }
    });
    connect(m_finder->completer(), qOverload<const QString&>(&QCompleter::activated), this, &MapTools::find);
    connect(m_finder, &QLineEdit::returnPressed, this, [this] { find(m_finder->text().trimmed()); });
    addWidget(m_finder);
}

void MapTools::startFinding()
{
    m_finder->setFocus();
    m_finder->selectAll();
}

void MapTools::find(const QString& name)
{
    const MapScene& scene = m_map.scene();
    const auto isIt = [&](const QString& each) { return each.compare(name, Qt::CaseInsensitive) == 0; };
    if (const auto hole = std::ranges::find_if(scene.holes, isIt, &MapScene::Hole::id);
        hole != scene.holes.end()) {
        m_document.focus().select({{hole->id}});
    } else if (const auto rig = std::ranges::find_if(scene.routeNames, isIt); rig != scene.routeNames.end()) {
        m_document.focus().select({.route = static_cast<int>(rig - scene.routeNames.begin())});
    } else {
        return;
    }
    m_document.focus().reveal();
}

void MapTools::back()
{
    if (m_map.cancelDrag()) {
        return;
    }
    m_steering->forgetOutcome();
    if (tool() == Tool::Select) {
        m_document.focus().select({});
    } else {
        actionOf(Tool::Select)->setChecked(true);
    }
}

void MapTools::takeUp()
{
    m_steering->forgetOutcome();
    refreshHint();
    m_map.setCursor(tool() == Tool::Select ? Qt::ArrowCursor : Qt::CrossCursor);
    m_map.setSketch(m_outline = {});
}

void MapTools::refreshHint()
{
    const QStringList hints{
        QString(),
        tr("Click to add a hole. Esc ends."),
        tr("Drag a hole to its new place. Esc ends."),
        tr("Drag a box over the ground that the grid is to cover"),
        tr("Click each corner, and double-click the last"),
        tr("Click the map to place the depot"),
        tr("Drag a road to where it must pass, or a pad to turn it. Right-click to release.")};
    const QString& outcome = m_steering->outcome();
    m_map.setToolHint(outcome.isEmpty() ? hints[static_cast<int>(tool())] : outcome);
}

void MapTools::refresh()
{
    const Inputs& inputs = *m_document.inputs();
    const bool hasHoles = std::ranges::any_of(inputs.places, &std::optional<Point>::has_value);
    const bool isOnMap =
        (hasHoles || (inputs.dem && !m_document.project().collars.isGiven())) && !inputs.matrix;
    for (QAction* action : tools().first(static_cast<int>(Tool::Depot))) {
        action->setEnabled(isOnMap);
    }
    actionOf(Tool::NoGo)->setEnabled(inputs.ground != nullptr);
    actionOf(Tool::Depot)->setEnabled(hasHoles);
    actionOf(Tool::MoveHole)->setEnabled(isOnMap && hasHoles);
    const bool hasDesign = m_document.view() && m_document.result()->design();
    actionOf(Tool::Steer)->setVisible(hasDesign);
    actionOf(Tool::Steer)->setEnabled(hasDesign && isOnMap && !m_document.isStale());

    const bool lacksDepot = hasHoles && inputs.obstacles.isEmpty() &&
                            m_document.project().depot == DepotChoice() && !m_document.result();
    if (std::exchange(m_lackedDepot, lacksDepot) != lacksDepot &&
        tool() == (lacksDepot ? Tool::Select : Tool::Depot)) {
        actionOf(lacksDepot ? Tool::Depot : Tool::Select)->setChecked(true);
    } else if (!actionOf(tool())->isEnabled()) {
        actionOf(Tool::Select)->setChecked(true);
    }
}

MapView::Drag MapTools::dragOn(const QString& holeId) const
{
    if (tool() == Tool::Steer) {
        return m_steering->canGrip(m_map.grip()) ? MapView::Drag::Reshape : MapView::Drag::Pan;
    }
    const bool isHeld = tool() == Tool::Select &&
                        m_document.focus().selection().holes == QStringList{holeId} && m_runner.canEditPlan();
    if (!holeId.isEmpty() && (isHeld || tool() == Tool::MoveHole)) {
        return MapView::Drag::Carry;
    }
    return tool() == Tool::Grid ? MapView::Drag::Frame : MapView::Drag::Pan;
}

void MapTools::click(Point place, const QString& holeId, Qt::KeyboardModifiers modifiers)
{
    m_steering->forgetOutcome();
    if (tool() == Tool::AddHole) {
        addHole(place);
    } else if (tool() == Tool::NoGo) {
        addCorner(place);
    } else if (tool() == Tool::Depot) {
        actionOf(Tool::Select)->setChecked(true);
        m_document.edit(tr("Place the depot"),
                        [&](DrillProject& project) { project.depot = choiceAt(place); });
    } else {
        select(place, holeId, modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier));
    }
}

void MapTools::select(Point place, const QString& holeId, bool adds)
{
    Focus& focus = m_document.focus();
    if (!adds) {
        focus.select(holeId.isEmpty() ? m_map.scene().selectionAt(place, 6 * m_map.viewport().metresPerPixel)
                                      : Selection{{holeId}});
    } else if (!holeId.isEmpty()) {
        focus.toggle(holeId);
    }
}

void MapTools::drag(Point from, Point to)
{
    const QString id = m_map.holeAt(from);
    if (tool() == Tool::Steer) {
        m_steering->drag(from, to);
    } else if (tool() == Tool::Grid) {
        actionOf(Tool::Select)->setChecked(true);
        showGridDialog(m_document, Box::around(std::array{from, to}), this);
    } else if (tool() == Tool::MoveHole && m_document.inputs()->collars->rowNamed(id)) {
        m_document.edit(fill(tr("Move %1"), id),
                        [&](DrillProject& project) { moveHole(project, *m_document.inputs(), id, to); });
    } else if (const PlanView* plan = m_document.view().get(); plan && plan->legTo(id)) {
        // Onto a hole is after that hole, and onto a road is between its ends.
        const PlanView::Leg* hole = plan->legTo(m_map.holeAt(to));
        const Selection onto =
            hole ? Selection{.route = hole->visit.rig, .leg = hole->visit.sequence + 1} : m_map.legAt(to);
        const Visit& own = plan->legTo(id)->visit;
        if (onto.route != Selection::noRoute) {
            m_runner.moveInPlan(id, onto.route,
                                onto.leg - 1 - (own.rig == onto.route && own.sequence < onto.leg ? 1 : 0));
        }
    }
}

void MapTools::addHole(Point place)
{
    const Inputs& inputs = *m_document.inputs();
    QStringList ids;
    m_document.edit(tr("Add a hole"), [&](DrillProject& project) {
        ids = addHoles(project, inputs, std::array{place}, likelyDepthAt(inputs, place), "N");
    });
    m_document.focus().select({ids});
}

void MapTools::addCorner(Point place)
{
    if (m_outline.size() > 2 && distance(place, m_outline.front()) < 9 * m_map.viewport().metresPerPixel) {
        closeOutline();
    } else {
        m_outline.push_back(place);
        m_map.setSketch(m_outline);
    }
}

void MapTools::closeOutline()
{
    if (m_outline.size() > 2) {
        m_document.edit(tr("Draw a no-go area"), [this](DrillProject& project) {
            addNoGoArea(project, *m_document.inputs(), m_outline);
        });
        actionOf(Tool::Select)->setChecked(true);
    }
}

/// The row that is there, whether it is drawn as a hole or as the depot; else the point.
DepotChoice MapTools::choiceAt(Point place) const
{
    const Inputs& inputs = *m_document.inputs();
    const auto gap = [place](const std::optional<Point>& row) {
        return row ? distance(*row, place) : infinity;
    };
    const auto nearest = std::ranges::min_element(inputs.places, {}, gap);
    const Collar& row = inputs.collars->collars[nearest - inputs.places.begin()];
    if (gap(*nearest) < 9 * m_map.viewport().metresPerPixel && !row.isLeftOut) {
        return {row.id};
    }
    const Point at = tablePoint(inputs, place);
    return at.length() < limits::coordinate ? DepotChoice{.point = at} : DepotChoice();
}

void MapTools::showMenu(QPoint position)
{
    const Point place = m_map.viewport().toMap(position);
    const QString holeId = m_map.holeAt(place);
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    m_steering->addReleases(*menu, place);
    if (!holeId.isEmpty()) {
        if (!m_document.focus().selection().holes.contains(holeId)) {
            m_document.focus().select({{holeId}});
        }
        menu->addActions(m_holes.all());
        menu->addSeparator();
    } else if (actionOf(Tool::AddHole)->isEnabled()) {
        menu->addAction(tr("Add a hole here"), this, [this, place] { addHole(place); });
    }
    if (actionOf(Tool::Depot)->isEnabled()) {
        const DepotChoice here = choiceAt(place);
        menu->addAction(tr("Place the depot here"), this, [this, here] {
            m_document.edit(tr("Place the depot"), [&](DrillProject& project) { project.depot = here; });
        });
        QMenu* starts = menu->addMenu(tr("Start a rig here"));
        for (const Rig& rig : m_document.project().activeRigs()) {
            starts->addAction(QString(rig.name).replace('&', "&&"), this, [this, here, name = rig.name] {
                m_document.edit(tr("Place a rig"),
                                [&](DrillProject& project) { project.rigNamed(name).start = here; });
            });
        }
    }
    if (const std::optional<int> area = drawnNoGoAt(m_document.project(), *m_document.inputs(), place)) {
        menu->addAction(tr("Remove this no-go area"), this, [this, area] {
            m_document.edit(tr("Remove a no-go area"), [&](DrillProject& project) {
                project.constraints.drawnNoGo.erase(project.constraints.drawnNoGo.begin() + *area);
            });
        });
    }
    menu->popup(m_map.mapToGlobal(position));
}

} // namespace rigroute::drilling
