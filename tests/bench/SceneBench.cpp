// Orbits the 3D view of a planned project with the mouse, and counts the new pictures that reach the window.

#include "scene/ViewTabs.h"
#include "support/Driver.h"

#include <QTest>

#include <cstdio>

using namespace rigroute;

namespace {

/// Counts the paints of a view that show another camera than the one before.
class FrameCounter : public QObject {
public:
    explicit FrameCounter(SceneView& view) : m_view(view)
    {
        view.installEventFilter(this);
        m_clock.start();
    }

    void print(const char* what) const
    {
        std::printf("%-34s %5.1f frames a second, longest %3lld ms\n", what,
                    1000.0 * m_frames / static_cast<double>(m_clock.elapsed()), m_longest);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        const Camera& shown = m_view.frame().request.camera;
        if (event->type() == QEvent::Paint && std::exchange(m_last, shown) != shown) {
            const qint64 now = m_clock.elapsed();
            m_longest = std::max(m_longest, now - std::exchange(m_lastTime, now));
            ++m_frames;
        }
        return false;
    }

private:
    SceneView& m_view;
    Camera m_last = m_view.frame().request.camera;
    QElapsedTimer m_clock;
    qint64 m_lastTime = 0;
    qint64 m_longest = 0;
    int m_frames = 0;
};

/// Runs the event loop for that long, and calls `step` with the share that has passed.
void during(int milliseconds, const std::function<void(double)>& step)
{
    QElapsedTimer clock;
    clock.start();
    QEventLoop loop;
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, [&] {
        clock.elapsed() < milliseconds ? step(static_cast<double>(clock.elapsed()) / milliseconds)
                                       : loop.quit();
    });
    tick.start(8);
    loop.exec();
}

void finishDrawing(const SceneView& view)
{
    if (!QTest::qWaitFor([&] { return !view.isDrawing(); }, 60'000) || view.hasFailed()) {
        throw Failure("Nothing was drawn. " + view.frame().failure);
    }
}

/// One whole turn in six seconds.
void orbit(SceneView& view, const char* what)
{
    finishDrawing(view);
    const auto at = [&](double share) { return QPoint(10 + qRound(1200 * share), view.height() / 2); };
    QTest::mousePress(&view, Qt::LeftButton, {}, at(0));
    const FrameCounter counter(view);
    during(6000, [&](double share) { QTest::mouseMove(&view, at(share)); });
    counter.print(what);
    QTest::mouseRelease(&view, Qt::LeftButton, {}, at(1));
}

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): a failure is to end the run
int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    Driver ui;
    ui.drop({QApplication::arguments().at(1)});
    ui.settle();
    auto& tabs = *ui.window().findChild<ViewTabs*>();
    ScenePanel& view = tabs.scene();

    QElapsedTimer clock;
    clock.start();
    tabs.choose(ViewTabs::Tab::Scene);
    finishDrawing(view);
    std::printf("The first full picture: %lld ms\n", clock.elapsed());

    for (const QSize size : {QSize(1366, 740), QSize(1920, 1040)}) {
        ui.window().resize(size);
        QTest::qWait(300);
        std::printf("A window of %d x %d, with a view of %d x %d\n", size.width(), size.height(),
                    view.width(), view.height());
        QTest::keyClick(&view, Qt::Key_Home);
        orbit(view, "  Orbiting the whole campaign");
        const Point hole = ui.document().result()->sites[1].at;
        view.zoomTo(Box{hole, hole}.grown(70));
        orbit(view, "  Orbiting a pad");
        ui.find<QToolButton>("Fly along the selected rig's route").click();
        const FrameCounter counter(view);
        during(6000, [](double) {});
        counter.print("  Flying along a route");
        view.land();
    }
}
