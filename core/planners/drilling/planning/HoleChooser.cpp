#include "planners/drilling/planning/HoleChooser.h"

#include "base/Collect.h"
#include "planners/drilling/planning/DrillPlanner.h"
#include "planners/drilling/planning/SelectionModel.h"
#include "planners/drilling/selection/BestSet.h"

namespace rigroute::drilling {
namespace {

Usage usageOf(const PlanFigures& figures)
{
    return {figures.costs.total(), figures.earthworks.hectares()};
}

Usage limitOf(const Allowance& allowance, const Appraisal& used)
{
    return {allowance.budget.value_or(infinity) - used.cost,
            allowance.hectares.value_or(infinity) - used.hectares};
}

Appraisal usedBy(const Deployment& deployment)
{
    Appraisal used{.holes = static_cast<int>(deployment.done.size())};
    for (const ScheduledHole& done : deployment.done) {
        used.cost += done.cost;
    }
    for (const EarlierWork& work : deployment.built) {
        used.cost += work.cost;
        used.hectares += work.hectares;
    }
    return used;
}

class HoleChooser {
public:
    HoleChooser(const DrillProject& project, const Inputs& inputs, const CampaignSites& all)
        : m_project(project),
          m_inputs(inputs),
          m_all(all),
          m_used(usedBy(all.deployment)),
          m_limit(limitOf(project.allowance, m_used))
    {
        constexpr int trialGenerations = 2;
        m_project.algorithm = Algorithm::Memetic;
        m_project.generations = trialGenerations;
        m_project.seconds.reset();
    }

    ChosenHoles run(const Job& job, const Roads* known)
    {
        if (m_limit.cost <= 0 || m_limit.hectares <= 0) {
            throw refusal(tr("No hole fits. "));
        }
        constexpr double wholeShare = 0.35;
        const Trial whole = trialOf(m_all, job.part(0, wholeShare), known);
        PlanEvaluator evaluator(m_project, whole.result);
        m_problem = selectionModel(evaluator, m_all, directLengths(whole, job.quiet()));
        const HoleSet holes = indexList(m_problem.holeCount(), 1);
        m_whole = {estimateOf(m_problem, holes, m_limit), whole.usage};

        Trial chosen = whole;
        const auto measure = [&](const HoleSet& some, const Job& own) -> std::optional<Usage> {
            try {
                const Trial trial = trialOf(planSites(m_project, m_inputs, idsBeside(some)), own, nullptr);
                // Only a set that is worth more than the best so far is measured.
                chosen = trial.usage.shareOf(m_limit) <= 1 ? trial : chosen;
                return trial.usage;
            } catch (const InputError&) {
                return std::nullopt;
            }
        };
        const MeasuredSet best =
            bestSet(m_problem, m_whole, settingsFor(*whole.result), measure, job.part(wholeShare, 1));
        if (best.usage.shareOf(m_limit) > 1) {
            throw refusal(
                fill(tr("No hole fits. The least that was found, %1, costs %2 and disturbs %3 ha. "),
                     listOf(siteIds(m_all.all, best.estimate.holes)), std::ceil(best.usage.cost),
                     best.usage.hectares));
        }
        return {selectionOf(best), chosen.roads, chosen.result};
    }

private:
    struct Trial {
        Roads roads;
        std::shared_ptr<const Result> result;
        Usage usage; ///< Of the plan by which the holes are judged.
    };

    InputError refusal(const QString& reason) const
    {
        const QString used = fill(tr("The work that is done counts as %1 and %2 ha. "),
                                  std::round(m_used.cost), m_used.hectares);
        return InputError(reason + (m_used.cost > 0 ? used : QString()) +
                          tr("Raise the limit (--budget, --permit-area)."));
    }

    Trial trialOf(CampaignSites sites, const Job& job, const Roads* known) const
    {
        const DrillPlanner planner(m_project, m_inputs, std::move(sites), job, known);
        Trial trial{
            planner.roads(), std::make_shared<Result>(planner.search(job.quiet())), {infinity, infinity}};
        job.throwIfStopped();
        PlanEvaluator evaluator(m_project, trial.result);
        const auto usageOfPlan = [&](const Plan& plan) { return usageOf(evaluator.figures(plan.solution)); };
        // The cheapest plan has one rig drill nearly all, which will do only for a few holes.
        Choice choice = m_project.choice;
        choice.picked.reset();
        if (const std::optional<int> chosen = evaluator.ranked(choice).chosen;
            chosen && std::ssize(trial.result->holes()) > mostHolesEnumerated) {
            trial.usage = usageOfPlan(trial.result->plan(*chosen));
        } else {
            trial.usage = std::ranges::min(collect(trial.result->front.entries(), usageOfPlan), {},
                                           [this](Usage usage) { return usage.shareOf(m_limit); });
        }
        // Its roads may be built already, which the search for short plans does not know.
        if (std::optional<Result> rest =
                trial.usage.shareOf(m_limit) > 1 ? planner.restOfEarlierPlan(job.quiet()) : std::nullopt) {
            const auto kept = std::make_shared<const Result>(std::move(*rest));
            const Usage usage = usageOf(PlanEvaluator(m_project, kept).figures(kept->plan(0).solution));
            trial = usage.shareOf(m_limit) <= 1 ? Trial{trial.roads, kept, usage} : trial;
        }
        return trial;
    }

    DistanceMatrix directLengths(const Trial& whole, const Job& job) const
    {
        if (!whole.result->hasOneNetwork() || whole.usage.shareOf(m_limit) <= 1) {
            return *whole.result->distances;
        }
        DrillProject direct = m_project;
        direct.roads.layout = RoadLayout::Direct;
        direct.roads.gradeCap.reset();
        return *buildRoads(direct, m_inputs, m_all, Pairs::Likely, nullptr, job).distances;
    }

