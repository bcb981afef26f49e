#include "planners/rounds/RoundsPlanner.h"

namespace rigroute::rounds {

constexpr double millisecondsPerHour = 3'600'000;

RoundsPlanner::RoundsPlanner(const RoundsProject& project, const Inputs& inputs,
                             const field::FieldSites& sites, const Job& job, const Roads* known)
    : FieldPlanner(project, inputs, sites, Pairs::Likely, job, known),
      m_project(project),
      m_problem{.distances = *roads().distances,
                .days = project.days,
                .dayLength = std::llround(project.dayHours * millisecondsPerHour),
                .speed = project.speed / 3.6}
{
    blank().days = project.days;
    for (const field::SiteNeed& need :
         std::span(sites.needs).first(sites.needs.size() - sites.crews.size())) {
        m_problem.needs.push_back(
            {need.visits.value_or(project.visits), std::max(1, need.gap.value_or(project.gap)),
             std::llround(need.minutes.value_or(project.minutes) * millisecondsPerHour / 60)});
    }
    std::ranges::transform(project.readableCrews().crews, std::back_inserter(m_problem.crews),
                           &CrewTable::Row::terms);
    m_problem.splitCost = m_problem.meanDistanceToBase();
}

field::FieldPlan RoundsPlanner::planOf(const DayTours& dayTours, const Problem& problem, const Roads& on)
{
    using Kind = Violation::Kind;
    field::FieldPlan plan = blank();
    const std::vector<Violation> violations = Evaluation::of(dayTours, problem).violations;
    for (const DayTour& dayTour : dayTours) {
        field::Trip& trip =
            plan.trips.emplace_back(tripAlong(problem.endsOf(dayTour.crew).start, dayTour.sites, on));
        trip.crew = dayTour.crew;
        trip.day = dayTour.day;
        trip.breaksRule = std::ranges::any_of(violations, [&](const Violation& each) {
            return each.day == dayTour.day && ((each.kind == Kind::LongDay && each.subject == dayTour.crew) ||
                                               (each.kind == Kind::VisitsTooClose &&
                                                std::ranges::count(dayTour.sites, each.subject) > 0));
        });
    }
    for (const Violation& violation : violations) {
        plan.violations.append(describe(violation, problem));
    }
    return plan;
}

QString RoundsPlanner::describe(const Violation& violation, const Problem& problem) const
{
    const auto [kind, subject, day, amount] = violation;
    switch (kind) {
    case Violation::Kind::LongDay:
        return fill(tr("%1 works %2 h on day %3, and a day has %4 h."), blank().crews[subject],
                    static_cast<double>(amount) / millisecondsPerHour, day + 1, m_project.dayHours);
    case Violation::Kind::TooFewVisits:
        return fill(tr("%1 makes %2 visits, and its least is %3."), blank().crews[subject], amount,
                    problem.crews[subject].leastVisits);
    case Violation::Kind::TooManyVisits:
        return fill(tr("%1 makes %2 visits, and its most is %3."), blank().crews[subject], amount,
                    problem.crews[subject].mostVisits.value_or(0));
    case Violation::Kind::VisitsTooClose:
        return fill(tr("%1 is visited on day %2 after a gap of %3, and needs %4 days."),
                    blank().sites[subject].id, day + 1, amount, problem.needs[subject].gap);
    default:
        return fill(tr("%1 gets %2 of its %3 visits."), blank().sites[subject].id, amount,
                    problem.needs[subject].visits);
    }
}

field::FieldPlan RoundsPlanner::search(const Job& job, const Listener& listener)
{
    const rounds::Listener show = [&](const DayTours& best) {
        listener(std::make_shared<field::FieldPlan>(withProgress(planOf(best, m_problem, roads()))));
    };
    const DayTours best = rounds::search(m_problem, m_project.method, m_project.seed, m_project.seconds, job,
                                         listener ? show : nullptr);
    const field::FieldPlan joined = planOf(best, m_problem, roads());

    // A leg's own road can be longer than the joined one, if it is gentler, and must not make a day too long.
    const Roads refined = refinedFor(joined, job);
    Problem exact = m_problem;
    exact.distances = *refined.distances;
    const bool holds =
        Evaluation::of(best, exact).infeasibility <= Evaluation::of(best, m_problem).infeasibility;
    return withProgress(holds ? planOf(best, exact, refined) : joined);
}

} // namespace rigroute::rounds
