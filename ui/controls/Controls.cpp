#include "controls/Controls.h"

#include "document/MapDocument.h"
#include "tables/Numbers.h"

#include <QHBoxLayout>

namespace rigroute {
namespace {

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

QDoubleSpinBox* Controls::number(const QString& name, const Range& range,
                                 const Binding<std::optional<double>>& value) const
{
    QDoubleSpinBox* box = makeNamed<NumberBox>(name);
    box->setDecimals(range.decimals);
    box->setRange(range.least, range.most);
    box->setSingleStep(range.most <= 1 ? 0.05 : 1);
    box->setSuffix(range.suffix);
    box->setSpecialValueText(range.whenUnset);
    box->setKeyboardTracking(false);
    // A wide range must not widen the panel.
    box->setMinimumWidth(box->fontMetrics().horizontalAdvance("00000000"));
    watch(box, [box, value, &document = m_document] {
        box->setValue(value.get(document.project()).value_or(box->minimum()));
    });
    QObject::connect(
        box, &QDoubleSpinBox::valueChanged, &m_document, [=, &document = m_document](double shown) {
            const bool isUnset = !range.whenUnset.isEmpty() && (shown <= range.least || shown < 0);
            document.edit(
                name,
                [&](Project& project) { value.set(project, isUnset ? std::nullopt : std::optional(shown)); },
                Document::Merge::WithSameText);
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
    QObject::connect(&dynamic_cast<MapDocument&>(m_document), &MapDocument::inputsChanged, box, refill);
    QObject::connect(
        box, &QComboBox::currentIndexChanged, &m_document, [name, value, box, &document = m_document] {
            document.edit(name, [&](Project& project) { value.set(project, box->currentData().toString()); });
        });
    return box;
}

QLineEdit* Controls::text(const QString& name, const QString& placeholder,
                          const Binding<QString>& value) const
{
    auto* line = makeNamed<QLineEdit>(name);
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
    auto* box = makeNamed<QCheckBox>(name);
    box->setText(name);
    watch(box, [box, value, &document = m_document] { box->setChecked(value.get(document.project())); });
    QObject::connect(box, &QCheckBox::toggled, &m_document, [name, value, &document = m_document](bool isOn) {
        document.edit(name, [&](Project& project) { value.set(project, isOn); });
    });
    return box;
}

} // namespace rigroute
