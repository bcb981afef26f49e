#include "planners/drilling/DateRules.h"

#include "base/Collect.h"
#include "gis/shapes/ClosureDates.h"
#include "planners/drilling/CampaignDates.h"
#include "planners/drilling/HoleRules.h"

#include <QRegularExpression>

#include <ranges>

namespace rigroute::drilling {
namespace {

QString iso(QDate day)
{
    return day.toString(Qt::ISODate);
}

class DateRuleMaker {
public:
    DateRuleMaker(CampaignSites& sites, std::span<const Collar* const> rows, const DrillProject& project,
                  const Inputs& inputs)
        : m_sites(sites),
          m_dates(sites.deployment.dates),
          m_rows(rows),
          m_holes(static_cast<int>(rows.size())),
          m_inputs(inputs),
          m_table(inputs.collars.value()),
          m_calendar(project.workCalendar(sites.deployment.firstDay))
    {
        sites.deployment.closures = inputs.closures;
        std::ranges::copy(project.siteClosures, std::back_inserter(sites.deployment.closures));
    }

    void run()
    {
        readDates();
        const std::vector<int> order = inOrderOfWork(m_dates, m_holes);
        if (std::ssize(order) < m_holes) {
            nameCycle(order);
        }
        checkDates(order);
        checkPriorities();
        checkClosures();
        refuseFaults(m_faults,
                     fill(tr("Change those rules, or cancel these holes of %1."), m_table.table->name()));
        if (std::ranges::count(m_dates, HoleDates()) == std::ssize(m_dates)) {
            m_dates.clear();
        }
    }

private:
    QString label(int hole) const { return m_table.label(*m_rows[hole - 1]); }
    const QString& idOf(int hole) const { return m_sites.all[hole].id; }

    /// An id may itself hold a space or a comma, so a cell is parted only as far as it must be.
    QStringList idsIn(const QString& cell) const
    {
        static const QRegularExpression parting(R"([,;+&|]|\band\b)");
        if (m_table.rowNamed(cell)) {
            return {cell};
        }
        QStringList ids;
        for (const QString& part : cell.split(parting)) {
            const QString id = part.simplified();
            const QStringList words = QString(id).replace('/', ' ').split(' ', Qt::SkipEmptyParts);
            const bool areIds =
                std::ranges::all_of(words, [&](const QString& word) { return m_table.rowNamed(word); });
            ids += areIds && !m_table.rowNamed(id) ? words : QStringList{id};
        }
        ids.removeAll({});
        return ids;
    }

    void readDates()
    {
        QHash<const Collar*, int> holeOf;
        for (int hole = 1; const Collar* row : m_rows) {
            holeOf.insert(row, hole++);
        }
        m_dates.assign(m_sites.all.size(), {});
        QStringList freed;
        for (int hole = 1; const Collar* row : m_rows) {
            HoleDates& dates = m_dates[hole] = {row->notBefore, row->notAfter};
            for (const QString& id : row->after.isEmpty() ? QStringList() : idsIn(row->after)) {
                const Collar* other = m_table.rowNamed(id);
                if (holeOf.contains(other)) {
                    dates.after.push_back(holeOf[other]);
                } else if (!other && std::ranges::count(m_table.collars, id, &Collar::id) == 0) {
                    m_faults.append(
                        fill(tr("%1 is to follow \"%2\", and there is no such hole."), label(hole), id));
                } else if (!other || other->status != Status::Done) {
                    freed.append(fill(tr("%1 (after %2)"), row->id, id));
                }
            }
            ++hole;
        }
        if (!freed.isEmpty()) {
            m_sites.warnings.append(fill(tr("%1 is to follow a hole that will not be drilled, and was "
                                            "planned without waiting for it."),
                                         listOf(freed)));
        }
    }

    void nameCycle(const std::vector<int>& order)
    {
        std::vector<bool> isOrdered(m_dates.size());
        std::ranges::for_each(order, [&](int hole) { isOrdered[hole] = true; });
        const auto isStuck = [&](int hole) { return !isOrdered[hole]; };
        std::vector<int> path{*std::ranges::find_if(std::views::iota(1), isStuck)};
        while (std::ranges::count(path, path.back()) == 1) {
            path.push_back(*std::ranges::find_if(m_dates[path.back()].after, isStuck));
        }
        path.erase(path.begin(), std::ranges::find(path, path.back()));
        m_faults.append(
            fill(tr("%1 would have to follow itself: %2."), label(path.front()),
                 collect<QStringList>(path, [this](int hole) { return idOf(hole); }).join(tr(" is after "))));
    }

    void checkDates(const std::vector<int>& order)
    {
        // Of a hole and all that it follows, the one that may start last.
        std::vector<int> latest(m_dates.size());
        for (const int hole : order) {
            latest[hole] = hole;
            for (const int other : m_dates[hole].after) {
                latest[hole] = std::ranges::max(latest[hole], latest[other], {},
                                                [this](int each) { return m_dates[each].notBefore; });
            }
            const QDate first = m_dates[latest[hole]].notBefore;
            if (const QDate last = m_dates[hole].notAfter; last.isValid() && first > last) {
                m_faults.append(
                    latest[hole] == hole
                        ? fill(tr("%1 must end by %2, but may not start before %3."), label(hole), iso(last),
                               iso(first))
                        : fill(tr("%1 must end by %2, but follows %3, which may not start before %4."),
                               label(hole), iso(last), idOf(latest[hole]), iso(first)));
            }
        }
    }

