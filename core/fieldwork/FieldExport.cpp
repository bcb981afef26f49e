#include "FieldExport.h"

#include "Files.h"
#include "Names.h"
#include "RigColours.h"
#include "Tsplib.h"

#include <QRegularExpression>

namespace rigroute {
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
            legs.groups.push_back({crewName(plan, crew), rigRgb(crew)});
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

std::vector<Sheet> workbookOf(const FieldPlan& plan, const FieldSettings& settings)
{
    std::vector sheets{daySheet(plan, settings)};
    for (int crew = 0; crew < plan.crews.size(); ++crew) {
        if (std::ranges::count(plan.trips, crew, &Trip::crew) > 0) {
            // Excel takes only short names, without these signs.
            sheets.emplace_back(daySheet(plan, settings, crew)).name =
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

Sheet daySheet(const FieldPlan& plan, const FieldSettings& settings, std::optional<int> crew)
{
    Sheet sheet{"stops", {"crew", "day", "seq", "from_id", "to_id", "length_m", "arrives_h"}};
    for (const Trip& trip : plan.trips) {
        const std::vector<double> hours = plan.hoursAlong(trip, settings);
        for (int leg = 0; crew.value_or(trip.crew) == trip.crew && leg < std::ssize(trip.legs); ++leg) {
            sheet.rows.append({crewName(plan, trip.crew), trip.day + 1, leg + 1,
                               plan.sites[leg == 0 ? trip.start() : trip.legs[leg - 1].to].id,
                               plan.sites[trip.legs[leg].to].id, toMetres(trip.legs[leg].length),
                               std::round(100 * hours[leg]) / 100});
        }
    }
    return sheet;
}

Delivery deliveryOf(const FieldPlan& plan, const Project& project, QStringList& warnings)
{
    const QString stem = plan.isTour() ? "tour" : "rounds";
    const FieldLayers layers(plan, stem);
    Delivery delivery(plan.placement, project.deliverables.crs);
    for (const ExportFormat format : project.deliverables.formats) {
        const QString name = stem + '.' + nameOf(format);
        const bool needsEarth = format == ExportFormat::Kml || format == ExportFormat::Gpx;
        if (format == ExportFormat::Workbook) {
            delivery.add(name, [sheets = workbookOf(plan, project.field)](const QString& path) {
                writeWorkbook(path, sheets);
            });
        } else if (format == ExportFormat::Csv) {
            delivery.add(name, [bytes = daySheet(plan, project.field).csv()](const QString& path) {
                writeFile(path, bytes);
            });
        } else if (plan.ground == Result::Ground::MatrixWithoutPlaces ||
                   (needsEarth && plan.placement.crs.isEmpty())) {
            warnings.append(fill(tr("%1 was not written, since the sites have no coordinates or no "
                                    "coordinate system (--crs)."),
                                 name));
        } else if (format == ExportFormat::Shapefile) {
            delivery.add(layers.legs.name + ".shp", format, {layers.legs});
            delivery.add(layers.stops.name + ".shp", format, {layers.stops});
        } else {
            delivery.add(name, format,
                         format == ExportFormat::Gpx ? std::vector{layers.sites, layers.days}
                                                     : std::vector{layers.legs, layers.stops});
        }
    }
    if (plan.isUnitless) {
        delivery.add("tour.tour",
                     [bytes = tourFile(plan, "tour")](const QString& path) { writeFile(path, bytes); });
    }
    return delivery;
}

QByteArray tourFile(const FieldPlan& plan, const QString& name)
{
    std::vector<int> nodes = plan.stopsOf(plan.trips.front());
    for (int& node : nodes) {
        node = plan.isUnitless ? plan.sites[node].id.toInt() : node + 1;
    }
    return tsplibTour(name, nodes, toMetres(plan.length()));
}

} // namespace rigroute
