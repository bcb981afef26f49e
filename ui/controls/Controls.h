#pragma once

#include "document/Document.h"
#include "settings/Setting.h"
#include "widgets/Layouts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>

namespace rigroute {

/// One value of the project, as a control reads and writes it.
template <class T>
struct Binding {
    ProjectFunction<T(const Project&)> get;
    ProjectFunction<void(Project&, const T&)> set;
};

/// Makes controls that show a value of the project and change it through the undo stack. `name` is what the
/// Edit menu and screen readers call the value, and is the control's object name too.
class Controls {
public:
    explicit Controls(Document& document) : m_document(document) {}

    /// The control that suits a setting, with its label, range and tip. `then` is a further part of each
    /// change.
    QWidget* of(const Setting& setting, const ProjectChange& then = {}) const;
    /// The same, for the setting that is held by `value`, a member of the document's project.
    template <class Widget = QWidget>
    Widget* of(const void* value, const ProjectChange& then = {}) const
    {
        const Project& project = m_document.project();
        return &dynamic_cast<Widget&>(*of(project.settings().of(project, value), then));
    }

    struct Range {
        double least;
        double most;
        int decimals = 0;
        QString suffix;
        QString whenUnset; ///< If there is one, the least stands for no value.
    };
    QDoubleSpinBox* number(const QString& name, const Range& range,
                           const Binding<std::optional<double>>& value) const;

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
    using Stored = Binding<QJsonValue>;

    QWidget* quantity(const Setting& setting, const Stored& value) const;
    QWidget* grade(const Setting& setting, const Stored& value) const;
    QWidget* choice(const Setting& setting, const Stored& value) const;
    QWidget* files(const Setting& setting, const Stored& value) const;

    Document& m_document;
};

} // namespace rigroute
