#pragma once

#include <QDialog>
#include <QLabel>

class QDialogButtonBox;
class QFormLayout;
class QHBoxLayout;

namespace rigroute {

/// Labelled fields over a Close button. It deletes itself when closed.
class FormDialog : public QDialog {
public:
    FormDialog(const QString& title, QWidget* parent);

    /// What follows stands to the right of what came before.
    void newColumn();
    void heading(const QString& text);
    /// The field is labelled with its own name, unless it is a check box.
    QWidget* add(QWidget* field);
    QWidget* add(const QString& label, QWidget* field);
    void note(QWidget* widget);

    /// Puts Cancel and a button that does `act` in place of Close.
    QPushButton* offer(const QString& verb, const std::function<void()>& act);

private:
    QHBoxLayout* m_columns;
    QFormLayout* m_form;
    QDialogButtonBox* m_buttons;
};

} // namespace rigroute
