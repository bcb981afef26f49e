#include "base/Names.h"
#include "files/Files.h"
#include "gis/Colours.h"
#include "planners/field/FieldProject.h"

#include <QRegularExpression>

namespace rigroute::field {
namespace {

QString crewName(const FieldPlan& plan, int crew)
{
    return plan.crews.value(crew, tr("Tour"));
}

struct FieldLayers {
    Layer legs;
    Layer stops;
    Layer days;  ///< A line for each trip, for a GPS.
    Layer sites; ///< Each once.

    FieldLayers(const FieldPlan& plan, const QString& stem)
    {
        using enum Layer::Type;
        const std::vector<Layer::Field> common{
            {"crew", Integer}, {"crew_name", Text}, {"day", Integer}, {"seq", Integer}};
        legs = {stem + "_legs", Layer::Shape::Lines, common, {}, {}, "crew"};
        for (int crew = 0; crew < std::max<qsizetype>(1, plan.crews.size()); ++crew) {
            legs.groups.push_back({crewName(plan, crew), routeRgb(crew)});
        }
        stops = {stem + "_stops", Layer::Shape::Points, common, {}, legs.groups, "crew"};
        days = {.name = "days", .shape = Layer::Shape::Lines, .groups = legs.groups};
        sites = {.name = "sites", .shape = Layer::Shape::Points, .groups = legs.groups};
        legs.fields.insert(
            legs.fields.end(),
            {{"from_id", Text}, {"to_id", Text}, {"length_m", Real}, {"max_grade", Real}, {"steep_m", Real}});
        stops.fields.push_back({"site_id", Text});
        std::vector<bool> isListed(plan.sites.size());
        for (const Trip& trip : plan.trips) {
            add(plan, trip, isListed);
        }
    }

    void add(const FieldPlan& plan, const Trip& trip, std::vector<bool>& isListed)
    {
        const QString name = crewName(plan, trip.crew);
        days.features.push_back({{trip.legs.front().road.points.front()},
                                 {},
                                 plan.isTour() ? name : fill(tr("%1, day %2"), name, trip.day + 1),
                                 trip.crew});
        int from = trip.start();
        for (int sequence = 1; const auto& [to, length, road] : trip.legs) {
            const QString& id = plan.sites[from].id;
            const auto values = [&](int order) {
                return QVariantList{trip.crew + 1, name, trip.day + 1, order};
            };
            legs.features.push_back(
                {road.points,
                 values(sequence) + QVariantList{id, plan.sites[to].id, toMetres(length),
                                                 road.maxGrade().degrees(), road.steepLength(plan.maxGrade)},
                 fill(tr("%1 to %2"), id, plan.sites[to].id), trip.crew});
            if (plan.isTour() || sequence > 1) {
                stops.features.push_back({{road.points.front()},
                                          values(plan.isTour() ? sequence : sequence - 1) << id,
                                          id,
                                          trip.crew});
            }
            if (!isListed[from]) {
                isListed[from] = true;
                sites.features.push_back({{road.points.front()}, {}, id, trip.crew});
            }
            days.features.back().points.insert(days.features.back().points.end(), road.points.begin() + 1,
                                               road.points.end());
            from = to;
            ++sequence;
        }
    }
};

/// A row for each leg of each trip, in the order of driving. With a crew, only its own.
Sheet daySheet(const FieldPlan& plan, const FieldProject& project, std::optional<int> crew = {})
{
    Sheet sheet{"stops", {"crew", "day", "seq", "from_id", "to_id", "length_m", "arrives_h"}};
    for (const Trip& trip : plan.trips) {
        const std::vector<double> hours = plan.hoursAlong(trip, project);
        for (int leg = 0; crew.value_or(trip.crew) == trip.crew && leg < std::ssize(trip.legs); ++leg) {
            sheet.rows.append({crewName(plan, trip.crew), trip.day + 1, leg + 1,
                               plan.sites[leg == 0 ? trip.start() : trip.legs[leg - 1].to].id,
                               plan.sites[trip.legs[leg].to].id, toMetres(trip.legs[leg].length),
                               std::round(100 * hours[leg]) / 100});
        }
    }
    return sheet;
}

std::vector<Sheet> workbookOf(const FieldPlan& plan, const FieldProject& project)
{
    std::vector sheets{daySheet(plan, project)};
    for (int crew = 0; crew < plan.crews.size(); ++crew) {
        if (std::ranges::count(plan.trips, crew, &Trip::crew) > 0) {
            // Excel takes only short names, without these signs.
            sheets.emplace_back(daySheet(plan, project, crew)).name =
                fill("%1 %2", crew + 1, plan.crews[crew].left(26))
                    .remove(QRegularExpression(R"([\[\]:*?/\\'])"));
        }
    }
    if (!plan.violations.isEmpty()) {
        sheets.push_back({"violations", {"violation"}});
        for (const QString& violation : plan.violations) {
            sheets.back().rows.append(QVariantList{violation});
        }
    }
    return sheets;
}

} // namespace

ExportSet FieldProject::exportOf(const FieldPlan& found) const
{
    const QString stem = found.isTour() ? "tour" : "rounds";
    const FieldLayers layers(found, stem);
    ExportSet files(found.georeference, exportCrs(found.georeference));
    files.brokenRules = found.violations;
    for (const ExportFormat format : deliverables.formats) {
        const QString name = stem + '.' + nameOf(format);
        if (traitsOf(format).isOfEarthworks) {
            continue;
        }
        if (format == ExportFormat::Workbook) {
            files.addWorkbook(name, workbookOf(found, *this));
        } else if (format == ExportFormat::Csv) {
            files.addBytes(name, daySheet(found, *this).csv());
        } else if (found.ground == GroundKind::MatrixWithoutPlaces ||
                   (traitsOf(format).needsEarth && found.georeference.crs.isEmpty())) {
            files.warnings.append(fill(tr("%1 was not written, since the sites have no coordinates or no "
                                          "coordinate system (--crs)."),
                                       name));
        } else if (format == ExportFormat::Shapefile) {
            files.addLayers(layers.legs.name + ".shp", format, {layers.legs});
            files.addLayers(layers.stops.name + ".shp", format, {layers.stops});
        } else {
            files.addLayers(name, format,
                            format == ExportFormat::Gpx ? std::vector{layers.sites, layers.days}
                                                        : std::vector{layers.legs, layers.stops});
        }
    }
    return files;
}

} // namespace rigroute::field
