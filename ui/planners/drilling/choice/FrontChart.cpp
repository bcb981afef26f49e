#include "planners/drilling/choice/FrontChart.h"

#include "widgets/Appearance.h"

namespace rigroute::drilling {

QColor scenarioColour(int index)
{
    return routeColour(2 + index % 10);
}

FrontChart::FrontChart(DrillDocument& document) : ChoiceChart(document), m_document(document)
{
    connect(&document, &DrillDocument::choiceChanged, this, &FrontChart::refresh);
    connect(&document, &DrillDocument::scenariosChanged, this, &FrontChart::refresh);
    connect(&document.focus(), &Focus::overlaidChanged, this, &FrontChart::refresh);
    connect(&document, &DrillDocument::inputsChanged, this, &ParetoChart::resetZoom);
    connect(&document, &DrillDocument::statusChanged, this, [this] {
        if (!m_document.result()) {
            refresh();
        }
    });
    refresh();
}

FrontAxes FrontChart::scale() const
{
    return {m_document.project(),
            m_document.result() ? m_document.result()->balance : m_document.project().balance};
}

/// The plans whose rigs differ by under a twentieth of their load, or that end within a twentieth of the
/// earliest; at least five.
void FrontChart::zoomToCorner()
{
    const Result& result = *m_document.result();
    const Score& best = result.front.entries().back().objectives;
    double metres = 0;
    for (const Site& hole : result.holes()) {
        metres += toMetres(hole.depth) / static_cast<double>(result.deployment.rigs.size());
    }
    const double ceiling = result.balance != Balance::Metres ? 1.05 * best[byImbalance] : metres / 20;
    QPolygonF corner;
    for (int index = result.front.size() - 1; index >= 0; --index) {
        if (const Score& score = result.plan(index).objectives;
            corner.size() < 5 || score[byImbalance] <= ceiling) {
            corner.append(scale().point(score));
        }
    }
    const QRectF box = corner.boundingRect();
    zoomTo(box.adjusted(-box.width() / 15, -box.height() / 15, box.width() / 15, box.height() / 15));
}

QString FrontChart::describe(int plan) const
{
    const Result& result = *m_document.result();
    const Plan& described = result.plan(plan);
    QStringList lines{plan < result.front.size() ? fill(tr("Plan %1"), plan + 1) : tr("Your edited plan")};
    for (const std::size_t objective : {byDistance, byImbalance}) {
        lines.append(scale().name(objective) + ' ' +
                     scale().text(objective, described.objectives[objective]));
    }
    if (!m_document.isLive()) {
        const PlanFigures figures = m_document.plans().figures(described.solution);
        lines.append(fill(tr("New road %1\nEnds on %2"), m_document.units().length(figures.works.newLength),
                          dayText(figures.end.date())));
        lines.append(result.balance == Balance::Cost
                         ? fill(tr("Distance %1"), m_document.units().length(figures.distance))
                         : fill(tr("Cost %1"),
                                moneyText(figures.costs.total(), m_document.project().prices.currency)));
    }
    QStringList idle;
    for (int rig = 0; rig < std::ssize(described.solution); ++rig) {
        if (described.solution[rig].empty()) {
            idle.append(result.deployment.rigs[rig].name);
        }
    }
    if (!idle.isEmpty()) {
        lines.append(fill(tr("Without %1"), listOf(idle, 4)));
    }
    return lines.join('\n');
}

void FrontChart::refresh()
{
    const Result* result = m_document.result().get();
    const FrontAxes shown = scale();
    std::vector<Series> series;
    for (int index = 0; const NamedScenario& scenario : m_document.scenarios()) {
        const bool isAlike =
            scenario.project->result->balance == (result ? result->balance : m_document.project().balance);
        if (isAlike && m_document.focus().overlaid().contains(scenario.name)) {
            Series& own = series.emplace_back(Series{scenario.name, scenarioColour(index), {}, 6});
            std::ranges::transform(scenario.project->result->front.points(), std::back_inserter(own.points),
                                   [&](const Score& score) { return shown.point(score); });
        }
        ++index;
    }

    series.push_back({series.empty() ? QString() : tr("Current"), accentColour});
    Picture picture{.ranked = result ? result->front.size() : 0,
                    .series = series,
                    .seriesOf = [last = series.size() - 1](int) { return last; }};
    for (int index = 0; result && index < result->planCount(); ++index) {
        picture.points.append(shown.point(result->plan(index).objectives));
    }
    setAxisTitles(shown.axisTitle(byDistance), shown.axisTitle(byImbalance));
    showPlans(std::move(picture));
}

} // namespace rigroute::drilling