    QSet<QString> idsBeside(const HoleSet& holes) const
    {
        QSet<QString> ids;
        for (int hole = 1; hole <= m_problem.holeCount(); ++hole) {
            if (!std::ranges::binary_search(holes, hole)) {
                ids.insert(m_all.all[hole].id);
            }
        }
        return ids;
    }

    HoleSet holesOfEarlierPlan() const
    {
        HoleSet holes;
        for (int hole = 1; hole <= m_problem.holeCount() && m_project.earlier; ++hole) {
            if (std::ranges::count(m_project.earlier->holes, m_all.all[hole].id,
                                   [](const ScheduledHole& each) { return each.site.id; }) > 0) {
                holes.push_back(hole);
            }
        }
        return holes;
    }

    /// A measurement takes milliseconds without a DEM, and seconds for a design.
    SetSettings settingsFor(const Result& whole) const
    {
        const int holes = m_problem.holeCount();
        const int usual = holes <= mostHolesEnumerated ? 120 : std::clamp(3000 / holes, 4, 30);
        const int slowness = (whole.ground == GroundKind::Terrain ? 2 : 1) * (whole.design() ? 2 : 1);
        const auto nearestBy = [&](auto gap) { return nearestFirst(indexList(holes, 1), holes, gap); };
        return {m_limit,
                m_project.seed,
                std::max(3, usual / slowness),
                {nearestBy([&](int hole) { return m_problem.distances(depot, hole); }),
                 nearestBy([&](int hole) { return distance(m_all.all[depot].at, m_all.all[hole].at); })},
                holesOfEarlierPlan()};
    }

    /// The model's least value for a hole is not shown.
    static Appraisal appraisalOf(int holes, double value, Usage usage, double most)
    {
        const double step = std::pow(10, std::floor(std::log10(std::max(1.0, most))) - 4);
        return {std::round(value / step) * step, usage.cost, usage.hectares, holes};
    }

    /// The estimates are corrected by the chosen set's measurement, and beyond it ever more by that of all
    /// holes.
    std::vector<Appraisal> curveThrough(const MeasuredSet& best, bool isBoundByArea) const
    {
        const double most = std::ranges::max(m_all.values);
        const auto bound = [&](Usage usage) { return isBoundByArea ? usage.hectares : usage.cost; };
        const double beyond = std::max(1e-9, bound(m_whole.estimate.usage) - bound(best.estimate.usage));
        const auto chosen = static_cast<int>(best.estimate.holes.size());
        Archive<Appraisal, 2> front;
        const auto offer = [&](int holes, double value, Usage usage) {
            front.offer({bound(usage), -value}, appraisalOf(holes, value, usage, most));
        };
        offer(chosen, best.estimate.value, best.usage);
        offer(m_problem.holeCount(), m_whole.estimate.value, m_whole.usage);
        for (const bool takesChosenFirst : {true, false}) {
            GrowingSet set(m_problem, m_limit);
            for (HoleSet holes :
                 {takesChosenFirst ? best.estimate.holes : HoleSet(), m_whole.estimate.holes}) {
                while (set.addBest(holes, {infinity, infinity})) {
                    const double share =
                        std::clamp((bound(set.usage()) - bound(best.estimate.usage)) / beyond, 0.0, 1.0);
                    const Usage usage =
                        set.usage() * (best.correction() * (1 - share) + m_whole.correction() * share);
                    // No estimate may gainsay the measurements.
                    const double gain = set.value() / best.estimate.value - 1;
                    if (set.size() < m_problem.holeCount() &&
                        (gain < -1e-9 || (gain > 1e-9 && bound(usage) > bound(m_limit)))) {
                        offer(set.size(), set.value(), usage);
                    }
                }
            }
        }
        return collect(front.entries(), &Archive<Appraisal, 2>::Entry::solution);
    }

    HoleSelection selectionOf(const MeasuredSet& best) const
    {
        const double most = std::ranges::max(m_all.values);
        const HoleSet& holes = best.estimate.holes;
        HoleSelection selection{
            .source = m_all.valueSource,
            .chosen = appraisalOf(static_cast<int>(holes.size()), best.estimate.value, best.usage, most),
            .used = m_used,
            .isBoundByArea = best.usage.hectares / m_limit.hectares > best.usage.cost / m_limit.cost ||
                             !m_project.allowance.budget};
        GrowingSet set(m_problem, m_limit);
        set.addAll(holes);
        for (int hole = 1; hole <= m_problem.holeCount(); ++hole) {
            if (!set.has(hole)) {
                const GrowingSet::Addition more = set.toAdd(hole);
                selection.leftOut.push_back(
                    {m_all.all[hole],
                     appraisalOf(more.holes, more.value, more.usage * best.correction(), most)});
            }
        }
        selection.curve = curveThrough(best, selection.isBoundByArea);
        return selection;
    }

    DrillProject m_project; ///< With the settings of a short search.
    const Inputs& m_inputs;
    const CampaignSites& m_all;
    Appraisal m_used;
    Usage m_limit;
    SelectionProblem m_problem;
    MeasuredSet m_whole;
};

} // namespace

ChosenHoles chooseHoles(const DrillProject& project, const Inputs& inputs, const CampaignSites& all,
                        const Job& job, const Roads* known)
{
    return HoleChooser(project, inputs, all).run(job, known);
}

bool fitsAllowance(const PlanFigures& figures, const Allowance& allowance, const HoleSelection& selection)
{
    return usageOf(figures).shareOf(limitOf(allowance, selection.used)) <= 1;
}

} // namespace rigroute::drilling
