#include "ChoicePanel.h"

#include "Look.h"

#include <QFormLayout>
#include <QGridLayout>
#include <QSlider>

namespace rigroute {
namespace {

double distanceShare(const Project& project)
{
    const std::vector<double>& weights = project.choice.preference.weights;
    const double sum = weights[byDistance] + weights[byImbalance];
    return sum > 0 ? weights[byDistance] / sum : 0.5;
}

/// A change of preference also lets go of a plan that was picked by hand.
template <class T>
Binding<T> preferring(Binding<T> binding)
{
    binding.set = [set = binding.set](Project& project, const T& value) {
        set(project, value);
        project.choice.picked.reset();
    };
    return binding;
}

} // namespace

QPointF chartPoint(const Score& score)
{
    return {score[byDistance] / 1000, score[byImbalance]};
}

ParetoChart* makeFrontChart()
{
    auto* chart = new ParetoChart;
    chart->setAxisTitles(tr("Distance travelled, km"), tr("Imbalance, m"));
    return chart;
}

ChoicePanel::ChoicePanel(Document& document)
    : m_document(document), m_chart(makeFrontChart()), m_band(new WeightBand), m_note(noteLabel())
{
    QPushButton* corner = pushButton(tr("Zoom to even plans"), this, [this] { zoomToCorner(); });
    corner->setToolTip(tr("Or zoom with the wheel, or by dragging a box"));
    QPushButton* reset = pushButton(tr("Reset zoom"), this, [this] { m_chart->resetZoom(); });
    reset->hide();
    connect(m_chart, &ParetoChart::zoomChanged, this, [this, corner, reset] {
        corner->setVisible(!m_chart->isZoomed());
        reset->setVisible(m_chart->isZoomed());
    });
    m_chart->setPicking(1, [this](int index) { return describe(m_allowed[index]); });
    connect(m_chart, &ParetoChart::picked, this, [this](int index) {
        m_document.edit(
            tr("Pick a plan"), [&](Project& project) { project.choice.picked = m_allowed[index]; },
            Document::Merge::WithSameText);
    });
    connect(m_band, &WeightBand::weightPicked, this, &ChoicePanel::setDistanceShare);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 6, 12, 0);
    layout->setSpacing(5);
    layout->addWidget(row({headingLabel(tr("5  Choose a plan")), corner, reset}));
    layout->addWidget(m_chart, 1);
    layout->addWidget(m_note);
    layout->addWidget(makeWeights());
    layout->addWidget(makeLimits());
    connect(&document, &Document::choiceChanged, this, [this, corner] {
        corner->setEnabled(m_document.result() != nullptr);
        refresh();
    });
    connect(&document, &Document::surveyChanged, m_chart, &ParetoChart::resetZoom);
    corner->setEnabled(false);
    refresh();
}

QWidget* ChoicePanel::makeWeights()
{
    auto* holder = new QWidget;
    auto* grid = new QGridLayout(holder);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    const auto addSlider = [&](int line, const QString& name, const QString& tip, bool isDistance) {
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setObjectName(name);
        slider->setAccessibleName(name);
        slider->setToolTip(tip);
        slider->setRange(0, 100);
        auto* value = new QLabel;
        value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        value->setMinimumWidth(value->fontMetrics().horizontalAdvance("100%"));
        grid->addWidget(new QLabel(name), line, 0);
        grid->addWidget(slider, line, 1);
        grid->addWidget(value, line, 2);
        Controls(m_document).watch(slider, [=, this] {
            const int percent = qRound(100 * distanceShare(m_document.project()));
            slider->setValue(isDistance ? percent : 100 - percent);
            value->setText(QString::number(slider->value()) + '%');
        });
        connect(slider, &QSlider::valueChanged, this, [this, isDistance](int percent) {
            setDistanceShare((isDistance ? percent : 100 - percent) / 100.0);
        });
    };
    addSlider(0, tr("Short distance"), tr("How much it matters that the rigs travel little"), true);
    grid->addWidget(m_band, 1, 1);
    addSlider(2, tr("Even drilling"), tr("How much it matters that the rigs drill the same metres"), false);
    return holder;
}

