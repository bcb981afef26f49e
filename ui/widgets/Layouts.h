#pragma once

#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QPushButton>

#include <functional>

namespace rigroute {

/// Gives a widget the name by which screen readers and tests know it.
void setName(QWidget& widget, const QString& name);

template <class Widget>
Widget* makeNamed(const QString& name)
{
    auto* widget = new Widget;
    setName(*widget, name);
    return widget;
}

QDateEdit* dateEdit(const QString& name);

/// Its object name is its text, without the mnemonic and the dots.
QPushButton* pushButton(const QString& text, QObject* receiver, const std::function<void()>& act);

QPushButton* primaryButton(const QString& text, QObject* receiver, const std::function<void()>& act);

/// A row of widgets, of which the one at `stretchy` takes the spare room. Null stands for a gap.
QWidget* row(std::initializer_list<QWidget*> widgets, int stretchy = 0);

/// The same from top to bottom, with no space between.
QWidget* column(std::initializer_list<QWidget*> widgets, int stretchy = 0);

/// Labelled fields, one under another.
QWidget* form(std::initializer_list<std::pair<QString, QWidget*>> rows);

/// Adds a row to a form. The field is labelled with its own name, unless it is a check box.
void addLabelled(QFormLayout& form, QWidget* field);

/// One whose long items do not widen its panel.
QComboBox* narrowComboBox(const QString& name);

} // namespace rigroute
