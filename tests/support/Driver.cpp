#include "support/Driver.h"

#include "map/MapView.h"
#include "widgets/Appearance.h"

#include <QApplication>
#include <QDoubleSpinBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTest>

namespace rigroute {

Driver::Driver()
{
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setOrganizationName("RigRouteTests");
    qputenv("XDG_DATA_HOME", m_home.path().toUtf8());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_home.path());
    applyTheme();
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
    box.interpretText();
}

void Driver::settle()
{
    QTest::qWait(10);
    if (!QTest::qWaitFor(
            [this] { return !m_window->document().isReading() && !m_window->runner().isRunning(); },
            280'000)) {
        throw Failure("The window is still busy");
    }
    QTest::qWait(10);
}

void Driver::open(const Project& project, const Sandbox& files)
{
    m_window->document().undoStack().setClean();
    saveProject(project, files.path("small.rigroute"));
    drop({files.path("small.rigroute")});
    settle();
}

void Driver::run()
{
    settle();
    press("Run");
    settle();
}

void Driver::showTab(const QString& title)
{
    settle();
    auto& tabs = find<QTabWidget>("Details");
    for (int tab = 0; tab < tabs.count(); ++tab) {
        tabs.setCurrentIndex(tabs.tabText(tab) == title ? tab : tabs.currentIndex());
    }
    settle();
}

void Driver::clickMap(Point place, Qt::KeyboardModifiers modifiers, bool settles)
{
    auto& map = find<MapView>("map");
    QTest::mouseClick(&map, Qt::LeftButton, modifiers, map.viewport().toScreen(place).toPoint());
    if (settles) {
        settle();
    }
}

void Driver::dragMap(Point from, Point to)
{
    auto& map = find<MapView>("map");
    drag(map, map.viewport().toScreen(from), map.viewport().toScreen(to));
}

void Driver::drag(QWidget& widget, QPointF from, QPointF to)
{
    QTest::mousePress(&widget, Qt::LeftButton, {}, from.toPoint());
    QTest::mouseMove(&widget, to.toPoint());
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to.toPoint());
    settle();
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
