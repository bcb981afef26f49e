#pragma once

#include "earthworks/LongSection.h"
#include "planners/drilling/document/PlanView.h"

#include <QPalette>

namespace rigroute::drilling {

/// The height along a road, and under it the grade against the limit. A designed road also has the ground,
/// and its cut and fill. It needs no widget, and so serves on any thread.
class ProfileDrawing {
public:
    static constexpr double shortestRange = 20;

    ProfileDrawing() = default;
    /// Of legs that follow one another. `sections` are those of the plan's design, if they are at hand.
    ProfileDrawing(const PlanView& plan, std::span<const PlanView::Leg> legs, const DrillProject& project,
                   const Sections* sections = nullptr);
    /// Of one designed road.
    ProfileDrawing(const Sections& sections, int road, const DrillProject& project);

    const LongSection& line() const { return m_line; }
    Units units() const { return m_units; }
    /// What is said of one place.
    QString reading(double chainage) const;

    void resize(QSizeF size) { m_size = size; }
    /// The chainages in view, as near to those as the road allows. At first it is all of them.
    void setRange(double from, double to);
    double from() const { return m_from; }
    double to() const { return m_to; }

    /// The heights and the strips under them, without their labels.
    QRectF plot() const;
    double xOf(double chainage) const;
    double chainageAt(double x) const;

    /// With the painter's own font, made small. A road of no length is left blank.
    void paint(QPainter& painter, const QPalette& palette) const;

private:
    using Station = LongSection::Station;

    /// Those in view. Where several fall on a pixel, the one with the deepest earthwork stands for them.
    std::vector<Station> shownStations() const;
    void paintAxis(QPainter& painter) const;
    void paintHeights(QPainter& painter, const QPalette& palette, const QRectF& box,
                      const std::vector<Station>& shown) const;
    void paintDepths(QPainter& painter, const QRectF& box, const std::vector<Station>& shown) const;
    void paintGrades(QPainter& painter, const QRectF& box) const;

    LongSection m_line;
    std::vector<std::pair<double, QString>> m_stops; ///< By chainage.
    bool m_isDesigned = false;
    QColor m_colour; ///< The rig's.
    Grade m_limit;
    GradeUnit m_gradeUnit = GradeUnit::Degrees;
    Units m_units;
    QSizeF m_size;
    double m_from = 0;
    double m_to = 1;
};

} // namespace rigroute::drilling
