// Times the window on the project that is named: its longest stall during a run, and how soon a slider's move
// and a pan are on screen. With --stalls, the longest stall during each long task instead.

#include "map/MapView.h"
#include "support/Driver.h"

#include <QtWidgets>

#include <cstdio>
#include <ctime>
#include <ranges>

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

double threadMilliseconds()
{
    timespec used{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    return static_cast<double>(used.tv_sec) * 1e3 + static_cast<double>(used.tv_nsec) / 1e6;
}

struct Turns {
    std::vector<double> gaps;
    double mostWork = 0; ///< The processor's time in one of them, which other programs do not lengthen.
};

/// The time between the event loop's turns, from an act until the window has been at rest for half a second.
Turns turnsDuring(Driver& ui, const std::function<void()>& act)
{
    Turns turns;
    double worked = threadMilliseconds();
    QElapsedTimer clock;
    QElapsedTimer rest;
    QEventLoop loop;
    bool hasActed = false;
    QTimer pulse;
    pulse.callOnTimeout([&] {
        turns.gaps.push_back(static_cast<double>(clock.restart()));
        const double before = std::exchange(worked, threadMilliseconds());
        turns.mostWork = std::max(turns.mostWork, worked - before);
        if (!hasActed || ui.document().isReading() || ui.window().runner().isRunning()) {
            rest.start();
        } else if (rest.hasExpired(500)) {
            loop.quit();
        }
    });
    QTimer::singleShot(0, &loop, [&] {
        act();
        hasActed = true;
    });
    clock.start();
    rest.start();
    pulse.start(2);
    loop.exec();
    return turns;
}

/// Drags the middle of the longest road 20 m aside.
void steer(Driver& ui)
{
    const auto lengthOf = [](const DesignedRoad& road) { return road.alignment.planLength(); };
    const Line line =
        std::ranges::max(ui.document().result()->design()->roads, {}, lengthOf).alignment.centreLine().line();
    const Point grip = line[line.size() / 2];
    const Point ahead = line[line.size() / 2 + 1] - grip;
    ui.menu("Steer roads");
    ui.find<MapView>("map").zoomTo(Box{grip, grip}.grown(100));
    ui.settle();
    ui.dragMap(grip, grip + leftOf(ahead) * (20 / distance(ahead, {})));
    if (ui.document().project().steering.waypoints.empty()) {
        throw Failure("The road was not steered: " + ui.find<QLabel>("hint").text());
    }
    ui.find<MapView>("map").zoomToAll();
}

void timeStalls(Driver& ui)
{
    const QTemporaryDir folder;
    const auto time = [&](const char* what, const std::function<void()>& act) {
        QElapsedTimer clock;
        clock.start();
        const Turns turns = turnsDuring(ui, act);
        std::printf("%s: longest stall %.0f ms (%.0f ms of work), in %.1f s\n", what,
                    std::ranges::max(turns.gaps), turns.mostWork,
                    static_cast<double>(clock.elapsed() - 500) / 1000);
    };
    const auto save = [&](const char* what, const QString& item, const QString& name) {
        ui.willChoose(folder.filePath(name));
        time(what, [&] { ui.menu(item); });
    };
    time("a run, with the adoption of its result", [&] { ui.press("Run"); });
    time("a steered road", [&] { steer(ui); });
    ui.document().edit(
        {}, [](MapProject& project) { project.deliverables.formats = Deliverables::everyFormat(); });
    ui.settle();
    PlanEvaluator& plans = ui.document().plans();
    if (!exportOf(plans, ui.document().project()).brokenRules.isEmpty()) {
        ui.willAnswer(QMessageBox::Yes);
    }
    save("an export in all formats", "Export the plan", ".");
    save("a report", "Save a PDF report", "report.pdf");
    save("a picture of the map", "Of the map", "map.png");
    save("a picture of the front", "Of the front", "front.png");
}

void timeRun(Driver& ui)
{
    const std::vector<double> gaps = turnsDuring(ui, [&] { ui.press("Run"); }).gaps;
    std::printf("%zu holes on %lld cells, %d plans\n", ui.document().result()->holes().size(),
                static_cast<long long>(ui.document().inputs()->ground->terrain.grid().cellCount()),
                ui.document().result()->front.size());
    report("event loop's turns during the run", gaps);
}

/// Notes the scene that a map has when it is painted.
class PaintWatch : public QObject {
public:
    explicit PaintWatch(MapView& map) : m_map(map) { map.installEventFilter(this); }

    /// Whether the last picture had a plan's legs.
    bool showed(const PlanView& plan) const
    {
        return std::ranges::equal(m_legs | std::views::join, plan.legs, {}, {}, &PlanView::Leg::drawn);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Paint && static_cast<QPaintEvent*>(event)->rect() == m_map.rect()) {
            m_legs = m_map.scene().legs;
        }
        return false;
    }

private:
    const MapView& m_map;
    std::vector<MapScene::Legs> m_legs;
};

void timeSlider(Driver& ui)
{
    // With the front stretched, most positions have a plan of their own.
    ui.find<QComboBox>("Scaling").setCurrentIndex(1);
    ui.settle();
    std::vector<double> times;
    std::vector<double> work;
    const PaintWatch watch(ui.find<MapView>("map"));
    for (int percent = 0; percent <= 100; ++percent) {
        const std::optional<int> before = ui.document().ranked().chosen;
        const double worked = threadMilliseconds();
        const double time = timed([&] { ui.find<QSlider>("Short distance").setValue(percent * 37 % 101); });
        if (ui.document().ranked().chosen != before) {
            times.push_back(time);
            work.push_back(threadMilliseconds() - worked);
            if (!watch.showed(*ui.document().view())) {
                throw Failure("The map was not painted with the new plan.");
            }
        }
    }
    report("slider moves to another plan", times);
    report("the work of the window's thread in those", work);
}

void timePans(Driver& ui)
{
    auto& map = ui.find<MapView>("map");
    std::vector<double> times;
    std::vector<double> rests;
    const auto rest = [&] {
        QThread::msleep(300);
        rests.push_back(timed([&] {
            while (map.viewport().isDraft) {
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            }
        }));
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
    QStringList files = QApplication::arguments().sliced(1);
    const bool timesStalls = files.removeOne("--stalls");
    ui.window().openFiles(files);
    ui.settle();
    if (timesStalls) {
        timeStalls(ui);
        return 0;
    }
    timeRun(ui);
    timeSlider(ui);
    timePans(ui);
}
