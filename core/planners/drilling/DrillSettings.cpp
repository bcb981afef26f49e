#include "base/Limits.h"
#include "planners/drilling/DrillProject.h"
#include "planners/drilling/PlanFigures.h"
#include "settings/Setting.h"

namespace rigroute {
// Inline, so that the reader and the writer find each describe() by its argument.
inline namespace {

void describe(auto& fields, Waypoint& waypoint)
{
    describe(fields, waypoint.at);
    fields("from", waypoint.from);
    fields("to", waypoint.to);
}

void describe(auto& fields, PadTurn& turn)
{
    describe(fields, turn.at);
    fields("azimuth", turn.azimuth);
}

void describe(auto& fields, Steering& steering)
{
    fields("waypoints", steering.waypoints);
    fields("turns", steering.turns);
    fields("crs", steering.crs);
}

} // namespace
} // namespace rigroute

namespace rigroute::drilling {

namespace {

void validateFleet(const std::vector<Rig>& fleet)
{
    requireWithin(tr("The number of rigs"), fleet.size(), 0, limits::rigs);
    for (const Rig& rig : fleet) {
        if (rig.name.isEmpty() || findRig(fleet, rig.name) != &rig) {
            throw InputError(fill(tr("Each rig needs a name of its own, and \"%1\" is not one."), rig.name));
        }
        rig.validate();
    }
}

void validateCalendar(const Calendar& calendar)
{

    requireWithin(tr("The length of a shift, in hours,"), calendar.shiftHours, 1,
                  24.0 / calendar.shiftsPerDay);

    requireWithin(tr("The number of holidays"), calendar.holidays.size(), 0, limits::holidays);
    for (const int day : calendar.restDays) {
        requireWithin(tr("A rest day, from Monday as 1,"), day, 1, 7);
    }
    if (QSet(calendar.restDays.begin(), calendar.restDays.end()).size() == 7) {
        throw InputError(tr("Every day is a rest day. Leave one to work on (--rest-days)."));
    }
}

void describeCampaign(SettingList& list)
{
    using enum Stage;
    list.openGroup(Group::Work);
    list.add("rigs", member(&DrillProject::rigs), Plans, "--rigs", tr("Number of rigs"),
             tr("So many like rigs"))
        .within(1, limits::rigs);
    list.add("fleet", member(&DrillProject::fleet), Plans);
    list.add("balance", member(&DrillProject::balance), Plans, "--balance", tr("Aim"),
             tr("Distance is traded against even drilling or an early finish, which suits rigs of different "
                "speeds. Or the cost is traded against the finish, and a rig may stay at home"))
        .among({tr("Even drilling"), tr("Early finish"), tr("Cost and finish")});
    list.add("keep_pads_together", member(&DrillProject::keepsPadsTogether), Plans, "--keep-pads",
             tr("Keep a pad's holes together"), tr("One rig drills all holes of a pad, in a row"));
    list.add("earlier_plan", member(&DrillProject::earlier), Roads);
    list.add("steering", member(&MapProject::steering), Roads);

    list.openDialog(Group::Construction, tr("Roads and pads"));
    list.add("footprint.road_width_m", member(&DrillProject::formation, &Formation::roadWidth), Figures,
             "--road-width", tr("Road width"))
        .within(0, 100, unit::metres, 1);
    list.add("footprint.pad_size_m", member(&DrillProject::formation, &Formation::padSize), Plans,
             "--pad-size", tr("Side of a pad"))
        .within(0, 500, unit::metres);
    list.add("footprint.cut_batter", member(&DrillProject::formation, &Formation::cutBatter), Figures,
             "--cut-batter", tr("Cut batter"), tr("Run per rise"))
        .within(0.1, 5, unit::runPerRise, 2);
    list.add("footprint.fill_batter", member(&DrillProject::formation, &Formation::fillBatter), Figures,
             "--fill-batter", tr("Fill batter"), tr("Run per rise"))
        .within(0.1, 5, unit::runPerRise, 2);

    // These enter the roads' key through designRules(), and so only where the roads are designed.
    list.openDialog(Group::Construction, tr("Designed roads"));
    list.add("design.min_radius_m", member(&DrillProject::minRadius), Roads, "--min-radius",
             tr("Least radius"), tr("10 m suits a truck, and 6 m a rig on tracks"))
        .within(4, 100, unit::metres);
    list.add("design.collar_tolerance_m", member(&DrillProject::collarTolerance), Roads, "--collar-tolerance",
             tr("Collar tolerance"), tr("How far a collar may move to cheaper ground"))
        .within(0, 100, unit::metres);
    list.add("design.stream_ha", member(&DrillProject::streamHectares), Roads, "--stream-catchment",
             tr("Catchment of a stream"), tr("A gully that drains this much needs a crossing"))
        .within(0.5, 1e6, unit::hectares, 1);
    list.add("design.deep_m", member(&DrillProject::deepEarthwork), Figures, "--deep", tr("Deep cut or fill"),
             tr("A road or a pad with a deeper one is marked"))
        .within(0.5, 100, unit::metres, 1);
}

void describeCalendarAndPrices(SettingList& list)
{
    using enum Stage;
    const auto calendar = [](auto part) { return member(&DrillProject::calendar, part); };
    list.openGroup(Group::Calendar);
    list.add("calendar.start", calendar(&Calendar::start), Plans);
    list.add("calendar.shifts_per_day", calendar(&Calendar::shiftsPerDay), Plans, "--shifts",
             tr("Shifts a day"))
        .within(1, 24);
    list.add("calendar.shift_hours", calendar(&Calendar::shiftHours), Plans, "--shift-hours",
             tr("Length of a shift"))
        .within(1, 24, unit::hours, 1);
    list.add("calendar.first_shift_hour", calendar(&Calendar::firstShift), Figures, "--first-shift",
             tr("Start of the first shift"), tr("The hour of the day at which the first shift starts"))
        .within(0, 23.99, unit::hours, 2);
    list.add("calendar.rest_days", calendar(&Calendar::restDays), Plans);
    list.add("calendar.holidays", calendar(&Calendar::holidays), Plans);

    const auto price = [&](const QString& key, auto part, auto assumption, Unit per, const auto&... texts) {
        list.add("prices." + key, member(&DrillProject::prices, part), Figures, texts...)
            .within(0, limits::price, per, 2)
            .assuming(assumption);
    };
    list.openDialog(Group::Prices, tr("Prices"));
    list.add("prices.currency", member(&DrillProject::prices, &Prices::currency), Figures, "--currency",
             tr("Currency"));
    const auto roadPrice = [](const Project& project) {
        return as<DrillProject>(project).designRules() ? assumed::clearingPrice : assumed::roadPrice;
    };
    price("road_per_m", &Prices::road, +roadPrice, unit::pricePerMetre, "--road-price", tr("New road"),
          tr("The price of new road, by length. For designed roads it is that of clearing alone, and 5 a "
             "metre is assumed"));
    price("earth_per_m3", &Prices::earth, assumed::earthPrice, unit::pricePerCubicMetre, "--earth-price",
          tr("Cut or fill"), tr("The price of a cubic metre of either, for designed roads"));
    price("crossing", &Prices::crossing, assumed::crossingPrice, unit::price, "--crossing-price",
          tr("A stream crossing"), tr("For designed roads"));
    price("pad", &Prices::pad, assumed::padPrice, unit::price, "--pad-price", tr("A pad"));
    price("drilling_per_m", &Prices::metre, assumed::metrePrice, unit::pricePerMetre, "--metre-price",
          tr("Drilling"), tr("The price of drilling, by length, unless the rig has its own"));
    price("move", &Prices::move, assumed::movePrice, unit::price, "--move-price", tr("A move to a pad"));
    list.add("prices.mobilisation", member(&DrillProject::prices, &Prices::mobilisation), Figures,
             "--mobilisation", tr("Mobilising a rig"),
             tr("The price of bringing a rig there and back, unless it has its own"))
        .within(0, limits::price, unit::price, 2);
}

/// These enter a result's key only where they are in use: see resultKey().
void describeLimits(SettingList& list)
{
    using enum Stage;
    const auto dozers = [](auto part) { return member(&DrillProject::dozers, part); };
    list.openDialog(Group::Dozers, tr("Dozers"));
    list.add("dozers.count", dozers(&Dozers::count), Plans, "--dozers", tr("Number of dozers"),
             tr("They build the roads and pads. With none, those are there when they are needed"))
        .within(0, mostDozers);
    list.add("dozers.m3_per_hour", dozers(&Dozers::rate), Plans, "--dozer-rate", tr("Rate of cutting"),
             tr("Cubic metres of cut an hour: about 230 in soil, and 80 in rock"))
        .within(1, 100'000, unit::volumePerHour);
    list.add("dozers.road_m_per_hour", dozers(&Dozers::metresPerHour), Plans, "--dozer-advance",
             tr("Most road"), tr("The most road that a dozer builds in an hour, however little it cuts"))
        .within(1, 100'000, unit::metresPerHour);
    list.add("dozers.speed_kmh", dozers(&Dozers::speed), Plans, "--dozer-speed", tr("Speed"),
             tr("That of a dozer from one piece of work to the next"))
        .within(0.01, 200, unit::speed, 1);
    list.add("dozers.day_rate", dozers(&Dozers::dayRate), Figures, "--dozer-day-rate", tr("Day rate"),
             tr("The price of a dozer for each working day from its first to its last"))
        .within(0, limits::price, unit::price, 2)
        .assuming(assumed::dozerDayRate);

    list.openGroup(Group::Closures);
    list.add("closures.whole_site", member(&DrillProject::siteClosures), Plans);
    list.openDialog(Group::Closures);
    list.add("closures.files", member(&MapProject::closureFiles), Inputs, "--closures", tr("Closed areas"),
             tr("Areas, or a table for the whole site, with the days of each year on which they are closed"));

    list.openDialog(Group::Allowance, tr("Drill only the holes that fit"));
    list.add("allowance.budget", member(&DrillProject::allowance, &Allowance::budget), Plans, "--budget",
             tr("Budget"), tr("The most that the campaign may cost. The holes of most value are chosen"))
        .within(1, limits::price, unit::price)
        .orElse(tr("No limit"));
    list.add("allowance.hectares", member(&DrillProject::allowance, &Allowance::hectares), Plans, {},
             tr("Permit area"), tr("The most ground that may be disturbed. Five acres is 2.023 ha"))
        .within(0.001, 1e6, unit::hectares, 3)
        .orElse(tr("No limit"));

    list.openDialog(Group::Spread, tr("Spread of drilling times"));
    list.add("spread.per_hole", member(&DrillProject::spread, &Spread::perHole), Figures, "--hole-spread",
             tr("From hole to hole"),
             tr("The standard deviation of the logarithm of a hole's drilling time, for P50 and P90"))
        .within(0, 2, unit::factor, 2);
    list.add("spread.common", member(&DrillProject::spread, &Spread::common), Figures, "--campaign-spread",
             tr("Of the whole campaign"), tr("The same, of one factor that all holes share"))
        .within(0, 2, unit::factor, 2);
}

void describeGenetics(SettingList& list)
{
    using enum Stage;
    const auto genetic = [](auto part) { return member(&DrillProject::genetic, part); };
    list.openDialog(Group::Search);
    list.add("search.generations", member(&DrillProject::generations), NextSearch, "--generations",
             tr("Generations"), tr("Automatic is 2,000 for NSGA-II as published"))
        .within(0, 1e9)
        .orElse(tr("Automatic"));
    list.openDialog(Group::Search, tr("NSGA-II as published, and Compare methods"));
    list.add("search.population", genetic(&GeneticSettings::population), NextSearch, "--population",
             tr("Population"))
        .within(2, 10'000);
    list.add("search.crossover", genetic(&GeneticSettings::crossover), NextSearch, "--crossover",
             tr("Crossover"))
        .among({"SPX", "TPX", "OX", "PMX"});
    list.add("search.crossover_rate", genetic(&GeneticSettings::crossoverRate), NextSearch,
             "--crossover-rate", tr("Crossover rate"))
        .within(0, 1, unit::share, 2);
    list.add("search.mutation", genetic(&GeneticSettings::mutation), NextSearch, "--mutation", tr("Mutation"))
        .among({tr("Swap"), tr("Insertion"), tr("Simple inversion"), tr("Inversion"), tr("Displacement")});
    list.add("search.mutation_rate", genetic(&GeneticSettings::mutationRate), NextSearch, "--mutation-rate",
             tr("Mutation rate"))
        .within(0, 1, unit::share, 2);
}

} // namespace

const SettingList& DrillProject::settings() const
{
    static const SettingList all = [] {
        SettingList list;
        list.openDialog(Group::Search);
        list.add("search.algorithm", member(&DrillProject::algorithm), Stage::NextSearch, "--algorithm",
                 tr("Method"))
            .among({tr("Memetic NSGA-II (default)"), tr("NSGA-II as published"), tr("MOVNS"),
                    tr("Two-phase Pareto local search"), tr("Exact, for up to 16 holes")});
        MapProject::describeSettings(list, true);
        describeChoice(list, "choice");
        describeCampaign(list);
        describeCalendarAndPrices(list);
        describeLimits(list);
        describeGenetics(list);
        return list;
    }();
    return all;
}

void DrillProject::validate() const
{
    MapProject::validate();
    validateFleet(fleet);
    validateCalendar(calendar);
    for (const Closure& closure : siteClosures) {
        if (!closure.first.isValid() || !closure.last.isValid()) {
            throw InputError(tr("A closure of the whole site must start and end on days of the year."));
        }
    }
    if (designRules()) {
        requireWithin(tr("The width of a designed road (--road-width), in metres,"), formation.roadWidth, 1,
                      30);
        requireWithin(tr("The side of a designed pad (--pad-size), in metres,"), formation.padSize, 10, 200);
    }
    if (earlier) {
        requireWithin(tr("The unit of the earlier plan, in metres,"), earlier->georeference.metresPerUnit,
                      0.001, 1000);
    }
    choice.validate(2, balance == Balance::Cost
                           ? tr("Give two weights, for cost and for finish, such as 0.5,0.5.")
                           : tr("Give two weights, for distance and for balance, such as 0.15,0.85."));
    for (const auto& [name, weight] : choice.criteria) {
        criterionNamed(name);
    }
}

} // namespace rigroute::drilling
