#include "cli/planners/FrontReport.h"

#include "planners/drilling/DesignNotes.h"
#include "planners/drilling/export/DesignSheets.h"
#include "planners/drilling/export/PlanSheets.h"
#include "planners/drilling/schedule/Replanning.h"

namespace rigroute::drilling {

namespace {

QString plansText(PlanEvaluator& evaluator, const RankedFront& ranked)
{
    constexpr int mostRows = 20;
    const Result& result = evaluator.result();
    const bool isTimed = result.balance == Balance::Finish;
    const int size = result.front.size();
    const int step = (size + mostRows - 1) / mostRows;
    QList<QStringList> plans;
    for (int index = 0; index < result.planCount(); ++index) {
        if (index % step == 0 || index >= size - 1 || index == ranked.chosen) {
            const Plan& plan = result.plan(index);
            const std::optional<double> closeness = ranked.ranking.closeness[index];
            plans.append({index < size ? QString::number(index + 1) : tr("Edited"),
                          fixed(plan.objectives[byDistance]),
                          fixed(plan.objectives[byImbalance], isTimed ? 2 : 1),
                          fixed(evaluator.figures(plan.solution).works.newLength),
                          closeness ? fixed(*closeness, 4) : QString(),
                          index == ranked.chosen ? tr("<- chosen") : QString()});
        }
    }
    return fill(result.isProven ? tr("The front has %1, and is proven best.") : tr("The front has %1."),
                countOf(size, tr("plan"), tr("plans"))) +
           (step > 1 ? tr(" Some are shown; --json and --out give all.\n\n") : "\n\n") +
           tabulate({tr("Plan"), tr("Distance, m"), isTimed ? tr("Finish, h") : tr("Imbalance, m"),
                     tr("New road, m"), tr("Closeness"), ""},
                    plans);
}

QJsonObject changesJson(const PlanChanges& changes)
{
    QJsonArray holes;
    for (const HoleChange& change : changes.holes) {
        holes.append(QJsonObject{{"hole_id", change.id},
                                 {"change", std::array{"added", "dropped", "other_rig",
                                                       "other_day"}[static_cast<int>(change.kind)]},
                                 {"rig_before", change.rigBefore},
                                 {"rig", change.rigNow},
                                 {"end_before", change.endBefore.toString(Qt::ISODate)},
                                 {"end", change.endNow.toString(Qt::ISODate)}});
    }
    return {{"finish_before", isoText(changes.finishBefore)},
            {"finish", isoText(changes.finishNow)},
            {"holes", holes}};
}

} // namespace

QJsonArray jsonOf(const Sheet& sheet)
{
    QJsonArray rows;
    for (const QVariantList& row : sheet.rows) {
        QJsonObject object;
        for (qsizetype column = 0; column < row.size(); ++column) {
            const QVariant& cell = row[column];
            const bool isTime = cell.typeId() == QMetaType::QDateTime && cell.toDateTime().isValid();
            object.insert(sheet.headers[column], isTime ? cellText(cell) : QJsonValue::fromVariant(cell));
        }
        rows.append(object);
    }
    return rows;
}

QJsonObject figuresJson(const PlanFigures& figures, bool onlyWorks)
{
    QJsonObject json;
    for (const Figure& figure : planFigures()) {
        if (figure.isOfWorks || !onlyWorks) {
            json.insert(figure.key, QJsonValue::fromVariant(figure.valueIn(figures)));
        }
    }
    return json;
}

int placeInList(const Result& result, int plan)
{
    if (!result.edited) {
        return plan;
    }
    const std::vector<Plan>& front = result.front.entries();
    const auto edited = static_cast<int>(
        std::ranges::upper_bound(front, result.edited->objectives, {}, &Plan::objectives) - front.begin());
    return plan == result.front.size() ? edited : plan + (plan >= edited ? 1 : 0);
}

Report::List frontList(const std::shared_ptr<PlanEvaluator>& evaluator, const RankedFront& ranked)
{
    return {"front", evaluator->result().planCount(), [evaluator, ranked](int place) {
                const Result& result = evaluator->result();
                const int edited = placeInList(result, result.front.size());
                const int index = place == edited ? result.front.size() : place - (place > edited ? 1 : 0);
                const Routes& plan = result.plan(index).solution;
                const std::optional<double> closeness = ranked.ranking.closeness[index];
                QJsonArray routes;
                for (const Route& route : plan) {
                    routes.append(QJsonArray::fromStringList(result.idsOf(route)));
                }
                QJsonObject json = figuresJson(evaluator->figures(plan));
                json.insert("closeness", closeness ? *closeness : QJsonValue());
                json.insert("routes", routes);
                if (place == edited) {
                    json.insert("edited", true);
                }
                return json;
            }};
}

QString frontText(PlanEvaluator& evaluator, const RankedFront& ranked)
{
    const Result& result = evaluator.result();
    const Routes& chosen = result.plan(ranked.chosen.value()).solution;
    const PlanFigures figures = evaluator.figures(chosen);
    QList<QStringList> rigs;
    for (int rig = 0; rig < std::ssize(chosen); ++rig) {
        const RigFigures& own = figures.rigs[rig];
        rigs.append({evaluator.rigs()[rig].name, QString::number(own.holes), fixed(own.drilled),
                     fixed(own.distance),
                     own.holes > 0 ? isoText(evaluator.calendar().endAt(own.finish)) : QString(),
                     result.idsOf(chosen[rig]).join(" > ")});
    }
    return plansText(evaluator, ranked) + '\n' +
           tabulate({tr("Rig"), tr("Holes"), tr("Drilled, m"), tr("Travel, m"), tr("Ends"), tr("Order")},
                    rigs) +
           '\n' +
           fill(tr("New road: %1 m, of which %2 m over the grade limit, with %3.\n"),
                fixed(figures.works.newLength, 0), fixed(figures.works.steepLength, 0),
                countOf(figures.works.switchbacks, tr("switchback"), tr("switchbacks")));
}

void addEarthworks(Report& report, PlanEvaluator& evaluator, const Routes& plan, const DrillProject& project,
                   const Inputs& inputs)
{
    const Result& result = evaluator.result();
    const PlanFigures figures = evaluator.figures(plan);
    const Quantities& all = figures.earthworks;
    report.json.insert("estimated", figures.isEstimate);
    report.text += fill(tr("Disturbed: %1 ha, with %2. "), fixed(all.hectares(), 2),
                        countOf(evaluator.pads(), tr("pad"), tr("pads")));
    if (!evaluator.terrain()) {
        report.text += tr("That is an estimate for level ground, as the slopes are not known.\n");
        if (project.designRules()) {
            report.warnings.append(
                tr("Roads can be designed only on a DEM, so these were not. Give one (--dem)."));
        }
        return;
    }
    report.text += fill(tr("Cut: %1 m3. Fill: %2 m3.\n"), fixed(all.cut, 0), fixed(all.fill, 0));
    if (const QString warning = permitWarning(all.hectares(), figures.isEstimate);
        !warning.isEmpty() && !project.allowance.hectares) {
        report.warnings.append(warning);
    }
    if (!result.design()) {
        report.text += tr("These are estimates from the side slope; --roads designed gives true ones.\n");
        return;
    }
    const Sheet moves = collarMoveSheet(result);
    report.json.insert("crossings", jsonOf(crossingSheet(result)));
    report.json.insert("collar_moves", jsonOf(moves));
    report.json.insert("attention", jsonOf(attentionSheet(result, project.deepEarthwork)));
    report.warnings += designWarnings(result, inputs, UnitSystem::Metric);
    const std::vector<DesignNote> deep = deepEarthworks(result, project.deepEarthwork, UnitSystem::Metric);
    report.text +=
        fill(tr("Stream crossings: %1. Collars moved: %2. Roads and pads with a deep cut or fill: %3.\n"),
             result.design()->crossings.size(), moves.rows.size(), deep.size());
    QStringList open;
    for (const DesignNote& note : deep) {
        if (!note.remedy.isEmpty() && !open.contains(note.nearest)) {
            open.append(note.nearest);
        }
    }
    if (!open.isEmpty()) {
        report.text += fill(tr("Near %1, a batter does not meet the ground within %2 m. It needs a wall, or "
                               "steeper batters (--cut-batter, --fill-batter).\n"),
                            listOf(open), batterReach);
    }
    report.text += designCaution() + '\n';
}

void addSchedule(Report& report, PlanEvaluator& evaluator, const Routes& plan, const DrillProject& project)
{
    const Schedule schedule = evaluator.schedule(plan);
    const PlanFigures figures = evaluator.figures(schedule);
    const Costs& costs = figures.costs;
    const QStringList assumptions = evaluator.assumptions();
    report.json.insert("start_date", evaluator.calendar().start.toString(Qt::ISODate));
    report.json.insert("rigs", jsonOf(rigSheet(evaluator, figures)));
    report.json.insert("schedule", jsonOf(scheduleSheet(evaluator, schedule)));
    report.json.insert("costs", jsonOf(costSheet(evaluator, figures)));
    report.json.insert("assumptions", QJsonArray::fromStringList(assumptions));

    report.text +=
        fill(tr("From %1 to %2, in %3 working hours. Cost: %4 %5 (road %6, pads %7, drilling %8, moves %9"),
             evaluator.calendar().start.toString(Qt::ISODate), figures.end.date().toString(Qt::ISODate),
             fixed(figures.finish), evaluator.prices().currency, fixed(costs.total(), 0),
             fixed(costs.road, 0), fixed(costs.pads, 0), fixed(costs.drilling, 0), fixed(costs.moves, 0)) +
        fill(tr(", rig days %1"), fixed(costs.rigDays, 0)) +
        (evaluator.result().design()
             ? fill(tr(", earth %1, crossings %2"), fixed(costs.earth, 0), fixed(costs.crossings, 0))
             : QString()) +
        (costs.standby > 0 ? fill(tr(", standby %1"), fixed(costs.standby, 0)) : QString()) +
        (costs.mobilisation > 0 ? fill(tr(", mobilisation %1"), fixed(costs.mobilisation, 0)) : QString()) +
        (costs.dozerDays > 0 ? fill(tr(", dozer days %1"), fixed(costs.dozerDays, 0)) : QString()) + ").\n";
    if (!assumptions.isEmpty()) {
        report.text += fill(tr("Assumed: %1.\n"), listOf(assumptions, 20));
    }
    if (project.earlier) {
        const PlanChanges changes = PlanChanges::since(*project.earlier, evaluator, plan);
        report.json.insert("changes", changesJson(changes));
        report.text += changes.summary() + '\n';
    }
}

} // namespace rigroute::drilling
