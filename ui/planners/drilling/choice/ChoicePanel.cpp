#include "planners/drilling/choice/ChoicePanel.h"

#include "planners/drilling/BoundNote.h"
#include "widgets/Appearance.h"

#include <QGridLayout>
#include <QSlider>

namespace rigroute::drilling {
namespace {

double distanceShare(const DrillProject& project)
{
    const std::vector<double>& weights = project.choice.preference.weights;
    const double sum = weights[byDistance] + weights[byImbalance];
    return sum > 0 ? weights[byDistance] / sum : 0.5;
}

/// How an edited plan stands to the front's best plan of at least its balance.
QString standingOfEdit(const Result& result, const DrillProject& project)
{
    const Score& own = result.edited->objectives;
    const auto rival = std::ranges::find_if(result.front.entries(), [&](const Plan& plan) {
        return plan.objectives[byImbalance] <= own[byImbalance];
    });
    if (!result.brokenRules.isEmpty()) {
        return fill(tr("Your edited plan breaks a rule: %1"), result.brokenRules.first());
    }
    if (rival == result.front.entries().end() || rival->objectives[byDistance] >= own[byDistance]) {
        return tr("Your edited plan. No plan of the front beats it.");
    }
    const std::array byBalance{tr("Your edited plan drives %1 more than plan %2, which is no less even."),
                               tr("Your edited plan drives %1 more than plan %2, which ends no later."),
                               tr("Your edited plan costs %1 more than plan %2, which ends no later.")};
    return fill(
        byBalance[static_cast<int>(result.balance)],
        FrontAxes(project, result.balance).text(byDistance, own[byDistance] - rival->objectives[byDistance]),
        rival - result.front.entries().begin() + 1);
}

} // namespace

ChoicePanel::ChoicePanel(DrillDocument& document)
    : ChoicePanel(document, new FrontChart(document),
                  pushButton(tr("Zoom to the corner"), &document, [this] { m_chart->zoomToCorner(); }))
{
}

ChoicePanel::ChoicePanel(DrillDocument& document, FrontChart* chart, QPushButton* corner)
    : ChoiceFrame(document, chart, corner),
      m_document(document),
      m_chart(chart),
      m_band(new WeightBand),
      m_bound(noteLabel())
{
    corner->setToolTip(
        tr("The most even plans, or the earliest. Or zoom with the wheel, or by dragging a box."));
    connect(m_band, &WeightBand::weightPicked, this, &ChoicePanel::setDistanceShare);
    m_bound->setObjectName("boundNote");
    m_bound->setToolTip(
        tr("This length is proven, but no plan need reach it. If the shortest plan is near it, "
           "further searching cannot shorten that much."));
    layout()->addWidget(m_bound);
    addWeights(addGrid());
    addLimits(addGrid());

    const auto follow = [this, corner] {
        corner->setEnabled(m_document.result() != nullptr);
        refresh();
    };
    connect(&document, &DrillDocument::choiceChanged, this, follow);
    connect(&document, &DrillDocument::statusChanged, this, follow);
    follow();
}

void ChoicePanel::addWeights(QGridLayout& grid)
{
    addObjective(grid, byDistance);
    grid.addWidget(m_band, 1, 1);
    addObjective(grid, byImbalance);
    QWidget* boxes = row({});
    for (const Criterion& criterion : criteria()) {
        boxes->layout()->addWidget(addCriterion(grid, criterion));
    }
    const int line = grid.rowCount();
    grid.addWidget(noteLabel(tr("Also weigh")), line, 0);
    grid.addWidget(boxes, line, 1, 1, 2, Qt::AlignLeft);
}

void ChoicePanel::addObjective(QGridLayout& grid, std::size_t objective)
{
    const bool isDistance = objective == byDistance;
    const WeightRow own = addWeightRow(grid, isDistance ? 0 : 2);
    Controls(m_document).watch(own.slider, [=, this] {
        const DrillProject& project = m_document.project();
        const int percent = qRound(100 * distanceShare(project));
        own.name->setText(FrontAxes(project, project.balance).aim(objective));
        setName(*own.slider, own.name->text());
        own.show(isDistance ? percent : 100 - percent);
    });
    connect(own.slider, &QSlider::valueChanged, this, [this, isDistance](int percent) {
        setDistanceShare((isDistance ? percent : 100 - percent) / 100.0);
    });
}

QCheckBox* ChoicePanel::addCriterion(QGridLayout& grid, const Criterion& criterion)
{
    const QString key = criterion.name;
    const WeightRow own = addWeightRow(grid, grid.rowCount());
    own.name->setText(criterion.aim);
    setName(*own.slider, criterion.aim);
    own.slider->setToolTip(tr("At 100%, this matters as much as the first two together"));

    const auto isWeighed = [key](const DrillProject& project) {
        return project.choice.criteria.contains(key);
    };
    const Controls controls(m_document);
    controls.watch(own.slider, [=, this] {
        const DrillProject& project = m_document.project();
        for (QWidget* widget : std::initializer_list<QWidget*>{own.name, own.slider, own.value}) {
            widget->setVisible(isWeighed(project));
        }
        own.show(isWeighed(project) ? qRound(std::min(100.0, 100 * project.choice.criteria.at(key))) : 0);
    });
    connect(own.slider, &QSlider::valueChanged, this, [this, key](int percent) {
        weigh([=](Choice& choice) { choice.criteria[key] = percent / 100.0; });
    });

    const auto include = [key](Project& project, bool isOn) {
        project.choice.criteria.erase(key);
        if (isOn) {
            project.choice.criteria[key] = 0.5;
        }
    };
    QCheckBox* box = controls.toggle(fill(tr("Weigh the %1"), criterion.noun.toLower()),
                                     preferring(Binding<bool>{isWeighed, include}));
    box->setText(criterion.noun);
    // The cost and the finish have their sliders already.
    controls.watch(box, [=, this] {
        const DrillProject& project = m_document.project();
        const bool isHidden = project.balance == Balance::Cost && key != "road" && !isWeighed(project);
        if (isHidden || box->parentWidget()) {
            box->setHidden(isHidden);
        }
    });
    return box;
}

void ChoicePanel::addLimits(QGridLayout& grid)
{
    const auto scaleOf = [](const DrillProject& project) { return FrontAxes(project, project.balance); };
    for (const std::size_t objective : {byDistance, byImbalance}) {
        QDoubleSpinBox* box = makeLimit(objective, {0, 99'999, 1},
                                        [=](const DrillProject& p) { return scaleOf(p).unitOf(objective); });
        QLabel* label = addField(grid, 0, static_cast<int>(objective), box);
        Controls(m_document).watch(box, [=, this] {
            const FrontAxes scale = scaleOf(m_document.project());
            label->setText(fill(tr("%1 at most"), scale.name(objective)));
            setName(*box, label->text());
            box->setSuffix(' ' + scale.unitName(objective));
        });
    }
    addField(grid, 0, 2, makeScaling());
}

void ChoicePanel::setDistanceShare(double share)
{
    weigh([share](Choice& choice) {
        choice.preference.weights = {share, std::round(100 * (1 - share)) / 100};
    });
}

QString ChoicePanel::note() const
{
    const Result* result = m_document.isStale() ? nullptr : m_document.result().get();
    const std::optional<int> chosen = m_document.ranked().chosen;
    if (result && chosen == result->front.size()) {
        return standingOfEdit(*result, m_document.project());
    }
    return standing(chosen, m_document.result() ? m_document.result()->front.size() : 0) +
           (result && chosen && result->isProven ? tr(" The front is proven.") : QString());
}

void ChoicePanel::refresh()
{
    const std::shared_ptr<const Result>& result = m_document.result();
    Choice choice{m_document.project().choice.preference, {}, m_document.project().choice.criteria};
    choice.preference.weights = {0.5, 0.5};
    if (!result || m_document.isLive()) {
        m_ranges.clear();
        m_banded = {};
    } else if (m_banded.first.lock() != result || m_banded.second != choice || !choice.criteria.empty()) {
        m_ranges = winningRanges(m_document.plans().costs(choice), choice.fullPreference());
        m_banded = {result, choice};
    }
    m_band->setFirstName(FrontAxes(m_document.project(), m_document.project().balance).name(byDistance));
    m_band->setRanges(m_ranges, result ? m_document.ranked().chosen : std::nullopt,
                      [this](int plan) { return m_chart->describe(plan); });

    const bool isFaulty =
        result && m_document.ranked().chosen == result->front.size() && !result->brokenRules.isEmpty();
    m_note->setText(note());
    m_note->setToolTip(isFaulty ? tipText(result->brokenRules.join('\n')) : QString());
    setAlarming(*m_note, isFaulty || m_document.isStale());
    showBound();
}

void ChoicePanel::showBound()
{
    const std::shared_ptr<const Result> result = m_document.isStale() ? nullptr : m_document.result();
    const Units units = m_document.units();
    if (!result || m_bounded.first.lock() != result || m_bounded.second != units) {
        m_bounded = {result, units};
        m_bound->setText(result ? boundNote(*result, [&](double metres) { return units.length(metres); })
                                : QString());
        m_bound->setHidden(m_bound->text().isEmpty());
    }
}

} // namespace rigroute::drilling
