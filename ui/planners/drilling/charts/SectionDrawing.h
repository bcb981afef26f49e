#pragma once

#include "earthworks/CrossSection.h"
#include "widgets/Formatting.h"

#include <QPainter>

namespace rigroute::drilling {

/// "N", "NE" and so on.
QString compassPoint(Point direction);

/// A cross-section at true scale, with its widths, its depths and its areas. The section must outlive it.
class SectionDrawing {
public:
    SectionDrawing(const CrossSection& section, const QRectF& box, Units units);

    /// The most pixels to a metre at which the works fit.
    double largestScale() const;
    /// `scale` is at most that.
    void paint(QPainter& painter, const QPalette& palette, double scale);

    /// All the figures that are painted.
    static QString describe(const CrossSection& section, Units units);

private:
    QPointF pointOf(double offset, double height) const;
    void paintGround(QPainter& painter, const QPalette& palette) const;
    void paintWidth(QPainter& painter, const QPalette& palette, CrossSection::Span span, double y,
                    const QString& text) const;
    void paintDepth(QPainter& painter, const QPalette& palette, const CrossSection::Sample& sample) const;

    const CrossSection& m_section;
    QRectF m_box;
    QRectF m_plot;
    Units m_units;
    Box m_wanted; ///< Offsets and heights that must be in view.
    Point m_middle;
    double m_scale = 1;
};

} // namespace rigroute::drilling
