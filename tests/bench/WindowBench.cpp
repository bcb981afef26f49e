// Times the window on the project that is named: its longest stall during a run, and how soon a slider's move
// and a pan are on screen.

#include "map/MapView.h"
#include "support/Driver.h"

#include <QtWidgets>

#include <cstdio>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

void report(const char* what, std::vector<double> milliseconds)
{
    std::ranges::sort(milliseconds);
    std::printf("%s: median %.0f ms, worst %.0f ms, of %zu\n", what, milliseconds[milliseconds.size() / 2],
                milliseconds.back(), milliseconds.size());
}

/// From an act until everything that it changed is painted.
double timed(const std::function<void()>& act)
{
    QElapsedTimer clock;
    clock.start();
    act();
    for (int round = 0; round < 3; ++round) {
        QCoreApplication::processEvents();
    }
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void timeRun(Driver& ui)
{
    std::vector<double> gaps;
    QElapsedTimer clock;
    QTimer pulse;
    QObject::connect(&pulse, &QTimer::timeout, [&] { gaps.push_back(static_cast<double>(clock.restart())); });
    QEventLoop loop;
    QObject::connect(&ui.window().runner(), &Runner::stateChanged, &loop, [&] {
        if (!ui.window().runner().isRunning()) {
            QTimer::singleShot(500, &loop, &QEventLoop::quit);
        }
    });
    clock.start();
    pulse.start(2);
    ui.press("Run");
    loop.exec();
    std::printf("%zu holes on %lld cells, %d plans\n", ui.document().result()->holes().size(),
                static_cast<long long>(ui.document().inputs()->ground->terrain.grid().cellCount()),
                ui.document().result()->front.size());
    report("event loop's turns during the run", gaps);
}

void timeSlider(Driver& ui)
{
    // With the front stretched, most positions have a plan of their own.
    ui.find<QComboBox>("Scaling").setCurrentIndex(1);
    ui.settle();
    std::vector<double> times;
    for (int percent = 0; percent <= 100; ++percent) {
        const std::optional<int> before = ui.document().ranked().chosen;
        const double time = timed([&] { ui.find<QSlider>("Short distance").setValue(percent * 37 % 101); });
        if (ui.document().ranked().chosen != before) {
            times.push_back(time);
        }
    }
    report("slider moves to another plan", times);
}

void timePans(Driver& ui)
{
    auto& map = ui.find<MapView>("map");
    std::vector<double> times;
    std::vector<double> rests;
    const auto rest = [&] {
        QThread::msleep(300);
        rests.push_back(timed([] {}));
    };
    for (int zoom = 0; zoom < 8; ++zoom) {
        rest();
        for (int step = 0; step < 10; ++step) {
            times.push_back(timed([&] {
                map.centreOn(map.viewport().centre +
                             Point{step < 5 ? 20.0 : -20.0, 0} * map.viewport().metresPerPixel);
            }));
        }
        map.zoomBy(1.5);
    }
    report("pans, at eight scales", times);
    report("the full picture, once the map is at rest", rests);
}

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): a failure is to end the run
int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    Driver ui;
    ui.window().resize(1920, 1040);
    ui.window().openFiles(QApplication::arguments().sliced(1));
    ui.settle();
    timeRun(ui);
    timeSlider(ui);
    timePans(ui);
}
