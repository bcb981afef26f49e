#include "FleetTable.h"
#include "MapEdits.h"
#include "ProjectFlags.h"
#include "Records.h"
#include "Replanning.h"
#include "TableFile.h"

#include <QLocale>

namespace rigroute {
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

void setInUse(Project& project, const QString& names, bool isInUse)
{
    for (const QString& name : itemsOf(names)) {
        const bool isNumber = name.toInt() > 0 && !findRig(project.fleet, name);
        project.rigNamed(isNumber ? defaultRigName(name.toInt() - 1) : name).isOut = !isInUse;
    }
}

} // namespace

void ProjectFlags::declareCalendar(Flags& flags)
{
    flags.group("Calendar and prices (what is not given is assumed, and listed)");
    change(flags, "--start", "DATE", "The first day. Default: today",
           [](Project& p, const QString& text) { p.calendar.start = dateFrom(text, "--start"); });
    change(flags, "--shifts", "N", "Shifts a day. Default: 1",
           [](Project& p, const QString& text) { p.calendar.shiftsPerDay = wholeFrom(text, "--shifts"); });
    change(flags, "--shift-hours", "H", "Default: 12", [](Project& p, const QString& text) {
        p.calendar.shiftHours = numberFrom(text, "--shift-hours");
    });
    change(flags, "--first-shift", "HOUR", "When it starts. Default: 6", [](Project& p, const QString& text) {
        p.calendar.firstShift = numberFrom(text, "--first-shift");
    });
    change(flags, "--rest-days", "DAY[,...]", "Such as sat,sun. Default: none",
           [](Project& p, const QString& text) {
               p.calendar.restDays.clear();
               std::ranges::transform(itemsOf(text), std::back_inserter(p.calendar.restDays), weekdayFrom);
           });
    change(flags, "--holidays", "DATE[,...]", "Further days without work",
           [](Project& p, const QString& text) {
               p.calendar.holidays.clear();
               for (const QString& item : itemsOf(text)) {
                   p.calendar.holidays.append(dateFrom(item, "--holidays"));
               }
           });
    const auto price = [&](const char* name, const QString& help, std::optional<double> Prices::* member) {
        change(flags, name, "PRICE", help,
               [=](Project& p, const QString& text) { p.prices.*member = numberFrom(text, name); });
    };
    price("--road-price", "For a metre of new road", &Prices::road);
    price("--pad-price", "For a pad", &Prices::pad);
    price("--metre-price", "For a metre drilled, unless the rig has its own", &Prices::metre);
    price("--move-price", "For each set-up on a pad", &Prices::move);
    change(flags, "--currency", "SIGN", "Default: $",
           [](Project& p, const QString& text) { p.prices.currency = text; });
}

/// It follows the calendar's flags, by which a fleet's figures are read.
void ProjectFlags::declareFleet(Flags& flags)
{
    flags.group("Fleet");
    change(flags, "--rigs", "N", "So many like rigs. Default: 3", [this](Project& p, const QString& text) {
        m_countsRigs = true;
        p.rigs = wholeFrom(text, "--rigs");
        p.fleet.clear();
    });
    change(flags, "--fleet", "FILE", "A table with a rig in each row",
           [this](Project& p, const QString& path) {
               if (m_countsRigs) {
                   throw InputError(tr("Give either --rigs or --fleet, not both."));
               }
               p.validate();
               const FleetTable fleet =
                   FleetTable::read(readFurtherTable(path, p.collars.format, fleetLikeness), p.calendar);
               p.fleet = fleet.rigs;
               m_warnings = fleet.warnings;
           });
    change(flags, "--balance", namesOf<Balance>.join('|'),
           "Even metres, or the earliest finish. Default: metres",
           [](Project& p, const QString& text) { p.setBalance(choiceFrom<Balance>(text, "--balance")); });
    flags.toggle("--keep-pads", "One rig drills all holes of a pad, in a row",
                 [this] { m_changes.emplace_back([](Project& p) { p.keepsPadsTogether = true; }); });

    flags.group("Planning again");
    change(flags, "--rig-out", "NAME[,...]", "Take rigs out",
           [](Project& p, const QString& names) { setInUse(p, names, false); });
    change(flags, "--rig-in", "NAME[,...]", "Put rigs back in use",
           [](Project& p, const QString& names) { setInUse(p, names, true); });
    const auto marking = [&](const char* name, const QString& help, Status status) {
        change(flags, name, "ID[,...]", help, [status](Project& p, const QString& ids) {
            const Survey survey = Survey::of({.collars = p.collars}, {});
            if (!survey.collars) {
                throw InputError(
                    (survey.obstacles + QStringList{tr("Give the collar table (--holes).")}).first());
            }
            mark(p, *survey.collars, itemsOf(ids), Role::Status, nameOf(status));
        });
    };
    marking("--done", "Mark holes done", Status::Done);
    marking("--cancel", "Cancel holes", Status::Cancelled);
    flags.text("--resume", "DATE", "When work resumes. Default: after the last done hole",
               [this](const QString& text) { m_resumesOn = dateFrom(text, "--resume"); });
}

void ProjectFlags::carryOn(ProjectFile& file, const Survey& survey) const
{
    Project& project = file.project;
    if (file.result && (hasProgressed(survey, *file.result) || (m_resumesOn.isValid() && !project.earlier))) {
        project = carriedOn(project, survey, file.result);
    }
    if (m_resumesOn.isValid()) {
        (project.earlier ? project.earlier->resumesOn : project.calendar.start) = m_resumesOn;
    }
}

} // namespace rigroute
