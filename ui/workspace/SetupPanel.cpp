#include "workspace/SetupPanel.h"

#include "base/Collect.h"
#include "controls/RunBar.h"
#include "controls/SettingsDialogs.h"
#include "widgets/Appearance.h"
#include "widgets/Prompts.h"

#include <QAction>
#include <QFormLayout>
#include <QScrollArea>
#include <QToolButton>

namespace rigroute {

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

QComboBox* depotBox(MapDocument& document, const QString& name)
{
    const auto rows = [&document] {
        constexpr std::size_t mostRows = 5000;
        Controls::Items items{{tr("At the first row"), QString()}};
        if (document.project().depot.point) {
            items.append({tr("On the map"), onTheMap});
        }
        if (const auto& table = document.inputs()->collars) {
            for (const Collar& collar :
                 std::span(table->collars).first(std::min(mostRows, table->collars.size()))) {
                items.append({collar.id, collar.id});
            }
        }
        return items;
    };
    return Controls(document).pick(name, rows,
                                   {[](const MapProject& p) { return p.depot.point ? onTheMap : p.depot.id; },
                                    [](MapProject& p, const QString& id) {
                                        if (id != onTheMap) {
                                            p.depot = {id};
                                        }
                                    }});
}

void useDem(MapDocument& document, const QStringList& paths)
{
    if (!paths.isEmpty()) {
        document.edit(tr("Choose the DEM"), [&](MapProject& project) {
            project.terrain = {.paths = paths};
            project.matrixPath.clear();
        });
    }
}

void useCollars(MapDocument& document, const QString& path)
{
    if (!path.isEmpty() && path != document.project().collars.path) {
        document.edit(tr("Choose the holes"), [&](MapProject& project) {
            project.collars = {.path = path};
            project.depot = {};
        });
    }
}

SetupPanel::SetupPanel(MapDocument& document, const QString& title, QWidget* step)
    : m_document(document),
      m_hasHoles(document.project().hasHoles()),
      m_controls(document),
      m_steps(new QVBoxLayout(this)),
      m_demName(plainLabel()),
      m_demNote(noteLabel()),
      m_holesName(plainLabel()),
      m_holesNote(noteLabel()),
      m_systemsNote(noteLabel()),
      m_roadsNote(noteLabel())
{
    m_steps->setContentsMargins(12, 10, 12, 0);
    m_steps->setSpacing(5);
    for (QLabel* label : {m_demName, m_demNote, m_holesName, m_systemsNote}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setWordWrap(true);
    }
    addTerrainStep();
    addHolesStep();
    addStep(title, {step});
    addRoadsStep();
    m_steps->addStretch();
    connect(&document, &MapDocument::statusChanged, this, &SetupPanel::refresh);
    refresh();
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
        useDem(m_document,
               askForFiles(this, tr("Choose a DEM, a surface, contours or points"), FileKind::Dem));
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
    addStep(m_hasHoles ? tr("Holes") : tr("Sites"),
            {m_holesName, m_holesNote, m_systemsNote, row({choose, m_review})});
}

void SetupPanel::addRoadsStep()
{
    const MapProject& project = m_document.project();
    QWidget* limit = row({m_controls.of(&project.roads.maxGrade), m_controls.of(&project.gradeUnit)});
    addStep(tr("Roads"),
            {form({{tr("Grade limit"), limit}, {tr("Layout"), m_controls.of(&project.roads.layout)}}),
             m_roadsNote,
             row({pushButton(tr("Constraints…"), this, [this] { showRoadSettings(m_document, this); }),
                  pushButton(tr("Advanced…"), this, [this] { showSearchSettings(m_document, this); })})});
}

void SetupPanel::refresh()
{
    const MapProject& project = m_document.project();
    const Inputs& inputs = *m_document.inputs();
    const auto showName = [](QLabel* label, const QStringList& paths) {
        const auto names = collect<QStringList>(paths, &fileName);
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
        m_demNote->setText(inputs.dem ? describeTerrain(inputs) : unread);
    }
    if (!project.collars.isGiven()) {
        m_holesNote->setText(m_hasHoles
                                 ? tr("A table of ids, coordinates and depths: CSV, Excel or GIS points.")
                                 : tr("A table of ids and coordinates: CSV, Excel or GIS points."));
    } else if (inputs.collars && !m_hasHoles) {
        m_holesNote->setText(countOf(std::ranges::count(inputs.collars->collars, false, &Collar::isLeftOut),
                                     tr("site"), tr("sites")) +
                             '.');
    } else {
        m_holesNote->setText(inputs.collars ? summaryOf(*inputs.collars, m_document.units()) : unread);
    }
    // The fit of a mine grid is long, and has a dialog of its own.
    QStringList notes = inputs.notes;
    if (inputs.gridFit) {
        notes.removeAll(inputs.gridFit->describe());
    }
    m_systemsNote->setText(notes.join('\n'));
    m_systemsNote->setVisible(!notes.isEmpty());
    QStringList kinds;
    const ConstraintSources& given = project.constraints;
    for (const auto& [count, kind] :
         {std::pair{given.noGo.size() + std::ssize(given.drawnNoGo), tr("no-go areas")},
          {given.lease.size(), tr("a lease")},
          {given.existingRoads.size(), tr("existing roads")},
          {given.watercourses.size(), tr("watercourses")}}) {
        if (count > 0) {
            kinds.append(kind);
        }
    }
    m_roadsNote->setText(fill(tr("With %1."), listOf(kinds)));
    m_roadsNote->setVisible(!kinds.isEmpty());
    m_terrainOptions->setEnabled(!project.terrain.paths.isEmpty());
    m_review->setEnabled(project.collars.isGiven());
}

} // namespace rigroute
