#include "FrontReport.h"

#include <QJsonArray>

namespace rigroute {

QJsonObject worksJson(const PlanFigures& figures)
{
    return {{"new_road_m", roundToMillimetre(figures.works.newLength)},
            {"disturbed_ha", std::round(figures.hectares * 1e4) / 1e4},
            {"steep_m", roundToMillimetre(figures.works.steepLength)},
            {"switchbacks", figures.works.switchbacks}};
}

Report::List frontList(const std::shared_ptr<PlanReader>& reader, const Verdict& verdict)
{
    return {"front", reader->result().front.size(), [reader, verdict](int index) {
                const Plan& plan = reader->result().plan(index);
                const std::optional<double> closeness = verdict.ranking.closeness[index];
                QJsonArray routes;
                for (const Route& route : plan.solution) {
                    routes.append(QJsonArray::fromStringList(reader->result().idsOf(route)));
                }
                QJsonObject json = worksJson(reader->figures(plan.solution));
                json.insert("distance_m", plan.objectives[byDistance]);
                json.insert("imbalance_m", plan.objectives[byImbalance]);
                json.insert("closeness", closeness ? *closeness : QJsonValue());
                json.insert("routes", routes);
                return json;
            }};
}

QString frontText(PlanReader& reader, const Verdict& verdict)
{
    constexpr int mostRows = 20;
    const Result& result = reader.result();
    const int size = result.front.size();
    const int step = (size + mostRows - 1) / mostRows;
    QList<QStringList> plans;
    for (int index = 0; index < size; ++index) {
        if (index % step == 0 || index == size - 1 || index == verdict.chosen) {
            const Plan& plan = result.plan(index);
            const std::optional<double> closeness = verdict.ranking.closeness[index];
            plans.append({QString::number(index + 1), fixed(plan.objectives[byDistance]),
                          fixed(plan.objectives[byImbalance]),
                          fixed(reader.figures(plan.solution).works.newLength),
                          closeness ? fixed(*closeness, 4) : QString(),
                          index == verdict.chosen ? tr("<- chosen") : QString()});
        }
    }
    QString text =
        fill(result.isProven ? tr("The front has %1, and is proven best.") : tr("The front has %1."),
             countOf(size, tr("plan"), tr("plans")));
    text += step > 1 ? tr(" Some are shown; --json and --out give all.\n\n") : "\n\n";
    text += tabulate(
        {tr("Plan"), tr("Distance, m"), tr("Imbalance, m"), tr("New road, m"), tr("Closeness"), ""}, plans);

    const Routes& chosen = result.plan(verdict.chosen.value()).solution;
    const PlanFigures figures = reader.figures(chosen);
    QList<QStringList> rigs;
    for (int rig = 0; rig < std::ssize(chosen); ++rig) {
        const auto& [holes, drilled, distance] = figures.rigs[rig];
        rigs.append({QString::number(rig + 1), QString::number(holes), fixed(drilled), fixed(distance),
                     result.idsOf(chosen[rig]).join(" > ")});
    }
    return text + '\n' +
           tabulate({tr("Rig"), tr("Holes"), tr("Drilled, m"), tr("Travel, m"), tr("Order")}, rigs) + '\n' +
           fill(tr("New road: %1 m, of which %2 m over the grade limit, with %3. Disturbed: %4 ha, with "
                   "%5.\n"),
                fixed(figures.works.newLength, 0), fixed(figures.works.steepLength, 0),
                countOf(figures.works.switchbacks, tr("switchback"), tr("switchbacks")),
                fixed(figures.hectares, 2), countOf(reader.pads(), tr("pad"), tr("pads")));
}

} // namespace rigroute
