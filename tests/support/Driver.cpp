#include "Driver.h"

#include "Look.h"

#include <QApplication>
#include <QDoubleSpinBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QTest>

namespace rigroute {

Driver::Driver()
{
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setOrganizationName("RigRouteTests");
    qputenv("XDG_DATA_HOME", m_home.path().toUtf8());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_home.path());
    applyLook();
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (QWidget* dialog = QApplication::activeModalWidget();
            !m_answers.empty() && m_answers.front()(dialog)) {
            m_answers.pop_front();
        }
    });
    m_poll.start(10);
    restart();
}

void Driver::restart()
{
    m_window.emplace();
    m_window->resize(1366, 740);
    m_window->show();
    QCoreApplication::processEvents();
}

void Driver::press(const QString& button)
{
    QTest::mouseClick(&find<QPushButton>(button), Qt::LeftButton);
}

void Driver::menu(const QString& text)
{
    for (QAction* action : m_window->findChildren<QAction*>()) {
        if (action->text().remove('&').startsWith(text) && action->isEnabled()) {
            action->trigger();
            return;
        }
    }
    throw Failure("No menu offers " + text);
}

void Driver::drop(const QStringList& paths)
{
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), &QUrl::fromLocalFile);
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent entering({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent dropping({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window(), &entering);
    QApplication::sendEvent(&window(), &dropping);
}

void Driver::type(const QString& field, const QString& text)
{
    auto& box = find<QDoubleSpinBox>(field);
    box.selectAll();
    QTest::keyClicks(&box, text);
    QTest::keyClick(&box, Qt::Key_Enter);
}

void Driver::settle()
{
    QTest::qWait(10);
    if (!QTest::qWaitFor([this] { return !document().isReading() && !m_window->runner().isRunning(); },
                         120'000)) {
        throw Failure("The window is still busy");
    }
    QTest::qWait(10);
}

void Driver::willChoose(const QString& path)
{
    m_answers.emplace_back([path](QWidget* widget) {
        auto* dialog = qobject_cast<QFileDialog*>(widget);
        if (dialog) {
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
            QMetaObject::invokeMethod(dialog, "accept", Qt::QueuedConnection);
        }
        return dialog != nullptr;
    });
}

void Driver::willAnswer(QMessageBox::StandardButton button)
{
    m_answers.emplace_back([this, button](QWidget* widget) {
        auto* box = qobject_cast<QMessageBox*>(widget);
        if (box) {
            m_messages.append(box->text());
            box->button(button)->click();
        }
        return box != nullptr;
    });
}

} // namespace rigroute
