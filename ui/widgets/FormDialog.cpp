#include "widgets/FormDialog.h"

#include "widgets/Appearance.h"
#include "widgets/Layouts.h"

#include <QDialogButtonBox>
#include <QFormLayout>

namespace rigroute {

FormDialog::FormDialog(const QString& title, QWidget* parent)
    : QDialog(parent),
      m_columns(new QHBoxLayout),
      m_form(new QFormLayout),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Close))
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(500);
    m_buttons->button(QDialogButtonBox::Close)->setObjectName("Close");
    m_buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_columns);
    m_columns->addLayout(m_form, 1);
    layout->addStretch();
    layout->addWidget(m_buttons);
}

void FormDialog::newColumn()
{
    m_form = new QFormLayout;
    m_columns->addSpacing(18);
    m_columns->addLayout(m_form);
    setMinimumWidth(minimumWidth() + 320);
}

void FormDialog::heading(const QString& text)
{
    QLabel* label = headingLabel(text, 1);
    label->setContentsMargins(0, m_form->rowCount() > 0 ? 10 : 0, 0, 0);
    m_form->addRow(label);
}

QWidget* FormDialog::add(QWidget* field)
{

    addLabelled(*m_form, field);
    return field;
}

QWidget* FormDialog::add(const QString& label, QWidget* field)
{
    field->setObjectName(label);
    field->setAccessibleName(label);
    return add(field);
}

void FormDialog::note(QWidget* widget)
{
    m_form->addRow(widget);
}

QPushButton* FormDialog::offer(const QString& verb, const std::function<void()>& act)
{
    QPushButton* button = pushButton(verb, this, [this, act] {
        accept();
        act();
    });
    m_buttons->setStandardButtons(QDialogButtonBox::Cancel);
    m_buttons->addButton(button, QDialogButtonBox::ActionRole);
    button->setDefault(true);
    return button;
}

} // namespace rigroute
