#pragma once

#include "charts/ParetoChart.h"
#include "controls/Controls.h"

class QGridLayout;
class QLabel;
class QSlider;

namespace rigroute {

/// What choosing a plan by TOPSIS has in every planner: a chart of the front, a note on the chosen plan,
/// sliders for the weights, limits, and the scaling.
class ChoiceFrame : public QWidget {
    Q_OBJECT

protected:
    /// `tool` stands by the heading while the chart is not zoomed. It may be null.
    ChoiceFrame(Document& document, ParetoChart* chart, QWidget* tool);

    struct WeightRow {
        QLabel* name;
        QSlider* slider;
        QLabel* value;

        void show(int percent) const;
    };
    /// Under all that the frame has so far.
    QGridLayout& addGrid();
    static WeightRow addWeightRow(QGridLayout& grid, int line);
    /// Puts a control under a label with its name, and returns the label.
    static QLabel* addField(QGridLayout& grid, int line, int column, QWidget* control);

    QComboBox* makeScaling() const;
    /// The least of the range stands for no limit. `unitOf` gives what the limit is divided by for display.
    QDoubleSpinBox* makeLimit(
        std::size_t objective, Controls::Range range,
        const ProjectFunction<double(const Project&)>& unitOf = [](const Project&) { return 1.0; }) const;

    /// A change of preference also lets go of a plan that was picked by hand.
    template <class T>
    static Binding<T> preferring(Binding<T> binding)
    {
        binding.set = [set = binding.set](Project& project, const T& value) {
            set(project, value);
            project.choice.picked.reset();
        };
        return binding;
    }
    void weigh(const std::function<void(Choice&)>& change);

    /// Says how the chosen plan came to be so, or why there is none. `plans` is 0 before a run.
    QString standing(std::optional<int> chosen, int plans) const;

    QLabel* m_note;

private:
    Document& m_document;
};

} // namespace rigroute
