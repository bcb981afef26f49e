#pragma once

#include "earthworks/Sections.h"
#include "planners/drilling/Result.h"
#include "widgets/Formatting.h"

#include <QWidget>

namespace rigroute::drilling {

/// The cross-section of a designed road, or the two sections and the volumes of a pad. Its accessible
/// description has all the figures.
class SectionView : public QWidget {
    Q_OBJECT

public:
    SectionView();

    /// The result may be null. Returns whether it took the place of one with another design.
    bool setResult(std::shared_ptr<const Result> result, Units units);
    /// Null unless the result has a design.
    const Sections* sections() const { return m_sections.get(); }
    bool hasPiece(int piece) const
    {
        return m_sections && piece >= 0 && piece < m_sections->design().pieceCount();
    }

    // These need a design.
    /// Through a place, which is marked. Without one, a road is cut where it is deepest.
    void showPiece(int piece, std::optional<Point> place);
    void showRoad(int road, double station);
    /// Whatever is built at a place on a rig's way. A road is seen as from the rig.
    void showWay(Point place, Point heading);
    void clear();

    const std::vector<CrossSection>& shown() const { return m_shown; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showPad(int pad, std::optional<Point> place);
    void showRoad(CrossSection section, double station);
    void display(const QString& title, std::vector<CrossSection> sections, const QString& figures = {});
    /// Returns the height that it takes.
    double paintHeading(QPainter& painter) const;

    std::shared_ptr<const Result> m_result;
    std::unique_ptr<Sections> m_sections;
    Units m_units;
    QString m_title; ///< Or why there is no section.
    QString m_figures;
    std::vector<CrossSection> m_shown;
};

} // namespace rigroute::drilling
