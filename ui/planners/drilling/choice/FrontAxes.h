#pragma once

#include "planners/drilling/DrillProject.h"
#include "widgets/Formatting.h"

#include <QPointF>

namespace rigroute::drilling {

/// How the two objectives are named and shown: in the user's units, and a finish in working days.
class FrontAxes {
public:
    FrontAxes(const DrillProject& project, Balance balance);

    /// What the score is divided by on a chart.
    double unitOf(std::size_t objective) const { return m_axes[objective].unit; }
    const QString& unitName(std::size_t objective) const { return m_axes[objective].unitName; }
    /// Such as "Distance", and "Short distance".
    const QString& name(std::size_t objective) const { return m_axes[objective].name; }
    const QString& aim(std::size_t objective) const { return m_axes[objective].aim; }
    const QString& axisTitle(std::size_t objective) const { return m_axes[objective].title; }
    QString text(std::size_t objective, double value) const;
    QPointF point(const Score& score) const { return {score[0] / unitOf(0), score[1] / unitOf(1)}; }

private:
    struct Axis {
        QString name;
        QString aim;
        QString title;
        QString unitName;
        double unit = 1;
    };

    Units m_units;
    Balance m_balance;
    QString m_currency;
    std::array<Axis, 2> m_axes;
};

} // namespace rigroute::drilling
