#include "planners/haulage/HaulChoice.h"

#include "widgets/Appearance.h"

#include <QComboBox>
#include <QGridLayout>
#include <QSlider>

namespace rigroute::haulage {

HaulChoice::HaulChoice(HaulDocument& document) : HaulChoice(document, new HaulChart(document)) {}

HaulChoice::HaulChoice(HaulDocument& document, HaulChart* chart)
    : ChoiceFrame(document, chart, noteLabel(tr("Colour: trucks"))), m_document(document)
{
    QGridLayout& weights = addGrid();
    for (int objective = 0; objective < 3; ++objective) {
        addObjective(weights, objective);
    }

    // A deviation of 0 is a limit worth setting, so it is -1 that stands for none.
    QGridLayout& fields = addGrid();
    const QStringList limits{tr("Max production dev."), tr("Max grade dev."), tr("Max trucks")};
    for (int objective = 0; objective < 3; ++objective) {
        QDoubleSpinBox* box = makeLimit(objective, objective == byQuality ? Controls::Range{0, 1e7, 2}
                                                                          : Controls::Range{-1, 1e8, 0});
        setName(*box, limits[objective]);
        box->setToolTip(fill(tr("%1: plans over this are greyed out"), haulObjectiveNames()[objective]));
        addField(fields, 0, objective, box);
    }
    addAxes(fields, chart);
    addField(fields, 1, 2, makeScaling());

    connect(&document, &HaulDocument::choiceChanged, this, &HaulChoice::refresh);
    connect(&document, &HaulDocument::statusChanged, this, &HaulChoice::refresh);
    refresh();
}

void HaulChoice::addObjective(QGridLayout& grid, int objective)
{
    const WeightRow own = addWeightRow(grid, objective);
    own.name->setText(QStringList{tr("Meet the tonnes"), tr("Meet the grades"), tr("Few trucks")}[objective]);
    setName(*own.slider, own.name->text());
    Controls(m_document).watch(own.slider, [=, this] {
        const std::vector<double>& weights = m_document.project().choice.preference.weights;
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

void HaulChoice::addAxes(QGridLayout& grid, HaulChart* chart)
{
    const std::array axes{new QComboBox, new QComboBox};
    for (int index = 0; QComboBox * box : axes) {
        setName(*box, index == 0 ? tr("Across") : tr("Up"));
        box->addItems({tr("Production dev."), tr("Grade dev."), tr("Trucks")});
        box->setCurrentIndex(index);
        connect(box, &QComboBox::currentIndexChanged, chart,
                [chart, axes] { chart->showObjectives(axes[0]->currentIndex(), axes[1]->currentIndex()); });
        addField(grid, 1, index++, box);
    }
}

void HaulChoice::refresh()
{
    const HaulFront* found = m_document.front();
    const std::optional<int> chosen = m_document.ranked().chosen;
    QString text = standing(chosen, found ? found->front.size() : 0);
    if (found && chosen && !m_document.isStale()) {
        const auto [production, quality, trucks] = found->front.entries()[*chosen].objectives;
        text += '\n' + fill(tr("%1; production dev. %2; grade dev. %3."),
                            countOf(qRound(trucks), tr("truck"), tr("trucks")), figure(production),
                            figure(quality, 2));
    }
    m_note->setText(text);
    setAlarming(*m_note, m_document.isStale());
}

} // namespace rigroute::haulage
