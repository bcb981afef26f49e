#include "SettingsDialogs.h"

#include "Controls.h"
#include "FormDialog.h"
#include "Look.h"
#include "Prompts.h"
#include "StudyDialog.h"

namespace rigroute {
namespace {

QWidget* fileList(Document& document, const QString& name, const Binding<QStringList>& paths)
{
    auto* names = new QLineEdit;
    names->setReadOnly(true);
    names->setPlaceholderText(tr("None"));
    QPushButton* add = pushButton(tr("Add…"), names, [=, &document] {
        const QStringList added = askForFiles(names, name, FileKind::Shapes);
        document.edit(name, [&](Project& project) { paths.set(project, paths.get(project) + added); });
    });
    QPushButton* clear = pushButton(tr("Clear"), names, [=, &document] {
        document.edit(name, [&](Project& project) { paths.set(project, {}); });
    });
    Controls(document).watch(names, [=, &document] {
        QStringList shown;
        std::ranges::transform(paths.get(document.project()), std::back_inserter(shown), &fileName);
        names->setText(shown.join(", "));
        clear->setEnabled(!shown.isEmpty());
    });
    QWidget* field = row({names, add, clear});
    field->setObjectName(name);
    return field;
}

} // namespace

void showTerrainSettings(Document& document, QWidget* parent)
{
    const Controls controls(document);
    auto* dialog = new FormDialog(tr("Terrain options"), parent);
    dialog->add(controls.choice(tr("Unit of heights"), unitLabels(tr("As the DEM has it")),
                                member([](auto& p) { return &p.terrain.heightUnit; })),
                tr("A DEM that declares none is taken to use the unit of its coordinates, or else metres."));
    dialog->add(controls.text(tr("Coordinate system"), tr("The DEM's own, or a code such as EPSG:32611"),
                              member([](auto& p) { return &p.terrain.crs; })));
    dialog->add(controls.length(tr("Cell size for roads"), {0, 500, 1, {}, tr("Automatic")},
                                member([](auto& p) { return &p.terrain.cellSize; })),
                tr("Smaller cells allow tighter switchbacks, and take longer."));
    QLabel* outcome = noteLabel();
    const auto refresh = [outcome, &document] {
        const bool isRead = document.survey()->dem && document.obstacle().isEmpty();
        outcome->setText(isRead ? describeTerrain(*document.survey())
                                : forWindow(document.obstacle()).section('\n', 0, 0));
    };
    QObject::connect(&document, &Document::statusChanged, outcome, refresh);
    refresh();
    dialog->note(outcome);
    dialog->open();
}

void showRoadSettings(Document& document, QWidget* parent)
{
    const Controls controls(document);
    const QString ofRoad = tr(" of road");
    auto* dialog = new FormDialog(tr("Road constraints"), parent);
    dialog->heading(tr("On the ground"));
    dialog->add(
        fileList(document, tr("No-go areas and lines"), member([](auto& p) { return &p.constraints.noGo; })));
    dialog->add(controls.length(tr("Keep clear of them by"), {0, 10'000},
                                member([](auto& p) { return &p.constraints.noGoBuffer; })));
    dialog->add(fileList(document, tr("Existing roads"),
                         member([](auto& p) { return &p.constraints.existingRoads; })),
                tr("They are preferred, free to build, and exempt from the grade limit."));
    dialog->add(
        fileList(document, tr("Watercourses"), member([](auto& p) { return &p.constraints.watercourses; })));
    dialog->add(controls.length(tr("A crossing is worth"), {0, 5000, 0, ofRoad},
                                member([](auto& p) { return &p.roads.crossingCost; })));
    dialog->heading(tr("Slopes and turns"));
    dialog->add(controls.grade(tr("Never steeper than"), member([](auto& p) { return &p.roads.gradeCap; }),
                               tr("No cap")),
                tr("The grade limit may be passed for a short way. This never is."));
    dialog->add(controls.grade(tr("Largest side slope"),
                               member([](auto& p) { return &p.roads.maxSideSlope; }), tr("Any")));
    dialog->add(controls.number(tr("Cost of side slope"), {0, 100, 1},
                                member([](auto& p) { return &p.roads.sideSlopeCost; })),
                tr("At 1, a road across a 100% slope costs twice as much as one on level ground."));
    dialog->add(controls.length(tr("A right angle is worth"), {0, 1000, 0, ofRoad},
                                member([](auto& p) { return &p.roads.turnCost; })));
    dialog->heading(tr("Disturbed area"));
    dialog->add(controls.length(tr("Road width"), {0, 100, 1},
                                member([](auto& p) { return &p.footprint.roadWidth; })));
    dialog->add(
        controls.length(tr("Side of a pad"), {0, 500}, member([](auto& p) { return &p.footprint.padSize; })));
    dialog->open();
}

void showExportSettings(Document& document, QWidget* parent)
{
    const Controls controls(document);
    const bool isDrilling = document.project().kind == ProjectKind::Drilling;
    auto* dialog = new FormDialog(tr("Export formats"), parent);
    const QStringList labels{
        tr("Shapefiles, with QGIS styles"),
        tr("GeoPackage, with QGIS styles"),
        isDrilling ? tr("3D DXF, in metres, with a layer for each rig") : tr("3D DXF, in metres"),
        tr("KML, for Google Earth"),
        isDrilling ? tr("GPX, for the dozer's and the drillers' GPS") : tr("GPX, with a track for each day"),
        isDrilling ? tr("Excel workbook: schedule, road works and costs")
                   : tr("Excel workbook of day sheets"),
        isDrilling ? tr("CSV: schedule, road works and all plans") : tr("CSV of the stops")};
    for (const ExportFormat format : Deliverables::everyFormat()) {
        dialog->add(controls.toggle(labels[static_cast<int>(format)],
                                    {[format](const Project& p) { return p.deliverables.has(format); },
                                     [format](Project& p, bool isOn) {
                                         isOn ? p.deliverables.formats.push_back(format)
                                              : void(std::erase(p.deliverables.formats, format));
                                     }}));
    }
    dialog->add(controls.text(tr("Coordinate system"), tr("The DEM's, or a code such as EPSG:32611"),
                              member([](auto& p) { return &p.deliverables.crs; })));
    QLabel* outcome = noteLabel();
    controls.watch(outcome, [outcome, &document] {
        const QString& given = document.project().deliverables.crs;
        try {
            outcome->setText(
                fill(tr("In %1. KML and GPX are always in WGS 84."),
                     Crs::parse(given.isEmpty() ? document.survey()->placement().exportCrs : given).name()));
        } catch (const InputError& error) {
            outcome->setText(forWindow(error.what()));
        }
    });
    dialog->note(outcome);
    dialog->open();
}

namespace {

QWidget* methodBox(const Controls& controls)
{
    const QString name = tr("Method");
    switch (controls.project().kind) {
    case ProjectKind::Tour:
        return controls.choice(name,
                               {tr("Chained Lin-Kernighan (default)"), tr("Nearest neighbour"), tr("NN*"),
                                tr("Clarke-Wright savings"), tr("GRASP"), tr("GRASP*"), tr("Tabu search"),
                                tr("Exact: branch and cut"), tr("Exact: flow model")},
                               member([](auto& p) { return &p.field.tour.method; }));
    case ProjectKind::Rounds:
        return controls.choice(name, {tr("Ruin and recreate (default)"), tr("Evolutionary programming")},
                               member([](auto& p) { return &p.field.method; }));
    case ProjectKind::Haulage:
        return controls.choice(
            name, {tr("Pooled annealing (default)"), tr("GMOVNS"), tr("G2PPLS-VNS"), tr("GNSGAII-PR")},
            member([](auto& p) { return &p.haul.algorithm; }));
    default:
        return controls.choice(name,
                               {tr("Memetic NSGA-II (default)"), tr("NSGA-II as published"), tr("MOVNS"),
                                tr("Two-phase Pareto local search"), tr("Exact, for up to 16 holes")},
                               member([](auto& p) { return &p.search.algorithm; }));
    }
}

void addGeneticSettings(FormDialog* dialog, const Controls& controls)
{
    dialog->add(controls.number(tr("Generations"), {0, 1e7, 0, {}, tr("Automatic")},
                                member([](auto& p) { return &p.search.limits.generations; })),
                tr("Automatic is 2,000 for NSGA-II as published."));
    dialog->heading(tr("NSGA-II as published, and Compare methods"));
    dialog->add(controls.number(tr("Population"), {2, 10'000},
                                member([](auto& p) { return &p.search.genetic.population; })));
    dialog->add(controls.choice(tr("Crossover"), crossoverLabels(),
                                member([](auto& p) { return &p.search.genetic.crossover; })));
    dialog->add(controls.number(tr("Crossover rate"), {0, 1, 2},
                                member([](auto& p) { return &p.search.genetic.crossoverRate; })));
    dialog->add(controls.choice(tr("Mutation"), mutationLabels(),
                                member([](auto& p) { return &p.search.genetic.mutation; })));
    dialog->add(controls.number(tr("Mutation rate"), {0, 1, 2},
                                member([](auto& p) { return &p.search.genetic.mutationRate; })));
}

} // namespace

void showSearchSettings(Document& document, QWidget* parent)
{
    const Controls controls(document);
    auto* dialog = new FormDialog(tr("Advanced"), parent);
    dialog->note(noteLabel(tr("The default method suits every project, and stops by itself.")));
    dialog->add(methodBox(controls));
    dialog->add(controls.number(tr("Time limit"), {0, 86'400, 1, " s", tr("None")},
                                member([](auto& p) { return &p.search.limits.seconds; })));
    dialog->add(controls.number(tr("Seed"), {0, 1e9}, member([](auto& p) { return &p.search.seed; })),
                tr("Without a time limit, the same seed gives the same plans."));
    if (document.project().kind == ProjectKind::Drilling) {
        addGeneticSettings(dialog, controls);
    } else if (document.project().kind == ProjectKind::Tour) {
        dialog->heading(tr("NN*, GRASP and GRASP*"));
        dialog->add(
            controls.number(tr("Runs"), {1, 1e6}, member([](auto& p) { return &p.field.tour.runs; })));
        dialog->add(controls.number(tr("GRASP*'s chance of the nearest"), {0, 1, 2},
                                    member([](auto& p) { return &p.field.tour.greed; })));
        dialog->add(controls.toggle(tr("Improve GRASP's tours by 2-opt"),
                                    member([](auto& p) { return &p.field.tour.descends; })));
    }
    dialog->open();
}

} // namespace rigroute
