#include "inputs/MapProject.h"

#include "base/Limits.h"
#include "inputs/Sites.h"
#include "inputs/SteeringOnMap.h"
#include "settings/Setting.h"

namespace rigroute {

// Inline, so that the reader and the writer find describe() by its argument.
inline namespace {

void describe(auto& fields, RowEdit& edit)
{
    fields("id", edit.id);
    fields("occurrence", edit.occurrence);
    fields("values", edit.values);
    fields("left_out", edit.isLeftOut);
    fields("added", edit.isAdded);
}

void describeTable(SettingList& list)
{
    using enum Stage;
    const auto table = [](auto... parts) { return member(&MapProject::collars, parts...); };
    const auto format = [=](auto part) { return table(&CollarSource::format, part); };
    list.openGroup(Group::Table);
    list.add("holes.file", table(&CollarSource::path), Inputs);
    list.add("holes.columns", table(&CollarSource::columns), Inputs);
    list.add("holes.filter_column", table(&CollarSource::filterColumn), Inputs);
    list.add("holes.filter_values", table(&CollarSource::filterValues), Inputs);
    list.add("holes.edits", table(&CollarSource::edits), Inputs);
    list.add("holes.crs", table(&CollarSource::crs), Inputs, "--crs", tr("System"),
             tr("The table's coordinate system, as a code such as EPSG:32611"))
        .orElse(tr("The file's own, else the DEM's"));
    list.add("holes.coordinate_unit", table(&CollarSource::coordinateUnit), Inputs, "--coordinate-unit",
             tr("X and Y in"), tr("The unit of x and y"))
        .among(lengthUnitLabels());
    list.add("holes.depth_unit", table(&CollarSource::depthUnit), Inputs, "--depth-unit", tr("Depths in"),
             tr("The unit of the depths"))
        .among(lengthUnitLabels());
    list.add("holes.default_depth_m", table(&CollarSource::defaultDepth), Inputs, "--default-depth",
             tr("Default depth"), tr("The depth of holes that have none"))
        .within(0, limits::depthMetres, unit::metres, 1)
        .orElse(tr("None"));
    list.add("holes.skip_bad_rows", table(&CollarSource::skipsBadRows), Inputs, "--skip-bad-rows",
             tr("Leave out all problem rows"),
             tr("Leave out, with a warning, the rows that cannot be planned"));

    list.openGroup(Group::TableFormat);
    list.add("holes.sheet", format(&TableFormat::sheet), Inputs, "--sheet", tr("Sheet"),
             tr("The sheet of a workbook, or the layer of a GIS file"));
    list.add("holes.encoding", format(&TableFormat::encoding), Inputs, "--encoding", tr("Encoding"),
             tr("Such as UTF-8 or Windows-1251"));
    list.add("holes.delimiter", format(&TableFormat::delimiter), Inputs, "--delimiter", tr("Delimiter"))
        .among({tr("Tab"), tr("Semicolon"), tr("Pipe"), tr("Comma"), tr("Spaces")});
    list.add("holes.decimal", format(&TableFormat::decimalMark), Inputs, "--decimal", tr("Decimals"),
             tr("Settles numbers like 1,234"))
        .among({tr("Point: 1,234.5"), tr("Comma: 1.234,5")})
        .orElse(tr("Automatic"));
}

void describeGround(SettingList& list)
{
    using enum Stage;
    const auto terrain = [](auto part) { return member(&MapProject::terrain, part); };
    list.openGroup(Group::Terrain);
    list.add(
        "terrain.files", terrain(&TerrainSource::paths), Inputs, "--dem", {},
        tr("The terrain: rasters, surfaces, contours or points. Without it, distances are straight lines"));
    list.add("terrain.layers", terrain(&TerrainSource::layers), Inputs, "--layers",
             tr("Layers of the ground"), tr("The layers that hold the ground, such as \"TOPO*,Ramp\""))
        .orElse(tr("Those that look like it"))
        .laterWith(QString());
    list.openDialog(Group::Terrain);
    list.add("terrain.height_unit", terrain(&TerrainSource::heightUnit), Inputs, "--height-unit",
             tr("Unit of heights"),
             tr("A DEM that declares none is taken to use the unit of its coordinates, or else metres"))
        .among(lengthUnitLabels())
        .orElse(tr("As the DEM has it"));
    list.add("terrain.height_field", terrain(&TerrainSource::heightField), Inputs, "--height-field",
             tr("Field of heights"), tr("That of contours or points in a GIS layer"))
        .orElse(tr("The shapes' Z, else a likely field"))
        .laterWith(QString());
    list.add("terrain.crs", terrain(&TerrainSource::crs), Inputs, "--dem-crs", tr("Coordinate system"),
             tr("That of the DEM, as a code such as EPSG:32611"))
        .orElse(tr("The DEM's own"));
    list.add("terrain.cell_m", terrain(&TerrainSource::cellSize), Inputs, "--cell", tr("Cell size for roads"),
             tr("The size of the grid's cells. Smaller ones allow tighter switchbacks, and take longer"))
        .within(0.1, 5000, unit::metres, 1)
        .orElse(tr("Automatic"));
    list.add("terrain.drive_on_flats", terrain(&TerrainSource::drivesOnFlats), Inputs, "--drive-on-flats",
             tr("Allow roads on flats that look like water"),
             tr("Take ground that is exactly flat between banks for a pan or a floor, and not for a lake"))
        .laterWith(false);
}

void describeTie(SettingList& list)
{
    const auto tie = [](auto part) { return member(&MapProject::tie, part); };
    list.openGroup(Group::Table);
    list.add("mine_grid.points", tie(&GridTie::points), Stage::Inputs).laterWith(QJsonArray());
    list.add("mine_grid.crs", tie(&GridTie::crs), Stage::Inputs, "--tie-crs", tr("System of the map"),
             tr("That of the common points on the map, as a code such as EPSG:28351"))
        .orElse(tr("The DEM's, else the table's"))
        .laterWith(QString());
}

void describeRoads(SettingList& list, bool offersDesign)
{
    using enum Stage;
    const auto rule = [](auto part) { return member(&MapProject::roads, part); };
    const auto shapes = [](auto part) { return member(&MapProject::constraints, part); };
    const auto grade = [](Setting& setting) -> Setting& {
        return setting.within(0.1, 89.9, unit::degrees, 1);
    };
    list.openGroup(Group::Roads);
    grade(list.add("roads.max_grade_ratio", rule(&RoadRules::maxGrade), Roads, "--max-grade",
                   tr("Grade limit"),
                   tr("Along the road. Where no road can keep to it, the steep pieces are marked")));
    QStringList layouts{tr("Direct roads"), tr("Shared network")};
    QString help = tr("Direct roads give the least driving. A shared network gives the least road to build");
    if (offersDesign) {
        layouts.append(tr("Designed roads"));
        help += tr(". Designed roads have curves, grades and pads that can be built, and true volumes");
    }
    list.add("roads.layout", rule(&RoadRules::layout), Roads, "--roads", tr("Road layout"), help)
        .among(layouts);
    list.add("roads.excess_cost", rule(&RoadRules::excessCost), Roads, {}, tr("Cost of excess height"))
        .within(0, 1000);
    list.add("constraints.drawn_no_go", shapes(&ConstraintSources::drawnNoGo), Inputs);
    list.add("constraints.drawn_crs", shapes(&ConstraintSources::drawnCrs), Inputs);

    list.openDialog(Group::Roads, tr("On the ground"));
    list.add("constraints.no_go", shapes(&ConstraintSources::noGo), Inputs, "--no-go",
             tr("No-go areas and lines"), tr("No road enters them"));
    list.add("constraints.no_go_buffer_m", shapes(&ConstraintSources::noGoBuffer), Inputs, "--no-go-buffer",
             tr("No-go buffer"), tr("The distance that is kept from them"))
        .within(0, 10'000, unit::metres);
    list.add("constraints.lease", shapes(&ConstraintSources::lease), Inputs, "--lease", tr("Lease"),
             tr("All that is built stays inside its areas"));
    list.add("constraints.existing_roads", shapes(&ConstraintSources::existingRoads), Inputs,
             "--existing-roads", tr("Existing roads"),
             tr("They are preferred, free to build, and exempt from the grade limit"));
    list.add("constraints.watercourses", shapes(&ConstraintSources::watercourses), Inputs, "--watercourses",
             tr("Watercourses"), tr("Lines that cost to cross"));
    list.add("roads.crossing_cost_m", rule(&RoadRules::crossingCost), Roads, "--crossing-cost",
             tr("Cost of a crossing"),
             tr("The road that one crossing is worth. Designed roads go by its price"))
        .within(0, 5000, unit::metresOfRoad);

    list.openDialog(Group::Roads, tr("Slopes and turns"));
    grade(list.add("roads.grade_cap_ratio", rule(&RoadRules::gradeCap), Roads, "--grade-cap", tr("Grade cap"),
                   tr("The grade limit may be passed for a short way. This never is")))
        .orElse(tr("No cap"));
    grade(list.add("roads.max_side_slope_ratio", rule(&RoadRules::maxSideSlope), Roads, "--max-side-slope",
                   tr("Largest side slope"), tr("No new road crosses a steeper slope")))
        .orElse(tr("Any"));
    list.add("roads.side_slope_cost", rule(&RoadRules::sideSlopeCost), Roads, "--side-slope-cost",
             tr("Cost of side slope"),
             tr("At 1, a road across a 100% slope costs twice as much as one on level ground. Designed roads "
                "go by the price of the earth"))
        .within(0, 100, unit::factor, 1);
    list.add("roads.turn_cost_m", rule(&RoadRules::turnCost), Roads, "--turn-cost",
             tr("Cost of a right angle"),
             tr("The road that one such turn is worth, unless the roads are designed"))
        .within(0, 1000, unit::metresOfRoad);
}

} // namespace

QStringList lengthUnitLabels()
{
    return {tr("Metres"), tr("Feet"), tr("US survey feet")};
}

void MapProject::describeSettings(SettingList& list, bool offersDesign)
{
    using enum Stage;
    Project::describeSettings(list);
    describeTable(list);
    describeTie(list);
    describeGround(list);
    describeRoads(list, offersDesign);

    list.openGroup(Group::Work);
    list.add("matrix_file", member(&MapProject::matrixPath), Inputs, "--matrix", {},
             tr("A file of road lengths from the matrix command, in place of a DEM"));
    list.add("depot.id", member(&MapProject::depot, &DepotChoice::id), Roads);
    list.add("depot.point", member(&MapProject::depot, &DepotChoice::point), Inputs);

    list.openGroup(Group::Display);
    list.add("grade_unit", member(&MapProject::gradeUnit), Figures, {}, tr("Unit of grade"))
        .among({tr("degrees"), tr("percent")});
    list.add("orthophoto", member(&MapProject::orthophoto), Figures);

    list.openGroup(Group::Export);
    list.add("export.formats", member(&MapProject::deliverables, &Deliverables::formats), None);
    list.openDialog(Group::Export);
    list.add("export.crs", member(&MapProject::deliverables, &Deliverables::crs), None, "--export-crs",
             tr("Coordinate system"),
             tr("That of the exported files, as a code such as EPSG:32611, or \"grid\" for the mine grid"))
        .orElse(tr("The DEM's, where that is projected"));
}

void MapProject::validate() const
{
    Project::validate();
    if (roads.layout == RoadLayout::Designed && !designRules()) {
        throw InputError(
            tr("Only a drill campaign can have designed roads. Choose direct or shared roads (--roads)."));
    }
    for (const double coordinate : {depot.point.value_or(Point{}).x, depot.point.value_or(Point{}).y}) {
        requireWithin(tr("A coordinate of the depot"), coordinate, -limits::coordinate, limits::coordinate);
    }
    for (const Line& outline : constraints.drawnNoGo) {
        requireWithin(tr("The number of corners of a drawn no-go area"), outline.size(), 3, 10'000);
    }
    validateSteering(steering);
}

std::vector<QString*> MapProject::paths()
{
    std::vector all{&collars.path, &matrixPath, &orthophoto};
    for (QStringList* list : {&terrain.paths, &constraints.noGo, &constraints.existingRoads,
                              &constraints.watercourses, &constraints.lease, &closureFiles}) {
        for (QString& path : *list) {
            all.push_back(&path);
        }
    }
    std::erase_if(all, [](const QString* path) { return path->isEmpty(); });
    return all;
}

QString MapProject::exportCrs(const Georeference& map) const
{
    if (deliverables.crs.trimmed().compare(mineGridWord, Qt::CaseInsensitive) != 0) {
        return deliverables.crs;
    }
    if (tie.isGiven()) {
        return GridFit::of(tie, Crs::parse(map.exportCrs)).grid.crs.wkt();
    }
    for (const QString& system : {collars.crs, map.crs}) {
        if (Crs::parse(system).isMineGrid()) {
            return system;
        }
    }
    if (!map.crs.isEmpty()) {
        throw InputError(
            tr("The export is to be on the mine grid, but none is tied to the map. Give its common "
               "points (--tie), or choose another system (--export-crs)."));
    }
    return {};
}

std::vector<ExportFormat> MapProject::exportFormats() const
{
    std::vector<ExportFormat> formats = Deliverables::everyFormat();
    std::erase_if(formats, [this](ExportFormat format) {
        return traitsOf(format).isOfEarthworks && !exportContents().contains(format);
    });
    return formats;
}

QStringList MapProject::checkTable(const Inputs& inputs) const
{
    return rowSites(*this, inputs).warnings;
}

} // namespace rigroute
