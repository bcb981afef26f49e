#pragma once

#include "Document.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPushButton>

namespace rigroute {

/// One value of the project, as a control reads and writes it.
template <class T>
struct Binding {
    std::function<T(const Project&)> get;
    std::function<void(Project&, const T&)> set;
};

/// `select` gives the address of a member, for a project that is const and for one that is not.
template <class Select>
auto member(Select select)
{
    using T = std::remove_pointer_t<std::invoke_result_t<Select, Project&>>;
    return Binding<T>{[select](const Project& project) { return *select(project); },
                      [select](Project& project, const T& value) { *select(project) = value; }};
}

/// Makes controls that show a value of the project and change it through the undo stack. `name` is what the
/// Edit menu and screen readers call the value, and is the control's object name too.
class Controls {
public:
    explicit Controls(Document& document) : m_document(document) {}

    const Project& project() const { return m_document.project(); }

    struct Range {
        double least;
        double most;
        int decimals = 0;
        QString suffix;
        QString whenUnset; ///< For an optional value, which the least stands for.
    };

    template <class T>
    QDoubleSpinBox* number(const QString& name, const Range& range, const Binding<T>& value) const
    {
        if constexpr (std::is_arithmetic_v<T>) {
            return spinBox(name, range,
                           {[=](const Project& p) { return static_cast<double>(value.get(p)); },
                            [=](Project& p, double shown) { value.set(p, static_cast<T>(shown)); }});
        } else {
            using Value = typename T::value_type;
            return spinBox(name, range,
                           {[=](const Project& p) {
                                return value.get(p) ? static_cast<double>(*value.get(p)) : range.least;
                            },
                            [=](Project& p, double shown) {
                                value.set(p, shown > range.least ? T(static_cast<Value>(shown)) : T());
                            }});
        }
    }

    /// A length in metres, shown in the project's units as they are now. The range is in metres too, and its
    /// suffix
    /// follows the unit.
    template <class T>
    QDoubleSpinBox* length(const QString& name, const Range& range, const Binding<T>& value) const
    {
        const Units units = m_document.units();
        const auto scaled = [](T metres, double factor) {
            if constexpr (std::is_arithmetic_v<T>) {
                return metres * factor;
            } else {
                return metres ? T(*metres * factor) : metres;
            }
        };
        return number(
            name,
            {range.least, std::floor(units.inShort(range.most)), range.decimals,
             ' ' + units.shortName() + range.suffix, range.whenUnset},
            Binding<T>{
                [=](const Project& p) { return scaled(value.get(p), 1 / units.metresPerShort()); },
                [=](Project& p, const T& shown) { value.set(p, scaled(shown, units.metresPerShort())); }});
    }

    /// In the project's unit of grade. With `whenUnset`, it may be left empty.
    QDoubleSpinBox* grade(const QString& name, const Binding<std::optional<Grade>>& value,
                          const QString& whenUnset = {}) const;

    /// A label for each enumerator, after one for "none" if the value is optional.
    template <class T>
    QComboBox* choice(const QString& name, const QStringList& labels, const Binding<T>& value) const
    {
        if constexpr (std::is_enum_v<T>) {
            return comboBox(name, labels,
                            {[=](const Project& p) { return static_cast<int>(value.get(p)); },
                             [=](Project& p, int index) { value.set(p, static_cast<T>(index)); }});
        } else {
            using Enum = typename T::value_type;
            return comboBox(
                name, labels,
                {[=](const Project& p) { return value.get(p) ? static_cast<int>(*value.get(p)) + 1 : 0; },
                 [=](Project& p, int index) {
                     value.set(p, index > 0 ? T(static_cast<Enum>(index - 1)) : T());
                 }});
        }
    }

    /// For a list that changes: `items` gives each label with its value, whenever the files have been read.
    using Items = QList<std::pair<QString, QString>>;
    QComboBox* pick(const QString& name, const std::function<Items()>& items,
                    const Binding<QString>& value) const;

    QLineEdit* text(const QString& name, const QString& placeholder, const Binding<QString>& value) const;
    QDateEdit* date(const QString& name, const Binding<QDate>& value) const;
    QCheckBox* toggle(const QString& name, const Binding<bool>& value) const;

    /// Calls `refresh` now, and whenever the project changes for as long as `widget` lives.
    void watch(QWidget* widget, const std::function<void()>& refresh) const;

private:
    QDoubleSpinBox* spinBox(const QString& name, const Range& range, const Binding<double>& value) const;
    QComboBox* comboBox(const QString& name, const QStringList& labels, const Binding<int>& value) const;

    Document& m_document;
};

/// Gives a widget the name by which screen readers and tests know it.
void setName(QWidget& widget, const QString& name);
QDateEdit* dateEdit(const QString& name);

/// A number as it is put in a cell to be typed over, and as it is read back: in the planner's locale, or else
/// in any usual way.
QString editText(double value, int decimals = 2);
std::optional<double> parseTyped(const QString& text);
/// Throws InputError for a text that is not a number.
double typedNumber(const QString& text);

/// Its object name is its text, without the mnemonic and the dots.
QPushButton* pushButton(const QString& text, QObject* receiver, const std::function<void()>& act);
QPushButton* primaryButton(const QString& text, QObject* receiver, const std::function<void()>& act);

/// A row of widgets, of which the one at `stretchy` takes the spare room. Null stands for a gap.
QWidget* row(std::initializer_list<QWidget*> widgets, int stretchy = 0);

/// The same from top to bottom, with no space between.
QWidget* column(std::initializer_list<QWidget*> widgets, int stretchy = 0);

/// "Automatic" or the like, then metres, feet and US survey feet.
QStringList unitLabels(const QString& whenUnset);

} // namespace rigroute
