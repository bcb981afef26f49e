#pragma once

#include "inputs/Site.h"
#include "planners/drilling/fleet/Calendar.h"
#include "planners/drilling/model/Campaign.h"

#include <QString>

#include <optional>

namespace rigroute::drilling {

/// What stands in for a figure that the user has not given. Core rigs drill about 25 to 100 m a shift and
/// reverse circulation up to 300; for the rest there are no published figures to go by.
namespace assumed {
constexpr double metresPerShift = 60;
constexpr double speed = 5;
constexpr double setUpHours = 4;
constexpr double dayRate = 3000;
constexpr double dozerDayRate = 2000;
constexpr double roadPrice = 20;
constexpr double clearingPrice = 5; ///< Stands for the road's, where it is designed.
constexpr double earthPrice = 3;
constexpr double crossingPrice = 1500;
constexpr double padPrice = 1500;
constexpr double metrePrice = 120;
constexpr double movePrice = 500;
} // namespace assumed

struct Rig {
    QString name;
    QString type; ///< Several are parted by slashes: "RC/DD".
    std::optional<double> metresPerShift;
    std::optional<double> depthCapacity; ///< Metres. None is no limit.
    std::optional<double> speed;         ///< Kilometres an hour.
    std::optional<double> setUpHours;
    std::optional<double> dayRate;
    std::optional<double> metrePrice; ///< None is the campaign's.
    QDate available;
    DepotChoice start; ///< Empty for the depot.
    bool returns = true;
    bool isOut = false;                 ///< Left out of the plan, but kept in the table.
    std::optional<double> mobilisation; ///< There and back. None is the campaign's.
    std::optional<double> standbyRate;  ///< For a day of waiting. None is the day rate.

    bool operator==(const Rig&) const = default;

    Pace pace(const Calendar& calendar) const;
    /// Whether it is of one of the types in `wanted`, by any of their usual names.
    bool isOfType(const QString& wanted) const;
    /// Throws InputError for a figure that is out of range.
    void validate() const;
};

void describe(auto& fields, Rig& rig)
{
    fields("name", rig.name);
    fields("type", rig.type);
    fields("metres_per_shift", rig.metresPerShift);
    fields("depth_capacity_m", rig.depthCapacity);
    fields("speed_kmh", rig.speed);
    fields("setup_hours", rig.setUpHours);
    fields("day_rate", rig.dayRate);
    fields("price_per_m", rig.metrePrice);
    fields("available", rig.available);
    fields("start", rig.start);
    fields("returns", rig.returns);
    fields("out", rig.isOut);
    fields("mobilisation", rig.mobilisation);
    fields("standby_rate", rig.standbyRate);
}

/// Whether a text names a known way of drilling, such as "RC" or "Diamond".
bool isDrillingMethod(const QString& type);

/// In any one currency.
struct Prices {
    QString currency = QStringLiteral("$");
    std::optional<double> road;  ///< For a metre of new road, or of clearing for a designed one.
    std::optional<double> earth; ///< For a cubic metre of cut or of fill, in a design.
    std::optional<double> crossing;
    std::optional<double> pad;
    std::optional<double> metre; ///< For a metre drilled.
    std::optional<double> move;  ///< For each set-up on a pad.
    double mobilisation = 0;     ///< For each rig that drills.

    bool operator==(const Prices&) const = default;
};

/// "Rig 1" for index 0.
QString defaultRigName(int index);

/// By name, in any case. Null if there is none.
const Rig* findRig(const std::vector<Rig>& rigs, const QString& name);

} // namespace rigroute::drilling
