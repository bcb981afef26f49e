#include "FrontReport.h"

#include "PlanSheets.h"
#include "Replanning.h"

#include <QJsonArray>

namespace rigroute {
namespace {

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

QString plansText(PlanReader& reader, const Verdict& verdict)
{
    constexpr int mostRows = 20;
    const Result& result = reader.result();
    const bool isTimed = result.balance == Balance::Finish;
    const int size = result.front.size();
    const int step = (size + mostRows - 1) / mostRows;
    QList<QStringList> plans;
    for (int index = 0; index < result.planCount(); ++index) {
        if (index % step == 0 || index >= size - 1 || index == verdict.chosen) {
            const Plan& plan = result.plan(index);
            const std::optional<double> closeness = verdict.ranking.closeness[index];
            plans.append({index < size ? QString::number(index + 1) : tr("Edited"),
                          fixed(plan.objectives[byDistance]),
                          fixed(plan.objectives[byImbalance], isTimed ? 2 : 1),
                          fixed(reader.figures(plan.solution).works.newLength),
                          closeness ? fixed(*closeness, 4) : QString(),
                          index == verdict.chosen ? tr("<- chosen") : QString()});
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

QJsonObject worksJson(const PlanFigures& figures)
{
    return {{"new_road_m", roundToMillimetre(figures.works.newLength)},
            {"disturbed_ha", std::round(figures.hectares * 1e4) / 1e4},
            {"steep_m", roundToMillimetre(figures.works.steepLength)},
            {"switchbacks", figures.works.switchbacks}};
}

QJsonObject figuresJson(const PlanFigures& figures)
{
    QJsonObject json = worksJson(figures);
    json.insert("distance_m", figures.distance);
    json.insert("imbalance_m", figures.imbalance);
    json.insert("finish_h", figures.finish);
    json.insert("finish_date", figures.end.date().toString(Qt::ISODate));
    json.insert("cost", std::round(figures.costs.total() * 100) / 100);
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

Report::List frontList(const std::shared_ptr<PlanReader>& reader, const Verdict& verdict)
{
    return {"front", reader->result().planCount(), [reader, verdict](int place) {
                const Result& result = reader->result();
                const int edited = placeInList(result, result.front.size());
                const int index = place == edited ? result.front.size() : place - (place > edited ? 1 : 0);
                const Routes& plan = result.plan(index).solution;
                const std::optional<double> closeness = verdict.ranking.closeness[index];
                QJsonArray routes;
                for (const Route& route : plan) {
                    routes.append(QJsonArray::fromStringList(result.idsOf(route)));
                }
                QJsonObject json = figuresJson(reader->figures(plan));
                json.insert("closeness", closeness ? *closeness : QJsonValue());
                json.insert("routes", routes);
                if (place == edited) {
                    json.insert("edited", true);
                }
                return json;
            }};
}

QString frontText(PlanReader& reader, const Verdict& verdict)
{
    const Result& result = reader.result();
    const Routes& chosen = result.plan(verdict.chosen.value()).solution;
    const PlanFigures figures = reader.figures(chosen);
    QList<QStringList> rigs;
    for (int rig = 0; rig < std::ssize(chosen); ++rig) {
        const RigFigures& own = figures.rigs[rig];
        rigs.append({reader.rigs()[rig].name, QString::number(own.holes), fixed(own.drilled),
                     fixed(own.distance),
                     own.holes > 0 ? isoText(reader.calendar().endAt(own.finish)) : QString(),
                     result.idsOf(chosen[rig]).join(" > ")});
    }
    return plansText(reader, verdict) + '\n' +
           tabulate({tr("Rig"), tr("Holes"), tr("Drilled, m"), tr("Travel, m"), tr("Ends"), tr("Order")},
                    rigs) +
           '\n' +
           fill(tr("New road: %1 m, of which %2 m over the grade limit, with %3. Disturbed: %4 ha, with "
                   "%5.\n"),
                fixed(figures.works.newLength, 0), fixed(figures.works.steepLength, 0),
                countOf(figures.works.switchbacks, tr("switchback"), tr("switchbacks")),
                fixed(figures.hectares, 2), countOf(reader.pads(), tr("pad"), tr("pads")));
}

void addSchedule(Report& report, PlanReader& reader, const Routes& plan, const Project& project)
{
    const PlanFigures figures = reader.figures(plan);
    const Costs& costs = figures.costs;
    const QStringList assumptions = reader.assumptions();
    report.json.insert("start_date", reader.calendar().start.toString(Qt::ISODate));
    report.json.insert("rigs", jsonOf(rigSheet(reader, plan)));
    report.json.insert("schedule", jsonOf(scheduleSheet(reader, plan)));
    report.json.insert("costs", jsonOf(costSheet(reader, plan)));
    report.json.insert("assumptions", QJsonArray::fromStringList(assumptions));

    report.text +=
        fill(tr("From %1 to %2, in %3 working hours. Cost: %4 %5 (road %6, pads %7, drilling %8, moves %9"),
             reader.calendar().start.toString(Qt::ISODate), figures.end.date().toString(Qt::ISODate),
             fixed(figures.finish), reader.prices().currency, fixed(costs.total(), 0), fixed(costs.road, 0),
             fixed(costs.pads, 0), fixed(costs.drilling, 0), fixed(costs.moves, 0)) +
        fill(tr(", rig days %1).\n"), fixed(costs.rigDays, 0));
    report.text += assumptions.isEmpty() ? QString() : fill(tr("Assumed: %1.\n"), listOf(assumptions));
    if (project.earlier) {
        const PlanChanges changes = PlanChanges::since(*project.earlier, reader, plan);
        report.json.insert("changes", changesJson(changes));
        report.text += changes.summary() + '\n';
    }
}

} // namespace rigroute
