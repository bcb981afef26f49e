#include "HaulChoice.h"

#include "Look.h"

#include <QComboBox>
#include <QGridLayout>
#include <QSlider>

namespace rigroute {
namespace {

QStringList objectiveNames()
{
    return {tr("Production deviation"), tr("Grade deviation"), tr("Trucks")};
}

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

/// A series for each number of trucks, or for each range of them where the legend would be too long.
std::vector<ParetoChart::Series> seriesByTrucks(const std::vector<haulage::Score>& scores,
                                                const QList<QPointF>& points)
{
    constexpr int mostSeries = 7;
    const auto trucksOf = [](const haulage::Score& score) { return qRound(score[haulage::byTrucks]); };
    const int fewest = trucksOf(std::ranges::min(scores, {}, trucksOf));
    const int most = trucksOf(std::ranges::max(scores, {}, trucksOf));
    const int step = (most - fewest) / mostSeries + 1;
    std::vector<ParetoChart::Series> series;
    for (int low = fewest; low <= most; low += step) {
        const int high = std::min(most, low + step - 1);
        series.push_back({low == high ? QString::number(low) : fill("%1–%2", low, high),
                          colourAt(1.0 * (low - fewest) / std::max(1, most - fewest))});
    }
    for (int plan = 0; plan < points.size(); ++plan) {
        series[(trucksOf(scores[plan]) - fewest) / step].points.append(points[plan]);
    }
    return series;
}

} // namespace

HaulChoice::HaulChoice(Document& document, ParetoChart* chart)
    : ChoiceFrame(document, chart, noteLabel(tr("Colour: trucks"))),
      m_chart(chart),
      m_across(makeAxis(tr("Across"), 0)),
      m_up(makeAxis(tr("Up"), 1))
{
    auto* holder = new QWidget;
    auto* grid = new QGridLayout(holder);
    grid->setContentsMargins({});
    for (int objective = 0; objective < 3; ++objective) {
        addObjective(*grid, objective);
    }
    for (int line = 3; QComboBox * box : {makeScaling(), m_across, m_up}) {
        grid->addWidget(noteLabel(box->objectName()), line, 0);
        grid->addWidget(box, line++, 1, 1, 2);
    }
    layout()->addWidget(holder);

    connect(chart, &ParetoChart::picked, this, &HaulChoice::pick);
    connect(chart, &ParetoChart::stepped, this, [this](int step) {
        if (const auto& found = m_document.findings().haul; found && m_document.verdict().chosen) {
            pick(std::clamp(*m_document.verdict().chosen + step, 0, found->front.size() - 1));
        }
    });
    connect(&document, &Document::choiceChanged, this, &HaulChoice::refresh);
    connect(&document, &Document::statusChanged, this, &HaulChoice::refresh);
    refresh();
}

void HaulChoice::addObjective(QGridLayout& grid, int objective)
{
    const WeightRow own = addWeightRow(grid, objective);
    own.name->setText(QStringList{tr("Meet the tonnes"), tr("Meet the grades"), tr("Few trucks")}[objective]);
    setName(*own.slider, own.name->text());
    Controls(m_document).watch(own.slider, [=, this] {
        const std::vector<double>& weights = m_document.project().haul.choice.preference.weights;
        own.show(qRound(100 * weights[objective] / std::max(1.0, std::ranges::max(weights))));
    });
    connect(own.slider, &QSlider::valueChanged, this, [this, objective](int percent) {
        weigh([=](Choice& choice) {
            std::vector<double>& weights = choice.preference.weights;
            std::ranges::transform(
                weights, weights.begin(),
                [scale = std::max(1.0, std::ranges::max(weights))](double weight) { return weight / scale; });
            weights[objective] = percent / 100.0;
        });
    });
}

QComboBox* HaulChoice::makeAxis(const QString& name, int objective)
{
    auto* box = new QComboBox;
    setName(*box, name);
    box->addItems(objectiveNames());
    box->setCurrentIndex(objective);
    connect(box, &QComboBox::currentIndexChanged, this, [this] {
        m_chart->resetZoom();
        refresh();
    });
    return box;
}

void HaulChoice::pick(int plan)
{
    m_document.edit(
        tr("Pick a plan"), [plan](Project& project) { project.haul.choice.picked = plan; },
        Document::Merge::WithSameText);
}

void HaulChoice::refresh()
{
    const HaulFront* found = m_document.findings().haul.get();
    const std::vector<haulage::Score> scores = found ? found->front.points() : std::vector<haulage::Score>();
    const std::optional<int> chosen = found ? m_document.verdict().chosen : std::nullopt;
    QList<QPointF> points;
    for (const haulage::Score& score : scores) {
        points.append({score[m_across->currentIndex()], score[m_up->currentIndex()]});
    }
    std::vector<ParetoChart::Series> series =
        found ? seriesByTrucks(scores, points) : std::vector<ParetoChart::Series>();
    m_chart->setPicking(static_cast<int>(series.size()), [scores](int plan) {
        const auto [production, quality, trucks] = scores[plan];
        return fill(tr("Plan %1\nProduction deviation %2\nGrade deviation %3\nTrucks %4"), plan + 1,
                    figure(production), figure(quality, 2), trucks);
    });
    series.push_back({.colour = Qt::transparent, .points = points});
    series.push_back({.colour = chosenColour,
                      .points = chosen ? QList{points[*chosen]} : QList<QPointF>(),
                      .markerSize = 15});
    m_chart->setAxisTitles(m_across->currentText(), m_up->currentText());
    m_chart->setSeries(std::move(series));
    m_note->setText(standing(chosen, static_cast<int>(scores.size())));
    setAlarming(*m_note, m_document.isStale());
}

} // namespace rigroute
