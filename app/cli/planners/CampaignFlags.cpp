#include "cli/planners/CampaignFlags.h"

#include "gis/shapes/ClosureDates.h"
#include "gis/tables/TableFile.h"
#include "inputs/MapEdits.h"
#include "planners/drilling/fleet/FleetTable.h"
#include "planners/drilling/schedule/ObservedRates.h"
#include "planners/drilling/schedule/Replanning.h"
#include "tables/Records.h"

#include <QLocale>
#include <QRegularExpression>

namespace rigroute {

using namespace drilling;

namespace {

QStringList itemsOf(const QString& text)
{
    QStringList items = text.split(',', Qt::SkipEmptyParts);
    std::ranges::transform(items, items.begin(), [](const QString& item) { return item.simplified(); });
    return text == "none" ? QStringList() : items;
}

QDate dateFrom(const QString& text, const QString& flag)
{
    if (const QDate date = parseDate(text); date.isValid()) {
        return date;
    }
    throw InputError(fill(tr("%1 takes a date such as 2027-03-01, not \"%2\"."), flag, text));
}

int weekdayFrom(const QString& text)
{
    for (int day = 1; day <= 7 && text.size() > 1; ++day) {
        if (QLocale::c().dayName(day).startsWith(text, Qt::CaseInsensitive)) {
            return day;
        }
    }
    throw InputError(fill(tr("--rest-days takes days such as sat,sun; not \"%1\"."), text));
}

double hectaresFrom(const QString& text)
{
    static const QRegularExpression pattern(R"(^\s*([\d.]+)\s*(ha|hectares?|ac|acres?)\s*$)",
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(text);
    if (!match.hasMatch()) {
        throw InputError(
            fill(tr("--permit-area takes an area with its unit, such as 2.02ha or 5ac; not \"%1\"."), text));
    }
    const bool isAcres = match.captured(2).startsWith('a', Qt::CaseInsensitive);
    return numberFrom(match.captured(1), "--permit-area") * (isAcres ? hectaresPerAcre : 1);
}

void setInUse(DrillProject& project, const QString& names, bool isInUse)
{
    for (const QString& name : itemsOf(names)) {
        const bool isNumber = name.toInt() > 0 && !findRig(project.fleet, name);
        project.rigNamed(isNumber ? defaultRigName(name.toInt() - 1) : name).isOut = !isInUse;
    }
}

} // namespace

void CampaignFlags::declareCalendar(Flags& flags)
{
    flags.group("Calendar and prices (what is not given is assumed, and listed)");
    change(flags, "--start", "DATE", "The first day. Default: today",
           [](DrillProject& p, const QString& text) { p.calendar.start = dateFrom(text, "--start"); });
    declare(flags, Group::Calendar);
    change(flags, "--rest-days", "DAY[,...]", "Such as sat,sun. Default: none",
           [](DrillProject& p, const QString& text) {
               p.calendar.restDays.clear();
               std::ranges::transform(itemsOf(text), std::back_inserter(p.calendar.restDays), weekdayFrom);
           });
    change(flags, "--holidays", "DATE[,...]", "Further days without work",
           [](DrillProject& p, const QString& text) {
               p.calendar.holidays.clear();
               for (const QString& item : itemsOf(text)) {
                   p.calendar.holidays.append(dateFrom(item, "--holidays"));
               }
           });
    declare(flags, Group::Prices);
}

/// It follows the calendar's flags, by which a fleet's figures are read.
void CampaignFlags::declareFleet(Flags& flags)
{
    declare(flags, Group::Work, "Campaign");
    after("--rigs", [this](DrillProject& p, const Project&) {
        m_countsRigs = true;
        p.fleet.clear();
    });
    after("--balance",
          [](DrillProject& p, const Project& before) { p.liftLimitsOf(as<DrillProject>(before).balance); });
    change(flags, "--depot", "X,Y|ID", "Where the rigs start and end. Default: the first row",
           [](DrillProject& p, const QString& text) { p.depot = DepotChoice::parse(text); });
    change(flags, "--fleet", "FILE", "A table with a rig in each row",
           [this](DrillProject& p, const QString& path) {
               if (m_countsRigs) {
                   throw InputError(tr("Give either --rigs or --fleet, not both."));
               }
               p.validate();
               const FleetTable fleet = FleetTable::read(
                   readFurtherTable(protect(path), p.collars.format, fleetLikeness), p.calendar);
               p.fleet = fleet.rigs;
               warnings() += fleet.warnings;
           });
}

void CampaignFlags::declareLimits(Flags& flags)
{
    declare(flags, Group::Dozers, "Dozers, closures and limits");
    declare(flags, Group::Closures);
    change(flags, "--closed", "DATES[;...]",
           "When the whole site is closed each year, such as \"15 Nov to 30 Apr\"",
           [](DrillProject& p, const QString& text) {
               p.siteClosures.clear();
               for (const QString& dates :
                    text == "none" ? QStringList() : text.split(';', Qt::SkipEmptyParts)) {
                   p.siteClosures.push_back(parseSiteClosure(dates));
               }
           });
    declare(flags, Group::Allowance);
    change(flags, "--permit-area", "2.02ha|5ac",
           "The most ground that may be disturbed. The holes of most value are chosen",
           [](DrillProject& p, const QString& text) {
               p.allowance.hectares = text == "none" ? std::nullopt : std::optional(hectaresFrom(text));
           });
    declare(flags, Group::Spread);
}

void CampaignFlags::declareProgress(Flags& flags)
{
    flags.group("Planning again");
    change(flags, "--rig-out", "NAME[,...]", "Take rigs out",
           [](DrillProject& p, const QString& names) { setInUse(p, names, false); });
    change(flags, "--rig-in", "NAME[,...]", "Put rigs back in use",
           [](DrillProject& p, const QString& names) { setInUse(p, names, true); });
    const auto marking = [&](const char* name, const QString& help, Status status) {
        change(flags, name, "ID[,...]", help, [status](DrillProject& p, const QString& ids) {
            DrillProject tableAlone;
            tableAlone.collars = p.collars;
            const Inputs inputs = Inputs::of(tableAlone, {});
            if (!inputs.collars) {
                throw InputError(
                    (inputs.obstacles + QStringList{tr("Give the collar table (--holes).")}).first());
            }
            mark(p, *inputs.collars, itemsOf(ids), Role::Status, nameOf(status));
        });
    };
    marking("--done", "Mark holes done", Status::Done);
    marking("--cancel", "Cancel holes", Status::Cancelled);
    flags.text("--resume", "DATE", "When work resumes. Default: after the last done hole",
               [this](const QString& text) { m_resumesOn = dateFrom(text, "--resume"); });
    flags.toggle("--observed-rates", "Give each rig the rate that its finished holes show",
                 [this] { m_adoptsRates = true; });
}

void CampaignFlags::declareCriteria(Flags& flags)
{
    using enum Balance;
    declareChoice(flags, "DISTANCE,BALANCE|COST,FINISH");
    const auto limit = [&](const QString& name, const QString& valueName, const QString& help,
                           std::size_t objective, const QList<Balance>& balances) {
        declareLimit(flags, name, valueName, help, objective, [=](DrillProject& p) {
            if (!balances.contains(p.balance)) {
                throw InputError(fill(tr("%1 goes with --balance %2."), name,
                                      collect<QStringList>(balances, nameOf<Balance>).join(tr(" or "))));
            }
        });
    };
    limit("--max-distance", "METRES", "Longer plans are not ranked", byDistance, {Metres, Finish});
    limit("--max-cost", "PRICE", "Dearer plans are not ranked", byCost, {Cost});
    limit("--max-imbalance", "METRES", "Less even plans are not ranked", byImbalance, {Metres});
    limit("--max-finish", "HOURS", "Later plans are not ranked", byFinish, {Finish, Cost});
    for (const Criterion& criterion : criteria()) {
        const QString flag = fill("--%1-weight", criterion.name);
        change(flags, flag, "W",
               fill("That of the %1, against 1 for both --weights", criterion.noun.toLower()),
               [flag, name = criterion.name](Project& p, const QString& text) {
                   p.choice.picked.reset();
                   p.choice.criteria[name] = numberFrom(text, flag);
               });
    }
}

void CampaignFlags::declareAll(Flags& flags)
{
    declareProjectFile(flags);
    declareTable(flags, "--holes");
    declareTerrain(flags);
    declareCalendar(flags);
    declareFleet(flags);
    declareLimits(flags);
    declareProgress(flags);
    declare(flags, Group::Roads, "Roads");
    declare(flags, Group::Construction);
    change(flags, "--steering", "keep|none",
           "With none, release the roads and pads that were steered by hand",
           [](DrillProject& p, const QString& text) {
               if (choiceFrom(text, {"keep", "none"}, "--steering") == "none") {
                   p.steering = {};
               }
           });
    declare(flags, Group::Search, "Search");
    declareCriteria(flags);
    declareExport(flags);
    change(flags, "--units", "metric|imperial", "Those of the permit tables and of the report",
           [](DrillProject& p, const QString& text) {
               p.units = named<UnitSystem>(choiceFrom(text, namesOf<UnitSystem>, "--units")).value();
           });
}

CampaignFlags::Loaded CampaignFlags::loadCampaign()
{
    const ProjectFile file = load();
    DrillProject project = as<DrillProject>(*file.project);
    Inputs inputs = Inputs::of(project, job(tr("Reading")));
    project.result = withTerrain(project.result, inputs);
    if (project.result &&
        (hasProgressed(inputs, *project.result) || (m_resumesOn.isValid() && !project.earlier))) {
        project = resumed(project, inputs);
    }
    if (m_resumesOn.isValid()) {
        (project.earlier ? project.earlier->resumesOn : project.calendar.start) = m_resumesOn;
    }
    QStringList warnings = file.warnings;
    if (m_adoptsRates) {
        const std::vector<ObservedRate> rates = observedRates(project, inputs);
        adoptRates(project, rates);
        if (rates.empty()) {
            warnings.append(
                tr("The finished holes show no other rates than the planned ones. Say when work resumes "
                   "(--resume), or give the table columns for the days on which they were started and "
                   "finished."));
        }
    }
    return {project, std::move(inputs), warnings};
}

} // namespace rigroute
