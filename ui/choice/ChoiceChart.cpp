#include "choice/ChoiceChart.h"

#include "choice/FarPlans.h"
#include "widgets/Appearance.h"

namespace rigroute {

ChoiceChart::ChoiceChart(Document& document) : m_document(document), m_far(new FarPlans(*this))
{
    connect(m_far, &FarPlans::allWanted, this, [this](bool isWanted) {
        m_frame.showAll(isWanted);
        draw();
    });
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

void ChoiceChart::frame(const Picture& picture)
{
    const std::optional<int> chosen = m_document.ranked().chosen;
    m_plans = picture.points;
    m_chosen = chosen && *chosen < m_plans.size() ? std::optional(m_plans[*chosen]) : std::nullopt;
    FrontFrame::Front front{m_plans.mid(0, picture.ranked), m_plans.mid(picture.ranked), m_document.isLive()};
    for (const Series& overlaid : picture.series) {
        m_plans += overlaid.points;
        front.overlaid.emplace_back(overlaid.points);
    }
    m_frame.follow(std::move(front), m_chosen);
}

void ChoiceChart::draw()
{
    setFrame(m_frame.range());
    setSeries(m_series);
    m_far->setPlans(m_plans, m_chosen, m_frame.isSquashed());
}

void ChoiceChart::showPlans(Picture picture)
{
    frame(picture);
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
    m_series = std::move(picture.series);
    draw();
}

} // namespace rigroute
