#include "widgets/Layouts.h"

#include "base/Messages.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace rigroute {

void setName(QWidget& widget, const QString& name)
{
    if (widget.objectName() != name) {
        widget.setObjectName(name);
        widget.setAccessibleName(name);
    }
}

QDateEdit* dateEdit(const QString& name)
{
    auto* box = makeNamed<QDateEdit>(name);
    box->setDisplayFormat(tr("d MMM yyyy"));
    box->setCalendarPopup(true);
    box->setKeyboardTracking(false);
    box->setDateRange({1900, 1, 1}, {2199, 12, 31});
    return box;
}

QPushButton* pushButton(const QString& text, QObject* receiver, const std::function<void()>& act)
{
    auto* button = makeNamed<QPushButton>(QString(text).remove('&').remove(u'…'));
    button->setText(text);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, receiver, act);
    return button;
}

QPushButton* primaryButton(const QString& text, QObject* receiver, const std::function<void()>& act)
{
    QPushButton* button = pushButton(text, receiver, act);
    button->setProperty("primary", true);
    return button;
}

QWidget* row(std::initializer_list<QWidget*> widgets, int stretchy)
{
    auto* holder = new QWidget;
    auto* layout = new QHBoxLayout(holder);
    layout->setContentsMargins({});
    for (QWidget* widget : widgets) {
        if (widget) {
            layout->addWidget(widget);
        } else {
            layout->addStretch();
        }
    }
    layout->setStretch(stretchy, 1);
    return holder;
}

QWidget* column(std::initializer_list<QWidget*> widgets, int stretchy)
{
    auto* holder = new QWidget;
    auto* layout = new QVBoxLayout(holder);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    layout->setStretch(stretchy, 1);
    return holder;
}

QWidget* form(std::initializer_list<std::pair<QString, QWidget*>> rows)
{
    auto* holder = new QWidget;
    auto* layout = new QFormLayout(holder);
    layout->setContentsMargins({});
    for (const auto& [label, field] : rows) {
        layout->addRow(label, field);
    }
    return holder;
}

void addLabelled(QFormLayout& form, QWidget* field)
{
    if (qobject_cast<QCheckBox*>(field)) {
        form.addRow(field);
    } else {
        form.addRow(field->objectName(), field);
    }
}

QComboBox* narrowComboBox(const QString& name)
{
    auto* box = makeNamed<QComboBox>(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    return box;
}

} // namespace rigroute
