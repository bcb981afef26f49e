#pragma once

#include "planners/drilling/document/DrillDocument.h"
#include "support/Sandbox.h"
#include "window/MainWindow.h"

#include <QMessageBox>
#include <QtWidgets>

#include <deque>

namespace rigroute {

/// Works the real window as a user would, with settings and data folders of its own.
class Driver : public QObject {
public:
    Driver();

    /// Starts the program afresh.
    void restart();
    MainWindow& window() { return *m_window; }
    template <class Own = drilling::DrillDocument>
    Own& document()
    {
        return dynamic_cast<Own&>(m_window->document());
    }

    /// Throws if there is none on show.
    template <class Widget>
    Widget& find(const QString& name)
    {
        for (Widget* widget : m_window->findChildren<Widget*>(name)) {
            if (widget->isVisible()) {
                return *widget;
            }
        }
        throw Failure("Nothing on show is called " + name);
    }

    void press(const QString& button);
    /// Picks the menu item whose text, without its mnemonic, starts so.
    void menu(const QString& text);
    void drop(const QStringList& paths);
    /// Replaces the text of a spin box.
    void type(const QString& field, const QString& text);
    /// Waits until the files are read and any run has ended.
    void settle();

    /// Saves the project as "small" among the files, and opens it in place of any other.
    void open(const Project& project, const Sandbox& files);
    /// Each of these settles too.
    void run();
    void showTab(const QString& title);
    void clickMap(Point place, Qt::KeyboardModifiers modifiers = {}, bool settles = true);
    void dragMap(Point from, Point to);
    void drag(QWidget& widget, QPointF from, QPointF to);

    /// These answer the next dialogs that open, in turn.
    void willChoose(const QString& path);
    void willAnswer(QMessageBox::StandardButton button);
    /// The text of each message box that was answered.
    const QStringList& messages() const { return m_messages; }
    bool hasAnswersLeft() const { return !m_answers.empty(); }

private:
    QTemporaryDir m_home;
    std::optional<MainWindow> m_window;
    std::deque<std::function<bool(QWidget*)>> m_answers;
    QStringList m_messages;
    QTimer m_poll;
};

} // namespace rigroute
