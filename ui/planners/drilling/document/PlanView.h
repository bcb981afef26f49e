#pragma once

#include "planners/drilling/document/DrawnLegs.h"
#include "widgets/Formatting.h"

namespace rigroute::drilling {

/// One plan with all that the window shows of it. It never changes, so it may be made on any thread.
struct PlanView {
    struct Leg {
        Visit visit;
        DrawnRoad drawn;
        const Road& road; ///< That of `drawn`.
        double newRoad;   ///< Metres that no earlier leg needs.
        QDateTime leaves;
        QDateTime arrives;
        QDateTime starts; ///< When the rig begins to set up.
        QDateTime ends;
    };
    /// A road or a pad that a dozer builds.
    struct Piece {
        RoadTask task;
        QDateTime starts;
        QDateTime ends;
    };

    std::shared_ptr<const Result> result;
    int index;
    PlanFigures figures;
    Calendar calendar;
    std::vector<Rig> rigs;
    QStringList assumptions;
    double deepEarthwork;
    std::vector<Leg> legs;     ///< Rig by rig.
    std::vector<Piece> pieces; ///< By their starts.
    QString holdUp;            ///< What sets the finish. Empty if no rig can ever wait.
    QStringList missedDates;
    QString currency;

    /// `evaluator` is that of `result`.
    static std::shared_ptr<const PlanView> of(std::shared_ptr<const Result> result, int index,
                                              PlanEvaluator& evaluator);
    /// The same, for one plan after another.
    static std::shared_ptr<const PlanView> of(std::shared_ptr<const Result> result, int index,
                                              PlanEvaluator& evaluator, DrawnLegs& known);

    const Plan& plan() const { return result->plan(index); }
    const Site& siteOf(const Leg& leg) const { return result->sites[leg.visit.site]; }
    std::span<const Leg> legsOf(int rig) const;
    /// The leg that leads to a hole. May be null.
    const Leg* legTo(const QString& holeId) const;
    /// The first that needs a piece.
    const Leg& legFor(const Piece& piece) const { return legs[piece.task.visit]; }
    /// Whether a hole ends after its last day.
    bool isLate(const Leg& leg) const;
    int dozers() const { return result->deployment.dozers; }
    /// From the first finished hole to the last machine's end.
    std::pair<QDate, QDate> days() const;
};

/// "Dozer", or "Dozer 2" for index 1 if the plan has several.
QString dozerName(const PlanView& plan, int index);
/// "Road towards H12", "Turning place towards H12" or "Pad of H12".
QString pieceName(const PlanView& plan, const PlanView::Piece& piece);
/// "5 h", or from a day's work on, "3.5 working days".
QString durationText(double hours, const Calendar& calendar);

/// Those of a plan's figures that have a label.
std::vector<Figure> headlines();
/// A figure's value in the user's units, and the change from one value to another.
QString figureText(const Figure& shown, double value, const DrillProject& project);
QString changeText(const Figure& shown, double change, const DrillProject& project);
/// The labels of all the headlines, and their values for a plan.
QStringList headlineNames();
QStringList headlineValues(const PlanFigures& figures, const DrillProject& project);

/// A row for each item of a plan's cost, and then the total.
QStringList costHeaders();
QList<QStringList> costRows(const PlanView& plan, const DrillProject& project);

} // namespace rigroute::drilling
