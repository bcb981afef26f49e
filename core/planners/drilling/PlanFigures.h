#pragma once

#include "earthworks/Section.h"
#include "roads/RoadWorks.h"

#include <QDateTime>
#include <QVariant>

namespace rigroute::drilling {

struct RigFigures {
    int holes = 0;
    double drilled = 0;
    double distance = 0;
    double finish = 0;  ///< Working hours.
    double days = 0;    ///< Those on which it works or waits.
    double waiting = 0; ///< Working hours.
};

struct DozerFigures {
    int pieces = 0;
    double cut = 0;
    double working = 0; ///< Hours, with its moves.
    double finish = 0;
    double days = 0;
};

struct Costs {
    double road = 0;
    double earth = 0; ///< This and the crossings are apart from the road only where it is designed.
    double crossings = 0;
    double pads = 0;
    double drilling = 0;
    double moves = 0;
    double rigDays = 0; ///< Without the waiting.
    double standby = 0;
    double mobilisation = 0;
    double dozerDays = 0;

    double total() const
    {
        return road + earth + crossings + pads + drilling + moves + rigDays + standby + mobilisation +
               dozerDays;
    }
};

/// What a user weighs in a plan. Lengths are in metres.
struct PlanFigures {
    RoadWorks works;
    Quantities earthworks;
    bool isEstimate = false; ///< The earthworks are from the side slope, and not from a design.
    std::vector<RigFigures> rigs;
    std::vector<DozerFigures> dozers;
    double distance = 0;
    double imbalance = 0;
    double finish = 0; ///< Working hours.
    QDateTime end;
    Costs costs;
    int pads = 0;
    int moves = 0;

    /// Those that drill.
    int rigsUsed() const
    {
        return static_cast<int>(
            std::ranges::count_if(rigs, [](const RigFigures& rig) { return rig.holes > 0; }));
    }
};

/// One figure of a plan. The JSON, front.csv, the window and the report all list them from this.
struct Figure {
    enum class Kind { Length, Depth, Area, Volume, Count, Money, Hours, Date };

    QString key; ///< In JSON and in front.csv.
    Kind kind;
    /// A date is its Julian day.
    double (*of)(const PlanFigures&);
    QString label; ///< Empty unless it is one of the plan's headlines.
    QString tip;
    bool isOfWorks =
        false; ///< It says what must be built. The JSON repeats those of the chosen plan at its top.

    /// As files have it.
    QVariant valueIn(const PlanFigures& figures) const;
};

const std::vector<Figure>& planFigures();

/// What can be weighed in the choice beside the two objectives.
struct Criterion {
    QString name; ///< In project files and flags.
    double (*of)(const PlanFigures&);
    QString noun;
    QString aim;
};

const std::vector<Criterion>& criteria();
/// Throws InputError if there is none.
const Criterion& criterionNamed(const QString& name);

} // namespace rigroute::drilling
