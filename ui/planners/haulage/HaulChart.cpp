#include "planners/haulage/HaulChart.h"

#include "widgets/Appearance.h"

namespace rigroute::haulage {
namespace {

/// From few trucks to many, in colours that also differ in lightness.
QColor colourAt(double share)
{
    const std::array stops{QColor(0x6c, 0xc6, 0x44), QColor(0x1f, 0x9e, 0x9e), QColor(0x3b, 0x5b, 0xc4),
                           QColor(0x9b, 0x2d, 0x9b)};
    const double position = share * (stops.size() - 1);
    const QColor& a = stops[static_cast<std::size_t>(position)];
    const QColor& b = stops[static_cast<std::size_t>(std::ceil(position))];
    const auto mixed = [part = position - std::floor(position)](int from, int to) {
        return qRound(std::lerp(from, to, part));
    };
    return {mixed(a.red(), b.red()), mixed(a.green(), b.green()), mixed(a.blue(), b.blue())};
}

int trucksIn(const Score& score)
{
    return qRound(score[byTrucks]);
}

} // namespace

QStringList haulObjectiveNames()
{
    return {tr("Production deviation"), tr("Grade deviation"), tr("Trucks")};
}

HaulChart::HaulChart(HaulDocument& document) : ChoiceChart(document), m_document(document)
{
    connect(&document, &HaulDocument::choiceChanged, this, &HaulChart::refresh);
    refresh();
}

void HaulChart::showObjectives(int across, int up)
{
    m_across = across;
    m_up = up;
    resetZoom();
    refresh();
}

QString HaulChart::describe(int plan) const
{
    const HaulFront& found = *m_document.front();
    const Evaluation own = Evaluation::of(found.front.entries()[plan].solution, found.named.mine);
    return fill(
        tr("Plan %1\nOre %2 t/h, waste %3 t/h\nProduction deviation %4\nGrade deviation %5\nTrucks %6"),
        plan + 1, figure(own.ore), figure(own.waste), figure(own.score[byProduction]),
        figure(own.score[byQuality], 2), trucksIn(own.score));
}

void HaulChart::refresh()
{
    const HaulFront* found = m_document.front();
    const std::vector<Score> scores = found ? found->front.points() : std::vector<Score>();
    Picture picture{.ranked = static_cast<int>(scores.size())};
    for (const Score& score : scores) {
        picture.points.append({score[m_across], score[m_up]});
    }
    if (found) {
        // A series for each number of trucks, or for each range of them where the legend would be too long.
        constexpr int mostSeries = 7;
        const int fewest = trucksIn(std::ranges::min(scores, {}, trucksIn));
        const int most = trucksIn(std::ranges::max(scores, {}, trucksIn));
        const int step = (most - fewest) / mostSeries + 1;
        for (int low = fewest; low <= most; low += step) {
            const int high = std::min(most, low + step - 1);
            picture.series.push_back({low == high ? QString::number(low) : fill("%1–%2", low, high),
                                      colourAt(1.0 * (low - fewest) / std::max(1, most - fewest))});
        }
        picture.seriesOf = [&scores, fewest, step](int plan) {
            return (trucksIn(scores[plan]) - fewest) / step;
        };
    }
    setAxisTitles(haulObjectiveNames()[m_across], haulObjectiveNames()[m_up]);
    showPlans(std::move(picture));
}

} // namespace rigroute::haulage
