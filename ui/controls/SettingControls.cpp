#include "base/Collect.h"
#include "controls/Controls.h"
#include "inputs/MapProject.h"
#include "widgets/Prompts.h"

namespace rigroute {
namespace {

/// A setting's unit as the user sees it: how many stored units make one, and its symbol.
std::pair<double, QString> shownUnit(const Setting& setting, Units units)
{
    const auto isImperial = [&](const Unit& unit) {
        return units != Units(UnitSystem::Metric) && std::string_view(unit.symbol) == setting.unit.symbol;
    };
    if (isImperial(unit::volumePerHour)) {
        return {cubicMetresPerYard, tr("yd³ an hour")};
    }
    if (isImperial(unit::pricePerCubicMetre)) {
        return {1 / cubicMetresPerYard, tr("per yd³")};
    }
    if (isImperial(unit::speed)) {
        return {units.metresPerLong() / 1000, tr("mph")};
    }
    return {std::pow(units.metresPerShort(), setting.unit.lengthPower),
            setting.unitSymbol(units.shortName())};
}

Controls::Range rangeOf(const Setting& setting, const Project& project)
{
    constexpr double largestShown = 1e9;
    const auto [scale, symbol] = shownUnit(setting, Units(project.units));
    const double steps = std::pow(10, setting.decimals);
    Controls::Range range{std::ceil(setting.least / scale * steps) / steps,
                          std::floor(std::min(setting.most / scale, largestShown) * steps) / steps,
                          setting.decimals, symbol.isEmpty() ? symbol : ' ' + symbol, setting.whenUnset};
    if (setting.assumption) {
        range.whenUnset =
            fill(tr("%1 %2 assumed"), editText(setting.assumption(project) / scale), symbol).simplified();
    }
    if (setting.isOptional) {
        range.least = setting.least > 0 ? 0 : -1;
    }
    return range;
}

} // namespace

QWidget* Controls::of(const Setting& setting, const ProjectChange& then) const
{
    const Stored value{setting.get, [&setting, then](Project& project, const QJsonValue& stored) {
                           setting.set(project, stored);
                           if (then) {
                               then(project);
                           }
                       }};
    QWidget* control = nullptr;
    switch (setting.type) {
    case Setting::Type::Toggle:
        control =
            toggle(setting.label, {[value](const Project& p) { return value.get(p).toBool(); }, value.set});
        break;
    case Setting::Type::Text:
        control = text(setting.label, setting.whenUnset,
                       {[value](const Project& p) { return value.get(p).toString(); }, value.set});
        break;
    case Setting::Type::Grade:
        control = grade(setting, value);
        break;
    case Setting::Type::Choice:
        control = choice(setting, value);
        break;
    case Setting::Type::Files:
        control = files(setting, value);
        break;
    default:
        control = quantity(setting, value);
    }
    // A toggle's help is about its flag, which may do the opposite of a tick.
    control->setToolTip(
        setting.type == Setting::Type::Toggle && setting.flag.startsWith("--no-") ? QString() : setting.help);
    return control;
}

/// It follows the project's units.
QWidget* Controls::quantity(const Setting& setting, const Stored& value) const
{
    const auto scale = [&setting](const Project& project) {
        return shownUnit(setting, Units(project.units)).first;
    };
    const auto get = [&setting, scale](const Project& project) {
        const std::optional<double> stored = setting.numberIn(project);
        return stored ? std::optional(*stored / scale(project)) : std::nullopt;
    };
    const auto set = [&setting, value, scale](Project& project, std::optional<double> shown) {
        value.set(project,
                  shown ? std::clamp(*shown * scale(project), setting.least, setting.most) : QJsonValue());
    };
    QDoubleSpinBox* box = number(setting.label, rangeOf(setting, m_document.project()), {get, set});
    watch(box, [box, get, &setting, &document = m_document] {
        if (const Range range = rangeOf(setting, document.project()); range.suffix != box->suffix()) {
            box->setRange(range.least, range.most);
            box->setSuffix(range.suffix);
            box->setSpecialValueText(range.whenUnset);
            box->setValue(get(document.project()).value_or(range.least));
        }
    });
    return box;
}

/// It follows the project's unit of grade.
QWidget* Controls::grade(const Setting& setting, const Stored& value) const
{
    const auto inDegrees = [](const Project& project) {
        return as<MapProject>(project).gradeUnit == GradeUnit::Degrees;
    };
    const auto shown = [inDegrees](const Project& project, double degrees) {
        return inDegrees(project) ? degrees : Grade::fromDegrees(degrees).percent();
    };
    const auto get = [&setting, shown](const Project& project) {
        return std::optional(shown(project, setting.numberIn(project).value_or(0)));
    };
    const auto set = [=, &setting](Project& project, std::optional<double> number) {
        const Grade typed = inDegrees(project) ? Grade::fromDegrees(number.value_or(0))
                                               : Grade::fromPercent(number.value_or(0));
        const Grade allowed =
            std::clamp(typed, Grade::fromDegrees(setting.least), Grade::fromDegrees(setting.most));
        value.set(project, number ? allowed.ratio() : QJsonValue());
    };
    QDoubleSpinBox* box = number(
        setting.label,
        {setting.isOptional ? 0 : setting.least, setting.most, setting.decimals, {}, setting.whenUnset},
        {get, set});
    watch(box, [=, &setting, &document = m_document] {
        box->setSuffix(inDegrees(document.project()) ? "°" : "%");
        box->setMaximum(shown(document.project(), setting.most));
        box->setValue(*get(document.project()));
    });
    return box;
}

QWidget* Controls::choice(const Setting& setting, const Stored& value) const
{
    QComboBox* box = narrowComboBox(setting.label);
    if (setting.isOptional) {
        box->addItem(setting.whenUnset, QString());
    }
    for (int index = 0; index < setting.names.size(); ++index) {
        box->addItem(setting.labels[index], setting.names[index]);
    }
    watch(box, [box, value, &document = m_document] {
        box->setCurrentIndex(box->findData(value.get(document.project()).toString()));
    });
    QObject::connect(box, &QComboBox::currentIndexChanged, &m_document, [box, value, &document = m_document] {
        const QString name = box->currentData().toString();
        document.edit(box->objectName(),
                      [&](Project& project) { value.set(project, name.isEmpty() ? QJsonValue() : name); });
    });
    return box;
}

QWidget* Controls::files(const Setting& setting, const Stored& value) const
{
    const auto paths = [value, &document = m_document] {
        return value.get(document.project()).toVariant().toStringList();
    };
    const auto use = [&setting, value, &document = m_document](const QStringList& wanted) {
        document.edit(setting.label,
                      [&](Project& project) { value.set(project, QJsonArray::fromStringList(wanted)); });
    };
    auto* names = new QLineEdit;
    names->setReadOnly(true);
    names->setPlaceholderText(tr("None"));
    QPushButton* add = pushButton(tr("Add…"), names, [=, &setting] {
        use(paths() + askForFiles(names, setting.label, FileKind::Shapes));
    });
    QPushButton* clear = pushButton(tr("Clear"), names, [use] { use({}); });
    watch(names, [=] {
        const auto shown = collect<QStringList>(paths(), &fileName);
        names->setText(shown.join(", "));
        clear->setEnabled(!shown.isEmpty());
    });
    QWidget* field = row({names, add, clear});
    field->setObjectName(setting.label);
    return field;
}

} // namespace rigroute
