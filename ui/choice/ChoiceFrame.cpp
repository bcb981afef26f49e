#include "choice/ChoiceFrame.h"

#include "widgets/Appearance.h"

#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>
#include <QSlider>

namespace rigroute {

ChoiceFrame::ChoiceFrame(Document& document, ParetoChart* chart, QWidget* tool)
    : m_note(noteLabel()), m_document(document)
{
    QPushButton* reset = pushButton(tr("Reset zoom"), chart, [chart] { chart->resetZoom(); });
    reset->hide();
    connect(chart, &ParetoChart::zoomChanged, this, [chart, tool, reset] {
        reset->setVisible(chart->isZoomed());
        if (tool) {
            tool->setVisible(!chart->isZoomed());
        }
    });
    m_note->setObjectName("choiceNote");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 6, 12, 0);
    layout->setSpacing(5);
    layout->addWidget(row({headingLabel(tr("Choose a plan")), tool, reset}));
    layout->addWidget(chart, 1);
    layout->addWidget(m_note);
}

void ChoiceFrame::WeightRow::show(int percent) const
{
    slider->setValue(percent);
    value->setText(QString::number(slider->value()) + '%');
}

QGridLayout& ChoiceFrame::addGrid()
{
    auto* holder = new QWidget;
    auto* grid = new QGridLayout(holder);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    layout()->addWidget(holder);
    return *grid;
}

QLabel* ChoiceFrame::addField(QGridLayout& grid, int line, int column, QWidget* control)
{
    QLabel* label = noteLabel(control->objectName());
    label->setWordWrap(false);
    grid.addWidget(label, 2 * line, column);
    grid.addWidget(control, 2 * line + 1, column);
    return label;
}

QDoubleSpinBox* ChoiceFrame::makeLimit(std::size_t objective, Controls::Range range,
                                       const ProjectFunction<double(const Project&)>& unitOf) const
{
    const Binding<std::optional<double>> limit{
        [=](const Project& p) {
            const std::optional<double> value = p.choice.preference.limits[objective];
            return value ? std::optional(*value / unitOf(p)) : std::nullopt;
        },
        [=](Project& p, std::optional<double> shown) {
            p.choice.preference.limits[objective] = shown ? std::optional(*shown * unitOf(p)) : std::nullopt;
        }};
    range.whenUnset = tr("Any");
    return Controls(m_document).number(tr("Limit"), range, preferring(limit));
}

ChoiceFrame::WeightRow ChoiceFrame::addWeightRow(QGridLayout& grid, int line)
{
    const WeightRow made{new QLabel, new QSlider(Qt::Horizontal), new QLabel};
    made.slider->setRange(0, 100);
    made.slider->setToolTip(tr("How much this matters in the choice"));
    made.value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    made.value->setMinimumWidth(made.value->fontMetrics().horizontalAdvance("100%"));
    grid.addWidget(made.name, line, 0);
    grid.addWidget(made.slider, line, 1);
    grid.addWidget(made.value, line, 2);
    return made;
}

QComboBox* ChoiceFrame::makeScaling() const
{
    return Controls(m_document)
        .of<QComboBox>(&m_document.project().choice.preference.normalisation,
                       [](Project& p) { p.choice.picked.reset(); });
}

void ChoiceFrame::weigh(const std::function<void(Choice&)>& change)
{
    m_document.edit(
        tr("Weights"),
        [&](Project& project) {
            change(project.choice);
            project.choice.picked.reset();
        },
        Document::Merge::WithSameText);
}

QString ChoiceFrame::standing(std::optional<int> chosen, int plans) const
{
    if (plans == 0 || m_document.isStale()) {
        return plans > 0 ? tr("Out of date: an input has changed. Press Run.")
                         : tr("The best plans appear here when you press Run.");
    }
    if (!chosen) {
        return tr("No plan is within the limits.");
    }
    return fill(m_document.project().choice.picked == chosen ? tr("Plan %1 of %2, picked by hand.")
                                                             : tr("Plan %1 of %2 suits these weights best."),
                *chosen + 1, plans);
}

} // namespace rigroute
