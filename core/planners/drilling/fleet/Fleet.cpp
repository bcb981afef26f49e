#include "planners/drilling/fleet/Fleet.h"

#include "base/Limits.h"
#include "base/Messages.h"

#include <QHash>
#include <QRegularExpression>

namespace rigroute::drilling {
namespace {

const QHash<QString, QString>& methodsByName()
{
    static const QHash<QString, QString> methods = [] {
        QHash<QString, QString> all;
        for (const QString names : {"dd ddh diamond core diamondcore diamantina diamantino diamant",
                                    "rc rcp reversecirculation airereverso circulacionreversa",
                                    "rab rotaryairblast", "ac aircore", "auger aug", "sonic"}) {
            for (const QString& name : names.split(' ')) {
                all.insert(name, names);
            }
        }
        return all;
    }();
    return methods;
}

QStringList typesIn(const QString& text)
{
    static const QRegularExpression parting(R"([/,;+&|]|\b(or|and)\b)");
    static const QRegularExpression filler(R"(\b(drill|drilling|rig)\b|[\s._-])");
    QStringList types;
    for (QString part : text.toLower().split(parting)) {
        if (!part.remove(filler).isEmpty()) {
            types.append(part);
        }
    }
    return types;
}

} // namespace

Pace Rig::pace(const Calendar& calendar) const
{
    return {.ready = calendar.hoursUntil(available),
            .perMetreDriven = 1 / (1000 * speed.value_or(assumed::speed)),
            .perMetreDrilled = calendar.shiftHours / metresPerShift.value_or(assumed::metresPerShift),
            .perSetUp = setUpHours.value_or(assumed::setUpHours)};
}

bool Rig::isOfType(const QString& wanted) const
{
    const auto method = [](const QString& each) { return methodsByName().value(each, each); };
    const QStringList own = typesIn(type);
    return std::ranges::any_of(typesIn(wanted), [&](const QString& each) {
        return std::ranges::find(own, method(each), method) != own.end();
    });
}

void Rig::validate() const
{
    const auto require = [this](const QString& what, std::optional<double> value, double least, double most) {
        requireWithin(fill(tr("%1 of rig %2"), what, name), value, least, most);
    };
    require(tr("The metres per shift"), metresPerShift, 0.1, 10'000);
    require(tr("The depth capacity, in metres,"), depthCapacity, 1, limits::depthMetres);
    require(tr("The speed, in km/h,"), speed, 0.01, 200);
    require(tr("The set-up time, in hours,"), setUpHours, 0, 1000);
    require(tr("The day rate"), dayRate, 0, limits::price);
    require(tr("The price per metre"), metrePrice, 0, limits::price);
    require(tr("The price of mobilisation"), mobilisation, 0, limits::price);
    require(tr("The standby rate"), standbyRate, 0, limits::price);
    for (const double coordinate : {start.point.value_or(Point{}).x, start.point.value_or(Point{}).y}) {
        require(tr("A coordinate of the start"), coordinate, -limits::coordinate, limits::coordinate);
    }
}

bool isDrillingMethod(const QString& type)
{
    return std::ranges::any_of(typesIn(type),
                               [](const QString& each) { return methodsByName().contains(each); });
}

QString defaultRigName(int index)
{
    return fill("Rig %1", index + 1);
}

const Rig* findRig(const std::vector<Rig>& rigs, const QString& name)
{
    const auto found = std::ranges::find_if(
        rigs, [&](const Rig& rig) { return rig.name.compare(name, Qt::CaseInsensitive) == 0; });
    return found == rigs.end() ? nullptr : &*found;
}

} // namespace rigroute::drilling
