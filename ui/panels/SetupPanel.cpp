#include "SetupPanel.h"

#include "Look.h"
#include "Prompts.h"
#include "RunBar.h"
#include "SettingsDialogs.h"

#include <QAction>
#include <QFormLayout>
#include <QScrollArea>
#include <QToolButton>

namespace rigroute {

QWidget* form(std::initializer_list<std::pair<QString, QWidget*>> rows)
{
    auto* holder = new QWidget;
    auto* layout = new QFormLayout(holder);
    layout->setContentsMargins({});
    for (const auto& [label, field] : rows) {
        layout->addRow(label, field);
    }
    return holder;
}

namespace {

QString summaryOf(const CollarTable& table, Units units)
{
    qint64 open = 0;
    qint64 done = 0;
    double metres = 0;
    for (const Collar& collar : table.collars) {
        const double depth = collar.isLeftOut || collar.status != Status::Planned
                                 ? 0
                                 : std::max(0.0, table.metresOf(collar).value_or(0));
        open += depth > 0 ? 1 : 0;
        done += !collar.isLeftOut && collar.status == Status::Done ? 1 : 0;
        metres += depth;
    }
    return fill(done > 0 ? tr("%1 and %2 to drill; %3 done.") : tr("%1 and %2 to drill.%3"),
                countOf(open, tr("hole"), tr("holes")), units.depth(metres),
                done > 0 ? figure(static_cast<double>(done)) : QString());
}

/// No id has a tab in it.
const QString onTheMap = QStringLiteral("\t");

} // namespace

QComboBox* depotBox(Document& document, const QString& name)
{
    const auto rows = [&document] {
        constexpr std::size_t mostRows = 5000;
        Controls::Items items{{tr("At the first row"), QString()}};
        if (document.project().depot.point) {
            items.append({tr("On the map"), onTheMap});
        }
        if (const auto& table = document.survey()->collars) {
            for (const Collar& collar :
                 std::span(table->collars).first(std::min(mostRows, table->collars.size()))) {
                items.append({collar.id, collar.id});
            }
        }
        return items;
    };
    return Controls(document).pick(
        name, rows,
        {[](const Project& p) { return p.depot.point ? onTheMap : p.depot.id; },
         [](Project& p, const QString& id) { p.depot = id == onTheMap ? p.depot : DepotChoice{id}; }});
}

void useDem(Document& document, const QStringList& paths)
{
    if (!paths.isEmpty()) {
        document.edit(tr("Choose the DEM"), [&](Project& project) {
            project.terrain = {.paths = paths};
            project.matrixPath.clear();
        });
    }
}

void useCollars(Document& document, const QString& path)
{
    if (!path.isEmpty() && path != document.project().collars.path) {
        document.edit(tr("Choose the holes"), [&](Project& project) {
            project.collars = {.path = path};
            project.depot = {};
        });
    }
}

SetupPanel::SetupPanel(Document& document, QAction* placeDepot)
    : SetupPanel(document, true, [=, this] { addRigsStep(placeDepot); })
{
}

SetupPanel::SetupPanel(Document& document, const QString& title, QWidget* step)
    : SetupPanel(document, false, [&] { addStep(title, {step}); })
{
}

SetupPanel::SetupPanel(Document& document, bool hasHoles, const std::function<void()>& addOwnStep)
    : m_document(document),
      m_hasHoles(hasHoles),
      m_controls(document),
      m_steps(new QVBoxLayout(this)),
      m_demName(plainLabel()),
      m_demNote(noteLabel()),
      m_holesName(plainLabel()),
      m_holesNote(noteLabel()),
      m_roadsNote(noteLabel())
{
    m_steps->setContentsMargins(12, 10, 12, 0);
    m_steps->setSpacing(5);
    for (QLabel* label : {m_demName, m_demNote, m_holesName}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setWordWrap(true);
    }
    addTerrainStep();
    addHolesStep();
    addOwnStep();
    addRoadsStep();
    m_steps->addStretch();
    connect(&document, &Document::statusChanged, this, &SetupPanel::refresh);
    refresh();
}

QWidget* SetupPanel::over(Runner& runner)
{
    auto* scroller = new QScrollArea;
    scroller->setWidget(this);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setMinimumWidth(std::max(270, minimumSizeHint().width() + 16));
    return column({scroller, new RunBar(m_document, runner)});
}

void SetupPanel::addStep(const QString& title, std::initializer_list<QWidget*> widgets)
{
    m_steps->addWidget(headingLabel(title));
    for (QWidget* widget : widgets) {
        m_steps->addWidget(widget);
    }
    m_steps->addSpacing(7);
}

void SetupPanel::addTerrainStep()
{
    QPushButton* choose = pushButton(tr("Choose DEM…"), this, [this] {
        useDem(m_document, askForFiles(this, tr("Choose a DEM, or its tiles"), FileKind::Dem));
    });
    m_terrainOptions = pushButton(tr("Options…"), this, [this] { showTerrainSettings(m_document, this); });
    addStep(tr("Terrain"), {m_demName, m_demNote, row({choose, m_terrainOptions})});
}

void SetupPanel::addHolesStep()
{
    QPushButton* choose = pushButton(tr("Choose table…"), this, [this] {
        useCollars(m_document,
                   askForFile(this, m_hasHoles ? tr("Choose a collar table") : tr("Choose a table of sites"),
                              FileKind::Collars));
    });
    m_review = pushButton(tr("Review…"), this, [this] { Q_EMIT holesReviewWanted(); });
    m_review->setToolTip(tr("Check the columns, units and coordinate system, and mend or leave out rows"));
    addStep(m_hasHoles ? tr("Holes") : tr("Sites"), {m_holesName, m_holesNote, row({choose, m_review})});
}

void SetupPanel::addRigsStep(QAction* placeDepot)
{
    auto* place = new QToolButton;
    place->setDefaultAction(placeDepot);
    QDoubleSpinBox* count = m_controls.number(
        tr("Number of rigs"), {1, limits::rigs},
        Binding<int>{[](const Project& p) { return static_cast<int>(p.activeRigs().size()); },
                     [](Project& p, int rigs) { p.rigs = rigs; }});
    m_controls.watch(count, [this, count] { count->setEnabled(m_document.project().fleet.empty()); });
    QPushButton* fleet = pushButton(tr("Fleet…"), this, [this] { Q_EMIT fleetWanted(); });
    fleet->setToolTip(tr("Each rig's type, speed, reach, rates and start"));
    QComboBox* balance =
        m_controls.choice(tr("Aim"), {tr("Even drilling"), tr("Early finish")},
                          Binding<Balance>{[](const Project& p) { return p.balance; }, &Project::setBalance});
    balance->setToolTip(
        tr("What is traded against distance. Rigs of different speeds call for an early finish."));
    QPushButton* calendar = pushButton(tr("Dates…"), this, [this] { Q_EMIT calendarWanted(); });
    calendar->setToolTip(tr("The first day, the shifts and the prices"));
    addStep(tr("Rigs"), {form({{tr("Depot"), row({depotBox(m_document, tr("Depot")), place})},
                               {tr("Rigs"), row({count, fleet})},
                               {tr("Aim"), row({balance, calendar})}}),
                         m_controls.toggle(tr("Keep a pad's holes together"),
                                           member([](auto& p) { return &p.keepsPadsTogether; }))});
}

void SetupPanel::addRoadsStep()
{
    QDoubleSpinBox* limit =
        m_controls.grade(tr("Grade limit"),
                         {[](const Project& p) { return p.roads.maxGrade; },
                          [](Project& p, std::optional<Grade> grade) { p.roads.maxGrade = grade.value(); }});
    limit->setToolTip(
        tr("Along the road. Where no road can keep to it, the steep pieces are marked on the map."));
    QComboBox* unit = m_controls.choice(tr("Unit of grade"), {tr("degrees"), tr("percent")},
                                        member([](auto& p) { return &p.gradeUnit; }));
    QComboBox* layout = m_controls.choice(tr("Road layout"), {tr("Direct roads"), tr("Shared network")},
                                          member([](auto& p) { return &p.roads.layout; }));
    layout->setToolTip(
        tr("Direct roads give the least driving. A shared network gives the least road to build."));
    addStep(tr("Roads"),
            {form({{tr("Grade limit"), row({limit, unit})}, {tr("Layout"), layout}}), m_roadsNote,
             row({pushButton(tr("Constraints…"), this, [this] { showRoadSettings(m_document, this); }),
                  pushButton(tr("Advanced…"), this, [this] { showSearchSettings(m_document, this); })})});
}

void SetupPanel::refresh()
{
    const Project& project = m_document.project();
    const Survey& survey = *m_document.survey();
    const auto showName = [](QLabel* label, const QStringList& paths) {
        QStringList names;
        std::ranges::transform(paths, std::back_inserter(names), &fileName);
        label->setText(label->fontMetrics().elidedText(listOf(names, 1), Qt::ElideMiddle, 250));
        label->setToolTip(tipText(paths.join('\n')));
        label->setVisible(!paths.join("").isEmpty());
    };
    showName(m_demName,
             project.matrixPath.isEmpty() ? project.terrain.paths : QStringList{project.matrixPath});
    showName(m_holesName, {project.collars.path});
    const QString unread = m_document.isReading() ? tr("Reading…") : tr("It could not be read.");
    if (!project.matrixPath.isEmpty()) {
        m_demNote->setText(tr("Distances come from this matrix."));
    } else if (project.terrain.paths.isEmpty()) {
        m_demNote->setText(tr("Without a DEM, roads are straight lines."));
    } else {
        m_demNote->setText(survey.dem ? describeTerrain(survey) : unread);
    }
    if (!project.collars.isGiven()) {
        m_holesNote->setText(m_hasHoles
                                 ? tr("A table of ids, coordinates and depths: CSV, Excel or GIS points.")
                                 : tr("A table of ids and coordinates: CSV, Excel or GIS points."));
    } else if (survey.collars && !m_hasHoles) {
        m_holesNote->setText(countOf(std::ranges::count(survey.collars->collars, false, &Collar::isLeftOut),
                                     tr("site"), tr("sites")) +
                             '.');
    } else {
        m_holesNote->setText(survey.collars ? summaryOf(*survey.collars, m_document.units()) : unread);
    }
    QStringList kinds;
    kinds += project.constraints.noGo.isEmpty() && project.constraints.drawnNoGo.empty()
                 ? QStringList()
                 : QStringList{tr("no-go areas")};
    kinds += project.constraints.existingRoads.isEmpty() ? QStringList() : QStringList{tr("existing roads")};
    kinds += project.constraints.watercourses.isEmpty() ? QStringList() : QStringList{tr("watercourses")};
    m_roadsNote->setText(fill(tr("With %1."), listOf(kinds)));
    m_roadsNote->setVisible(!kinds.isEmpty());
    m_terrainOptions->setEnabled(!project.terrain.paths.isEmpty());
    m_review->setEnabled(project.collars.isGiven());
}

} // namespace rigroute