    /// Priority orders the holes of one rig, so it can contradict `after` only where there is no other.
    void checkPriorities()
    {
        const DrillRules& rules = m_sites.rules;
        const auto rigs = std::views::iota(0, static_cast<int>(m_sites.deployment.rigs.size()));
        for (int hole = 1; hole <= m_holes && !rules.keepsPadsTogether; ++hole) {
            for (const int other : m_dates[hole].after) {
                const auto drillsEither = [&](int rig) {
                    return rules.allows(hole, rig) || rules.allows(other, rig);
                };
                if (rules.rank(hole) < rules.rank(other) && std::ranges::count_if(rigs, drillsEither) == 1) {
                    m_faults.append(fill(tr("%1 is to follow %2, but has priority over it on the only rig "
                                            "that may drill them."),
                                         label(hole), idOf(other)));
                }
            }
        }
    }

    double leastHoursFor(int hole) const
    {
        double least = infinity;
        for (int index = 0; const Rig& rig : m_sites.deployment.rigs) {
            if (const Pace pace = rig.pace(m_calendar); m_sites.rules.allows(hole, index++)) {
                least = std::min(least, pace.perSetUp + pace.drilling(m_sites.all[hole].depth));
            }
        }
        return least;
    }

    void checkClosures()
    {
        const std::vector<Closure>& closures = m_sites.deployment.closures;
        if (closures.empty()) {
            return;
        }
        if (const std::size_t count = mergedByDates(closures).size(); count > Seasons::most) {
            throw InputError(fill(tr("The closures have %1 different pairs of dates, and at most %2 can be "
                                     "planned for. Give those that are nearly alike the same dates."),
                                  count, Seasons::most));
        }
        for (const Closure& closure : closures) {
            if (closure.last.in(2001).addDays(1).dayOfYear() == closure.first.in(2001).dayOfYear()) {
                throw InputError(
                    fill(tr("The closure from %1 lasts all year. Give such an area as a no-go area "
                            "(--no-go), so that roads go round it."),
                         datesText(closure)));
            }
        }
        if (m_inputs.matrix &&
            !std::ranges::all_of(closures, [](const Closure& each) { return each.areas.empty(); })) {
            m_sites.warnings.append(tr("A matrix does not say where its roads run, so closed areas were "
                                       "compared with the holes and the straight lines between them."));
        }
        const Seasons seasons = seasonsOf(closures, m_calendar);
        const std::vector<HoleWindow> windows =
            windowsOf(m_sites.deployment, m_calendar, seasons, m_sites.places(), m_holes);
        for (int hole = 1; hole <= m_holes; ++hole) {
            const HoleWindow& window = windows[hole];
            const HoleDates& dates = m_dates[hole];
            if (const double hours = leastHoursFor(hole); !seasons.everFits(window.seasons, hours)) {
                m_faults.append(
                    fill(tr("%1 takes %2 working days, and its closures never leave so many in a row."),
                         label(hole), std::ceil(hours / m_calendar.dayHours())));
            } else if (dates.notBefore >= m_calendar.start && window.opens < window.closes &&
                       seasons.fit(window.seasons, window.opens, 0).from >= window.closes) {
                m_faults.append(fill(tr("%1 must be drilled from %2 to %3, and is closed for all that time."),
                                     label(hole), iso(dates.notBefore), iso(dates.notAfter)));
            }
        }
    }

    CampaignSites& m_sites;
    std::vector<HoleDates>& m_dates;
    std::span<const Collar* const> m_rows;
    int m_holes;
    const Inputs& m_inputs;
    const CollarTable& m_table;
    Calendar m_calendar;
    QStringList m_faults;
};

} // namespace

std::vector<int> inOrderOfWork(std::span<const HoleDates> dates, int holes)
{
    std::vector<std::vector<int>> followers(holes + 1);
    std::vector<std::size_t> awaited(holes + 1);
    std::vector<int> order;
    for (int hole = 1; hole <= holes; ++hole) {
        awaited[hole] = dates[hole].after.size();
        std::ranges::for_each(dates[hole].after, [&](int other) { followers[other].push_back(hole); });
        if (awaited[hole] == 0) {
            order.push_back(hole);
        }
    }
    for (std::size_t next = 0; next < order.size(); ++next) {
        for (const int follower : followers[order[next]]) {
            if (--awaited[follower] == 0) {
                order.push_back(follower);
            }
        }
    }
    return order;
}

void setDates(CampaignSites& sites, std::span<const Collar* const> rows, const DrillProject& project,
              const Inputs& inputs)
{
    DateRuleMaker(sites, rows, project, inputs).run();
}

} // namespace rigroute::drilling
