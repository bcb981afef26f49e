#include "FieldPlanning.h"

#include "Names.h"
#include "Random.h"

#include <QElapsedTimer>

namespace rigroute {
namespace {

constexpr double millisecondsPerHour = 3'600'000;

double secondsOn(const QElapsedTimer& clock)
{
    return static_cast<double>(clock.elapsed()) / 1000;
}

} // namespace

FieldPlanner::FieldPlanner(const Project& project, const Survey& survey, const Job& job, const Roads* known)
    : m_project(project),
      m_sites(FieldSites::of(project, survey)),
      m_roads(known && known->key == roadsKey(survey, m_sites.sites, project.roads)
                  ? *known
                  : m_sites.roads(project, survey, job)),
      m_blank{.key = m_sites.key(project, survey),
              .placement = survey.placement(),
              .ground = m_roads.kind,
              .isUnitless = survey.tsplib != nullptr,
              .maxGrade = project.roads.maxGrade,
              .sites = m_sites.sites.all,
              .days = m_sites.crews.empty() ? 1 : project.field.days,
              .warnings = m_sites.sites.warnings}
{
    std::ranges::transform(m_sites.needs, std::back_inserter(m_blank.minutes), &SiteNeed::minutes);
    std::ranges::transform(m_sites.crews, std::back_inserter(m_blank.crews), &CrewTable::Row::name);
}

rounds::Problem FieldPlanner::problem() const
{
    const FieldSettings& field = m_project.field;
    rounds::Problem made{.distances = *m_roads.distances,
                         .days = field.days,
                         .dayLength = std::llround(field.dayHours * millisecondsPerHour),
                         .speed = field.speed / 3.6};
    for (const SiteNeed& need : std::span(m_sites.needs).first(m_sites.needs.size() - m_sites.crews.size())) {
        made.needs.push_back({need.visits.value_or(field.visits), std::max(1, need.gap.value_or(field.gap)),
                              std::llround(need.minutes.value_or(field.minutes) * millisecondsPerHour / 60)});
    }
    std::ranges::transform(m_sites.crews, std::back_inserter(made.crews), &CrewTable::Row::terms);
    made.splitCost = made.meanReach();
    return made;
}

Trip FieldPlanner::tripAlong(int start, std::span<const int> stops)
{
    Trip trip;
    const auto add = [&](int from, int to) {
        const auto [drawn, isNew] = m_drawn.try_emplace({from, to});
        if (isNew) {
            drawn->second = from == to ? StraightRoads(m_sites.sites.places()).road(from, to)
                                       : m_roads.atlas->road(from, to);
        }
        trip.legs.push_back({to, (*m_roads.distances)(from, to), drawn->second});
    };
    stops.empty() ? add(start, start) : forEachLeg(stops, {start, start}, add);
    return trip;
}

FieldPlan FieldPlanner::planOf(const tour::Outcome& outcome)
{
    FieldPlan plan = m_blank;
    plan.trips = {tripAlong(outcome.order.front(), std::span(outcome.order).subspan(1))};
    plan.lowerBound = outcome.lowerBound;
    return plan;
}

FieldPlan FieldPlanner::planOf(const rounds::Outings& outings, const rounds::Problem& problem)
{
    using Kind = rounds::Violation::Kind;
    FieldPlan plan = m_blank;
    const std::vector<rounds::Violation> violations = rounds::Assessment::of(outings, problem).violations;
    for (const rounds::Outing& outing : outings) {
        Trip& trip = plan.trips.emplace_back(tripAlong(problem.endsOf(outing.crew).start, outing.sites));
        trip.crew = outing.crew;
        trip.day = outing.day;
        trip.isAmiss = std::ranges::any_of(violations, [&](const rounds::Violation& each) {
            return each.day == outing.day && ((each.kind == Kind::LongDay && each.subject == outing.crew) ||
                                              (each.kind == Kind::VisitsTooClose &&
                                               std::ranges::count(outing.sites, each.subject) > 0));
        });
    }
    for (const rounds::Violation& violation : violations) {
        plan.violations.append(describe(violation, problem));
    }
    return plan;
}

QString FieldPlanner::describe(const rounds::Violation& violation, const rounds::Problem& problem) const
{
    const auto [kind, subject, day, amount] = violation;
    switch (kind) {
    case rounds::Violation::Kind::LongDay:
        return fill(tr("%1 works %2 h on day %3, and a day has %4 h."), m_blank.crews[subject],
                    static_cast<double>(amount) / millisecondsPerHour, day + 1, m_project.field.dayHours);
    case rounds::Violation::Kind::TooFewVisits:
        return fill(tr("%1 makes %2 visits, and its least is %3."), m_blank.crews[subject], amount,
                    problem.crews[subject].leastVisits);
    case rounds::Violation::Kind::TooManyVisits:
        return fill(tr("%1 makes %2 visits, and its most is %3."), m_blank.crews[subject], amount,
                    problem.crews[subject].mostVisits.value_or(0));
    case rounds::Violation::Kind::VisitsTooClose:
        return fill(tr("%1 is visited on day %2 after a gap of %3, and needs %4 days."),
                    m_blank.sites[subject].id, day + 1, amount, problem.needs[subject].gap);
    default:
        return fill(tr("%1 gets %2 of its %3 visits."), m_blank.sites[subject].id, amount,
                    problem.needs[subject].visits);
    }
}

FieldPlan FieldPlanner::search(const Job& job, const Listener& listener)
{
    QElapsedTimer clock;
    clock.start();
    const auto noted = [&](FieldPlan plan) {
        const double length = toMetres(plan.length());
        if (m_blank.progress.empty() || m_blank.progress.back().y != length) {
            m_blank.progress.push_back({secondsOn(clock), length});
        }
        plan.progress = m_blank.progress;
        plan.progress.push_back({secondsOn(clock), length});
        return plan;
    };
    const SearchSettings& settings = m_project.search;
    if (m_blank.isTour()) {
        const tour::Listener show = [&](const tour::Outcome& best) {
            listener(std::make_shared<FieldPlan>(noted(planOf(best))));
        };
        return noted(planOf(tour::search(*m_roads.distances, m_project.field.tour, settings.seed,
                                         settings.limits.seconds, job, listener ? show : nullptr)));
    }
    const rounds::Problem posed = problem();
    const rounds::Listener show = [&](const rounds::Outings& best) {
        listener(std::make_shared<FieldPlan>(noted(planOf(best, posed))));
    };
    return noted(planOf(rounds::search(posed, m_project.field.method, settings.seed, settings.limits.seconds,
                                       job, listener ? show : nullptr),
                        posed));
}

Sheet FieldPlanner::compareMethods(const Job& job) const
{
    constexpr double proofSeconds = 10;
    Sheet sheet{"methods", {"method", "length", "excess_percent", "seconds", "proven_optimal"}};
    tour::Settings settings = m_project.field.tour;
    const int count = static_cast<int>(namesOf<tour::Method>.size()) -
                      (m_roads.distances->size() > tour::mostFlowPoints ? 1 : 0);
    double best = std::numeric_limits<double>::infinity();
    for (int index = 0; index < count; ++index) {
        settings.method = static_cast<tour::Method>(index);
        const std::optional<double> limit = m_project.search.limits.seconds;
        QElapsedTimer clock;
        clock.start();
        const tour::Outcome found =
            tour::search(*m_roads.distances, settings, m_project.search.seed,
                         settings.method >= tour::Method::Exact ? limit.value_or(proofSeconds) : limit,
                         job.part(1.0 * index / count, (index + 1.0) / count));
        job.throwIfStopped();
        best = std::min(best, toMetres(found.length));
        sheet.rows.append(
            {nameOf(settings.method), toMetres(found.length), 0, secondsOn(clock), found.isProven()});
    }
    for (QVariantList& row : sheet.rows) {
        row[2] = best > 0 ? std::round(1e4 * (row[1].toDouble() / best - 1)) / 100 : 0;
    }
    return sheet;
}

Sheet clusteredPoints(int points, int clusters, double side, double spread, std::uint64_t seed)
{
    Random random(seed);
    Line centres(clusters);
    std::ranges::generate(centres, [&] { return Point{random.unit(), random.unit()} * side; });
    Sheet sheet{"points", {"id", "x", "y"}};
    for (int index = 0; index < points; ++index) {
        const Point at =
            centres[index % clusters] + Point{2 * random.unit() - 1, 2 * random.unit() - 1} * spread;
        sheet.rows.append({fill("P%1", index + 1), roundToMillimetre(at.x), roundToMillimetre(at.y)});
    }
    return sheet;
}

} // namespace rigroute