QWidget* ChoicePanel::makeLimits()
{
    const Controls controls(m_document);
    const Binding<std::optional<double>> kilometres{
        [](const Project& p) {
            const std::optional<double> metres = p.choice.preference.limits[byDistance];
            return metres ? std::optional(*metres / 1000) : std::nullopt;
        },
        [](Project& p, std::optional<double> shown) {
            p.choice.preference.limits[byDistance] = shown ? std::optional(*shown * 1000) : std::nullopt;
        }};
    const std::array<QWidget*, 3> fields{
        controls.number(tr("Distance at most"), {0, 99'999, 1, " km", tr("Any")}, preferring(kilometres)),
        controls.number(tr("Imbalance at most"), {0, 999'999, 0, " m", tr("Any")},
                        preferring(member([](auto& p) { return &p.choice.preference.limits[byImbalance]; }))),
        controls.choice(tr("Normalisation"), {tr("Vector"), tr("Min-max")},
                        preferring(member([](auto& p) { return &p.choice.preference.normalisation; })))};
    fields[2]->setToolTip(tr(
        "Min-max stretches both objectives over the front, so that a weight on distance counts for more."));
    auto* holder = new QWidget;
    auto* grid = new QGridLayout(holder);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(1);
    for (int column = 0; QWidget * field : fields) {
        QLabel* label = noteLabel(field->objectName());
        label->setWordWrap(false);
        grid->addWidget(label, 0, column);
        grid->addWidget(field, 1, column++);
    }
    return holder;
}

void ChoicePanel::setDistanceShare(double share)
{
    m_document.edit(
        tr("Weights"),
        [share](Project& project) {
            project.choice.preference.weights = {share, std::round(100 * (1 - share)) / 100};
            project.choice.picked.reset();
        },
        Document::Merge::WithSameText);
}

/// The plans whose rigs differ by under a twentieth of their load, or else the five most even.
void ChoicePanel::zoomToCorner()
{
    const Result& result = *m_document.result();
    const Routes& routes = result.plan(0).solution;
    Millimetres total = 0;
    for (const Route& route : routes) {
        total += result.drilled(route);
    }
    QPolygonF corner;
    for (int index = result.front.size() - 1; index >= 0; --index) {
        const Score& score = result.plan(index).objectives;
        if (corner.size() < 5 || score[byImbalance] <= toMetres(total / std::ssize(routes)) / 20) {
            corner.append(chartPoint(score));
        }
    }
    const QRectF box = corner.boundingRect();
    m_chart->zoomTo(box.adjusted(-box.width() / 15, -box.height() / 15, box.width() / 15, box.height() / 15));
}

QString ChoicePanel::describe(int plan)
{
    const Plan& described = m_document.result()->plan(plan);
    return fill(tr("Plan %1\nDistance %2\nImbalance %3\nNew road %4"), plan + 1,
                lengthText(described.objectives[byDistance]),
                imbalanceText(described.objectives[byImbalance]),
                lengthText(m_document.plans().figures(described.solution).works.newLength));
}

void ChoicePanel::refresh()
{
    const Result* result = m_document.result().get();
    const Verdict& verdict = m_document.verdict();
    std::vector<ParetoChart::Series> series{{.colour = QColor(150, 150, 150, 110)},
                                            {.colour = accentColour},
                                            {.colour = chosenColour, .markerSize = 15}};
    m_allowed.clear();
    for (int index = 0; result && index < result->front.size(); ++index) {
        const bool isAllowed = verdict.ranking.closeness[index].has_value();
        series[isAllowed ? 1 : 0].points.append(chartPoint(result->plan(index).objectives));
        if (isAllowed) {
            m_allowed.push_back(index);
        }
    }
    if (const Plan* chosen = m_document.chosenPlan()) {
        series[2].points.append(chartPoint(chosen->objectives));
    }
    m_chart->setSeries(std::move(series));

    const Choice& choice = m_document.project().choice;
    m_band->setRanges(result ? winningRanges(result->costs(), choice.preference)
                             : std::vector<WinningRange>(),
                      verdict.chosen, [this](int plan) { return describe(plan); });
    if (!result) {
        m_note->setText(tr("The best plans appear here when you press Run."));
    } else if (!verdict.chosen) {
        m_note->setText(tr("No plan is within the limits."));
    } else {
        m_note->setText(fill(choice.picked == verdict.chosen ? tr("Plan %1 of %2, picked on the chart.")
                                                             : tr("Plan %1 of %2 suits these weights best."),
                             *verdict.chosen + 1, result->front.size()) +
                        (result->isProven ? tr(" The front is proven.") : QString()));
    }
}

} // namespace rigroute
