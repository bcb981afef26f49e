#pragma once

#include "pareto/Topsis.h"

#include <QWidget>

namespace rigroute::drilling {

/// A strip under the slider, with a segment for each plan that wins over some range of weights.
class WeightBand : public QWidget {
    Q_OBJECT

public:
    WeightBand();

    /// That of the objective whose weight runs along the band.
    void setFirstName(const QString& name) { m_firstName = name; }
    /// `describe` gives the plain text for a plan.
    void setRanges(std::vector<WinningRange> ranges, std::optional<int> chosen,
                   std::function<QString(int)> describe);

Q_SIGNALS:
    /// The middle of the segment that was clicked.
    void weightPicked(double share);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QRectF segmentOf(const WinningRange& range) const;
    const WinningRange* rangeAt(double x) const;

    QString m_firstName;
    std::vector<WinningRange> m_ranges;
    std::optional<int> m_chosen;
    std::function<QString(int)> m_describe;
};

} // namespace rigroute::drilling
