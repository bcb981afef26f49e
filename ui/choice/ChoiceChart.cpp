#include "choice/ChoiceChart.h"

#include "widgets/Appearance.h"

namespace rigroute {

ChoiceChart::ChoiceChart(Document& document) : m_document(document)
{
    connect(this, &ParetoChart::picked, this, [this](int point) { pick(m_pickable[point]); });
    connect(this, &ParetoChart::stepped, this, [this](int step) {
        if (const std::optional<int> chosen = m_document.ranked().chosen; chosen && !m_pickable.empty()) {
            const auto index = step < 0
                                   ? std::ranges::lower_bound(m_pickable, *chosen) - m_pickable.begin() - 1
                                   : std::ranges::upper_bound(m_pickable, *chosen) - m_pickable.begin();
            pick(m_pickable[std::clamp<std::ptrdiff_t>(index, 0, std::ssize(m_pickable) - 1)]);
        }
    });
}

void ChoiceChart::pick(int plan)
{
    m_document.edit(
        tr("Pick a plan"), [plan](Project& project) { project.choice.picked = plan; },
        Document::Merge::WithSameText);
}

void ChoiceChart::showPlans(Picture picture)
{
    const RankedFront& ranked = m_document.ranked();
    Series barred{.colour = QColor(150, 150, 150, 110)};
    Series pickable{.colour = Qt::transparent, .markerSize = 0};
    Series chosen{.colour = chosenColour, .markerSize = 15};
    const Series edited{.colour = palette().color(QPalette::Text),
                        .points = picture.points.mid(picture.ranked),
                        .markerSize = 17,
                        .isHollow = true};
    m_pickable.clear();
    for (int plan = 0; const QPointF point : picture.points) {
        if (plan >= picture.ranked || ranked.ranking.closeness[plan]) {
            picture.series[picture.seriesOf(plan)].points.append(point);
            pickable.points.append(point);
            m_pickable.push_back(plan);
        } else {
            barred.points.append(point);
        }
        if (plan++ == ranked.chosen) {
            chosen.points.append(point);
        }
    }
    picture.series.insert(picture.series.begin(), {pickable, barred});
    picture.series.insert(picture.series.end(), {chosen, edited});
    setPicking(0, [this](int point) { return describe(m_pickable[point]); });
    setSeries(std::move(picture.series));
}

} // namespace rigroute
