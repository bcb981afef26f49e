#include "cli/planners/FrontReport.h"

#include "planners/drilling/BoundNote.h"
#include "planners/drilling/DesignNotes.h"
#include "planners/drilling/IdleRigs.h"
#include "planners/drilling/export/DesignSheets.h"
#include "planners/drilling/export/PlanSheets.h"
#include "planners/drilling/schedule/Replanning.h"

namespace rigroute::drilling {

namespace {

QStringList planHeaders(Balance balance)
{
    if (balance == Balance::Cost) {
        return {tr("Cost"), tr("Finish, h"), tr("Rigs"), tr("Distance, m"), tr("New road, m")};
    }
    return {tr("Distance, m"), balance == Balance::Finish ? tr("Finish, h") : tr("Imbalance, m"),
            tr("New road, m")};
}

QStringList planCells(const Score& score, const PlanFigures& figures, Balance balance)
{
    if (balance == Balance::Cost) {
        return {fixed(score[byCost], 0), fixed(score[byFinish], 2), QString::number(figures.rigsUsed()),
                fixed(figures.distance), fixed(figures.works.newLength)};
    }
    return {fixed(score[byDistance]), fixed(score[byImbalance], balance == Balance::Finish ? 2 : 1),
            fixed(figures.works.newLength)};
}

QString plansText(PlanEvaluator& evaluator, const RankedFront& ranked)
{
    constexpr int mostRows = 20;
    const Result& result = evaluator.result();
    const int size = result.front.size();
    const int step = (size + mostRows - 1) / mostRows;
    QList<QStringList> plans;
    for (int index = 0; index < result.planCount(); ++index) {
        if (index % step == 0 || index >= size - 1 || index == ranked.chosen) {
            const Plan& plan = result.plan(index);
            const std::optional<double> closeness = ranked.ranking.closeness[index];
            plans.append(QStringList{index < size ? QString::number(index + 1) : tr("Edited")} +
                         planCells(plan.objectives, evaluator.figures(plan.solution), result.balance) +
                         QStringList{closeness ? fixed(*closeness, 4) : QString(),
                                     index == ranked.chosen ? tr("<- chosen") : QString()});
        }
    }
    const QString bound =
        boundNote(result, [](double metres) { return fixed(std::floor(metres), 0) + " m"; });
    return fill(result.isProven ? tr("The front has %1, and is proven best.") : tr("The front has %1."),
                countOf(size, tr("plan"), tr("plans"))) +
           (step > 1 ? tr(" Some are shown; --json and --out give all.\n") : "\n") +
           (bound.isEmpty() ? "\n" : bound + "\n\n") +
           tabulate(QStringList{tr("Plan")} + planHeaders(result.balance) + QStringList{tr("Closeness"), ""},
                    plans);
}

/// The result's plans, the shortest first.
std::vector<int> listedOrder(const Result& result)
{
    std::vector<Score> keys;
    for (int index = 0; index < result.planCount(); ++index) {
        const Plan& plan = result.plan(index);
        keys.push_back({toMetres(result.distanceOf(plan.solution)), plan.objectives[byImbalance]});
    }
    std::vector<int> order = indexList(result.planCount());
    std::ranges::stable_sort(order, {}, [&](int index) { return keys[index]; });
    return order;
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
    const std::vector<int> order = listedOrder(result);
    return static_cast<int>(std::ranges::find(order, plan) - order.begin());
}

Report::List frontList(const std::shared_ptr<PlanEvaluator>& evaluator, const RankedFront& ranked)
{
    return {"front", evaluator->result().planCount(),
            [evaluator, ranked, order = listedOrder(evaluator->result())](int place) {
                const Result& result = evaluator->result();
                const int index = order[place];
                const Routes& plan = result.plan(index).solution;
                const std::optional<double> closeness = ranked.ranking.closeness[index];
                QJsonArray routes;
                for (const Route& route : plan) {
                    routes.append(QJsonArray::fromStringList(result.idsOf(route)));
                }
                QJsonObject json = figuresJson(evaluator->figures(plan));
                json.insert("closeness", closeness ? *closeness : QJsonValue());
                json.insert("routes", routes);
                if (index == result.front.size()) {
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
                     own.holes > 0 ? result.idsOf(chosen[rig]).join(" > ") : idleText(result, rig)});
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
