#include "settings/Setting.h"

namespace rigroute {

Setting& Setting::within(double low, double high, Unit measure, int places)
{
    std::tie(least, most, unit, decimals) = std::tie(low, high, measure, places);
    return *this;
}

Setting& Setting::orElse(const QString& meaning)
{
    whenUnset = meaning;
    return *this;
}

Setting& Setting::assuming(double number)
{
    assumption = [number](const Project&) { return number; };
    return *this;
}

Setting& Setting::assuming(double (*numberFor)(const Project&))
{
    assumption = numberFor;
    return *this;
}

Setting& Setting::among(const QStringList& choices)
{
    labels = choices;
    names.resize(labels.size());
    return *this;
}

Setting& Setting::laterWith(const QJsonValue& stored)
{
    laterDefault = stored;
    return *this;
}

std::optional<double> Setting::numberIn(const Project& project) const
{
    const QJsonValue value =
        type == Type::Whole || type == Type::Number || type == Type::Grade ? get(project) : QJsonValue();
    if (value.isNull()) {
        return std::nullopt;
    }
    const double number = value.toVariant().toDouble();
    // A grade is stored as a ratio, from which its degrees do not come back exactly.
    return type == Type::Grade ? std::round(Grade::fromRatio(number).degrees() * 1e9) / 1e9 : number;
}

QString Setting::unitSymbol(const QString& lengthUnit) const
{
    return tr(unit.symbol).replace("%1", lengthUnit);
}

void SettingList::openDialog(Group group, const QString& heading)
{
    m_group = group;
    m_heading = heading;
    m_isInDialog = true;
}

void SettingList::openGroup(Group group)
{
    openDialog(group);
    m_isInDialog = false;
}

const Setting& SettingList::of(const Project& project, const void* value) const
{
    const auto found =
        std::ranges::find(m_all, value, [&](const Setting& each) { return each.addressIn(project); });
    if (found == m_all.end()) {
        throw std::logic_error("The value is no setting of the project.");
    }
    return *found;
}

} // namespace rigroute
