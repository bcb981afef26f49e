#include "Controls.h"

#include "Numbers.h"

#include <QHBoxLayout>

namespace rigroute {
namespace {

template <class Widget>
Widget* make(const QString& name)
{
    auto* widget = new Widget;
    setName(*widget, name);
    return widget;
}

/// One whose value is optional lets go of it when it is emptied.
class NumberBox : public QDoubleSpinBox {
public:
    void fixup(QString& input) const override
    {
        if (cleanText().isEmpty() && !specialValueText().isEmpty()) {
            input = textFromValue(minimum());
        } else {
            QDoubleSpinBox::fixup(input);
        }
    }
};

/// A long item must not widen the panel.
QComboBox* narrowComboBox(const QString& name)
{
    auto* box = make<QComboBox>(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    return box;
}

} // namespace

void Controls::watch(QWidget* widget, const std::function<void()>& refresh) const
{
    const auto quietly = [widget, refresh] {
        const QSignalBlocker blocker(widget);
        refresh();
    };
    QObject::connect(&m_document, &Document::projectChanged, widget, quietly);
    quietly();
}

QDoubleSpinBox* Controls::spinBox(const QString& name, const Range& range, const Binding<double>& value) const
{
    QDoubleSpinBox* box = make<NumberBox>(name);
    box->setDecimals(range.decimals);
    box->setRange(range.least, range.most);
    box->setSingleStep(range.most <= 1 ? 0.05 : 1);
    box->setSuffix(range.suffix);
    box->setSpecialValueText(range.whenUnset);
    box->setKeyboardTracking(false);
    watch(box, [box, value, &document = m_document] { box->setValue(value.get(document.project())); });
    QObject::connect(
        box, &QDoubleSpinBox::valueChanged, &m_document, [name, value, &document = m_document](double shown) {
            document.edit(
                name, [&](Project& project) { value.set(project, shown); }, Document::Merge::WithSameText);
        });
    return box;
}

QDoubleSpinBox* Controls::grade(const QString& name, const Binding<std::optional<Grade>>& value,
                                const QString& whenUnset) const
{
    const auto inDegrees = [](const Project& project) { return project.gradeUnit == GradeUnit::Degrees; };
    const auto shown = [=](const Project& project) {
        const Grade grade = value.get(project).value_or(Grade());
        return inDegrees(project) ? grade.degrees() : grade.percent();
    };
    const auto set = [=](Project& project, double number) {
        const Grade grade = inDegrees(project) ? Grade::fromDegrees(number) : Grade::fromPercent(number);
        value.set(project,
                  number > 0 ? std::optional(std::max(grade, Grade::fromDegrees(0.11))) : std::nullopt);
    };
    QDoubleSpinBox* box = spinBox(name, {whenUnset.isEmpty() ? 0.5 : 0, 80, 1, {}, whenUnset}, {shown, set});
    watch(box, [=, &document = m_document] {
        box->setSuffix(inDegrees(document.project()) ? "°" : "%");
        box->setMaximum(inDegrees(document.project()) ? 80 : 570);
        box->setValue(shown(document.project()));
    });
    return box;
}

QComboBox* Controls::comboBox(const QString& name, const QStringList& labels, const Binding<int>& value) const
{
    QComboBox* box = narrowComboBox(name);
    box->addItems(labels);
    watch(box, [box, value, &document = m_document] { box->setCurrentIndex(value.get(document.project())); });
    QObject::connect(box, &QComboBox::currentIndexChanged, &m_document,
                     [name, value, &document = m_document](int index) {
                         document.edit(name, [&](Project& project) { value.set(project, index); });
                     });
    return box;
}

QComboBox* Controls::pick(const QString& name, const std::function<Items()>& items,
                          const Binding<QString>& value) const
{
    QComboBox* box = narrowComboBox(name);
    const auto select = [box, value, &document = m_document] {
        const QString current = value.get(document.project());
        if (box->findData(current) < 0) {
            box->addItem(current, current);
        }
        box->setCurrentIndex(box->findData(current));
    };
    const auto refill = [box, items, select] {
        const QSignalBlocker blocker(box);
        box->clear();
        for (const auto& [label, data] : items()) {
            box->addItem(label, data);
        }
        select();
    };
    refill();
    watch(box, select);
    QObject::connect(&m_document, &Document::surveyChanged, box, refill);
    QObject::connect(
        box, &QComboBox::currentIndexChanged, &m_document, [name, value, box, &document = m_document] {
            document.edit(name, [&](Project& project) { value.set(project, box->currentData().toString()); });
        });
    return box;
}

QLineEdit* Controls::text(const QString& name, const QString& placeholder,
                          const Binding<QString>& value) const
{
    auto* line = make<QLineEdit>(name);
    line->setPlaceholderText(placeholder);
    watch(line, [line, value, &document = m_document] { line->setText(value.get(document.project())); });
    QObject::connect(
        line, &QLineEdit::editingFinished, &m_document, [name, value, line, &document = m_document] {
            document.edit(name, [&](Project& project) { value.set(project, line->text().trimmed()); });
        });
    return line;
}

QDateEdit* Controls::date(const QString& name, const Binding<QDate>& value) const
{
    QDateEdit* box = dateEdit(name);
    watch(box, [box, value, &document = m_document] { box->setDate(value.get(document.project())); });
    QObject::connect(
        box, &QDateEdit::dateChanged, &m_document, [name, value, &document = m_document](QDate day) {
            document.edit(
                name, [&](Project& project) { value.set(project, day); }, Document::Merge::WithSameText);
        });
    return box;
}

QCheckBox* Controls::toggle(const QString& name, const Binding<bool>& value) const
{
    auto* box = make<QCheckBox>(name);
    box->setText(name);
    watch(box, [box, value, &document = m_document] { box->setChecked(value.get(document.project())); });
    QObject::connect(box, &QCheckBox::toggled, &m_document, [name, value, &document = m_document](bool isOn) {
        document.edit(name, [&](Project& project) { value.set(project, isOn); });
    });
    return box;
}

void setName(QWidget& widget, const QString& name)
{
    if (widget.objectName() != name) {
        widget.setObjectName(name);
        widget.setAccessibleName(name);
    }
}

QDateEdit* dateEdit(const QString& name)
{
    auto* box = make<QDateEdit>(name);
    box->setDisplayFormat(tr("d MMM yyyy"));
    box->setCalendarPopup(true);
    box->setKeyboardTracking(false);
    box->setDateRange({1900, 1, 1}, {2199, 12, 31});
    return box;
}

QString editText(double value, int decimals)
{
    return plainNumber(value, decimals).replace('.', QLocale().decimalPoint());
}

std::optional<double> parseTyped(const QString& text)
{
    return parseNumber(text, QLocale().decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point);
}

double typedNumber(const QString& text)
{
    if (const std::optional<double> number = parseTyped(text)) {
        return *number;
    }
    throw InputError(
        fill(tr("\"%1\" is not a number. Type the number alone, or leave the cell empty."), text));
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

QPushButton* pushButton(const QString& text, QObject* receiver, const std::function<void()>& act)
{
    auto* button = make<QPushButton>(QString(text).remove('&').remove(u'…'));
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
        widget ? layout->addWidget(widget) : layout->addStretch();
    }
    layout->setStretch(stretchy, 1);
    return holder;
}

QStringList unitLabels(const QString& whenUnset)
{
    return {whenUnset, tr("Metres"), tr("Feet"), tr("US survey feet")};
}

} // namespace rigroute
