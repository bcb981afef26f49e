#pragma once

#include "Controls.h"
#include "ParetoChart.h"

class QGridLayout;
class QLabel;
class QSlider;

namespace rigroute {

/// What choosing a plan by TOPSIS has in every planner: a chart of the front, a note on the chosen plan,
/// sliders for the weights, and the scaling.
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
    static WeightRow addWeightRow(QGridLayout& grid, int line);
    QComboBox* makeScaling() const;

    /// A change of preference also lets go of a plan that was picked by hand.
    template <class T>
    static Binding<T> preferring(Binding<T> binding)
    {
        binding.set = [set = binding.set](Project& project, const T& value) {
            set(project, value);
            choiceOf(project).picked.reset();
        };
        return binding;
    }
    void weigh(const std::function<void(Choice&)>& change);

    /// Says how the chosen plan came to be so, or why there is none. `plans` is 0 before a run.
    QString standing(std::optional<int> chosen, int plans) const;

    Document& m_document;
    QLabel* m_note;
};

} // namespace rigroute
