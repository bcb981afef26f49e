#pragma once

#include "files/JsonFields.h"
#include "settings/Project.h"

#include <deque>
#include <functional>

namespace rigroute {

/// The subjects by which settings are grouped into dialogs, and into the headings of --help.
enum class Group {
    Table,
    TableFormat,
    Terrain,
    Roads,
    Construction,
    Work,
    Calendar,
    Prices,
    Dozers,
    Closures,
    Allowance,
    Spread,
    Search,
    Choice,
    Export,
    Display
};

/// What a setting's number measures. Values are stored in metric units.
struct Unit {
    const char* placeholder = "N"; ///< Stands for the value in --help.
    const char* symbol = "";       ///< %1 stands for the unit of length.
    int lengthPower = 0;           ///< 1 for a length, and -1 for something per length.
};

namespace unit {
constexpr Unit share{"SHARE"};
constexpr Unit factor{"FACTOR"};
constexpr Unit metres{"METRES", "%1", 1};
constexpr Unit metresOfRoad{"METRES", "%1 of road", 1};
constexpr Unit hectares{"HA", "ha"};
constexpr Unit runPerRise{"RUN", "to 1"};
constexpr Unit degrees{"10deg|17.6%", "degrees"};
constexpr Unit seconds{"S", "s"};
constexpr Unit minutes{"MINUTES", "min"};
constexpr Unit hours{"H", "h"};
constexpr Unit days{"N", "days"};
constexpr Unit speed{"KMH", "km/h"};
constexpr Unit metresPerHour{"METRES", "%1 an hour", 1};
constexpr Unit volumePerHour{"M3", "m³ an hour"};
constexpr Unit price{"PRICE"};
constexpr Unit pricePerMetre{"PRICE", "per %1", -1};
constexpr Unit pricePerCubicMetre{"PRICE", "per m³"};
} // namespace unit

/// All that is said about one value of a project. The project file, the checks, the command line and the
/// window are all made from this.
struct Setting {
    enum class Type { Toggle, Whole, Number, Grade, Text, Files, Choice, Other };

    QString key; ///< In the project file. Dots part the names of nested objects.
    Stage stage;
    QString flag; ///< Empty if it has none, or one that a command reads in a way of its own.
    QString label;
    QString help;
    Group group;
    QString heading; ///< Within its group's dialog.
    bool isInDialog;

    Type type;
    bool isOptional;
    QString whenUnset;
    std::function<double(const Project&)> assumption; ///< May be empty.
    QStringList names;                                ///< Of a choice, as stored.
    QStringList labels;                               ///< Of a choice, as shown.
    double least = -infinity;                         ///< A grade's range is in degrees.
    double most = infinity;
    Unit unit;
    int decimals = 0; ///< That the window shows.
    QJsonValue laterDefault = QJsonValue::Undefined;

    /// The value is passed as it is stored. Setting it throws InputError if it is of the wrong type.
    std::function<QJsonValue(const Project&)> get;
    std::function<void(Project&, const QJsonValue&)> set;
    std::function<bool(const Project&, const Project&)> isSameIn;
    std::function<const void*(const Project&)> addressIn;

    Setting& within(double low, double high, Unit measure = {}, int places = 0);
    /// Says what an optional value, or an empty text, stands for.
    Setting& orElse(const QString& meaning);
    /// The number that is used, and reported as assumed, while an optional value is unset.
    Setting& assuming(double number);
    Setting& assuming(double (*numberFor)(const Project&));
    /// In the order of the enumerators. Those beyond the last label are not offered.
    Setting& among(const QStringList& choices);
    /// Marks a setting that came after format 2, with its default: see Project::addLaterSettings().
    Setting& laterWith(const QJsonValue& stored);

    /// A grade in degrees. None for a value that is unset, or no number.
    std::optional<double> numberIn(const Project& project) const;
    QString unitSymbol(const QString& lengthUnit) const;
};

/// The way from a project to one of its values, through any structs that hold it.
template <class Own, class First, class... Rest>
auto member(First Own::* first, Rest... rest)
{
    return std::function([=](Project& project) -> auto& { return ((as<Own>(project).*first).*....*rest); });
}

/// A planner's settings, in the order in which they are shown and their flags are applied.
class SettingList {
public:
    /// The settings that follow have rows in their group's dialog, under a heading if there is one.
    void openDialog(Group group, const QString& heading = {});
    /// The settings that follow are put in the window one by one, or not at all.
    void openGroup(Group group);

    template <class T>
    Setting& add(const QString& key, const std::function<T&(Project&)>& value, Stage stage,
                 const QString& flag = {}, const QString& label = {}, const QString& help = {})
    {
        Setting& setting =
            m_all.emplace_back(Setting{key, stage, flag, label, help, m_group, m_heading, m_isInDialog});
        describeType<T>(setting);
        // The accessor serves both reading and writing.
        const auto look = [value](const Project& project) -> const T& {
            return value(const_cast<Project&>(project));
        };
        setting.get = [look](const Project& project) { return JsonWriter::toJson(look(project)); };
        setting.set = [value, key](Project& project, const QJsonValue& json) {
            JsonReader::fromJson(json, value(project), key);
        };
        setting.isSameIn = [look](const Project& a, const Project& b) { return look(a) == look(b); };
        setting.addressIn = [look](const Project& project) { return &look(project); };
        return setting;
    }

    auto begin() const { return m_all.begin(); }
    auto end() const { return m_all.end(); }
    /// The setting that `value`, a member of `project`, holds. Throws std::logic_error if there is none.
    const Setting& of(const Project& project, const void* value) const;

private:
    template <class T>
    static void describeType(Setting& setting)
    {
        using enum Setting::Type;
        if constexpr (isA<T, std::optional>) {
            describeType<typename T::value_type>(setting);
            setting.isOptional = true;
        } else if constexpr (std::is_enum_v<T>) {
            setting.type = Choice;
            setting.names = namesOf<T>;
        } else if constexpr (std::is_integral_v<T>) {
            setting.type = std::is_same_v<T, bool> ? Toggle : Whole;
        } else if constexpr (std::is_same_v<T, double> || std::is_same_v<T, rigroute::Grade>) {
            setting.type = std::is_same_v<T, double> ? Number : Grade;
        } else if constexpr (std::is_same_v<T, QString> || std::is_same_v<T, QStringList>) {
            setting.type = std::is_same_v<T, QString> ? Text : Files;
        } else {
            setting.type = Other;
        }
    }

    std::deque<Setting> m_all;
    Group m_group = Group::Work;
    QString m_heading;
    bool m_isInDialog = false;
};

} // namespace rigroute
