#include "inputs/GridTie.h"
#include "map/CoordinateGrid.h"
#include "planners/PlannerList.h"
#include "planners/drilling/report/PdfReport.h"
#include "support/Checks.h"
#include "support/Driver.h"
#include "support/FolderContents.h"
#include "window/Placement.h"
#include "workspace/Progress.h"

#include <numbers>
#include <thread>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

/// Acts once, when the dialog of progress is on show.
class OnProgress : public QTimer {
public:
    explicit OnProgress(const std::function<void()>& act)
    {
        callOnTimeout([this, act] {
            if (const QWidget* dialog = QApplication::activeModalWidget();
                dialog && dialog->objectName() == "Progress") {
                stop();
                act();
            }
        });
        start(10);
    }
};

void workUntilStopped(const Job& job)
{
    job.report(0.4);
    for (;;) {
        job.throwIfStopped();
        QThread::msleep(2);
    }
}

/// The signed number in a grid's label.
double valueOf(QString label)
{
    const double sign = label.endsWith('W') || label.endsWith('S') ? -1 : 1;
    return sign * label.replace("−", "-").remove(QRegularExpression("[^-0-9.]")).toDouble();
}

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_designed = m_files.smallProject(5);
        m_designed.roads.layout = RoadLayout::Designed;
        m_designed.deliverables.formats = Deliverables::everyFormat();
        m_designed = withResult(m_designed);
    }

    void longWorkShowsItsProgressAndCanBeCancelled()
    {
        Driver ui;
        int percent = 0;
        const OnProgress cancel([&] {
            percent = ui.find<QProgressBar>("Working").value();
            ui.press("Cancel");
        });
        QVERIFY(!attemptInBackground(&ui.window(), "Working", workUntilStopped));
        QCOMPARE(percent, 40);
        QVERIFY(!QApplication::activeModalWidget() && !QApplication::overrideCursor());
    }

    void aFailureIsToldWithoutItsFlag()
    {
        Driver ui;
        ui.willAnswer(QMessageBox::Ok);
        QVERIFY(!attemptInBackground(&ui.window(), "Working",
                                     [](const Job&) { throw InputError("Choose one (--formats)."); }));
        QCOMPARE(ui.messages(), QStringList{"Choose one."});
    }

    void anExportThatIsCancelledAtAnyStepLeavesTheFolderAsItWas()
    {
        const Sandbox out;
        PlanEvaluator evaluator(m_designed, m_designed.result);
        const ExportSet files = exportOf(evaluator, m_designed);
        std::vector<double> shares;
        for (const QString& name : files.writeTo(
                 out.path("."), {}, {.onProgress = [&](double share) { shares.push_back(share); }})) {
            out.write(name, "earlier");
        }
        QVERIFY(std::ranges::is_sorted(shares));
        VERIFY_NEAR(shares.back(), 1, 1e-9);

        const auto before = contentsOfFolder(out.path("."));
        for (const double limit : {0.0, 0.2, 0.4, 0.6, 0.8, 0.999}) {
            std::stop_source source;
            int reportsSince = 0;
            const Job job{.stop = source.get_token(), .onProgress = [&](double share) {
                              reportsSince += source.stop_requested() ? 1 : 0;
                              if (share >= limit) {
                                  source.request_stop();
                              }
                          }};
            QVERIFY_THROWS_EXCEPTION(Cancelled, files.writeTo(out.path("."), {}, job));
            QVERIFY(reportsSince <= 2);
            QCOMPARE(contentsOfFolder(out.path(".")), before);
        }
    }

    void kmlHoldsTheValuesThatAGeoPackageDoes()
    {
        const Sandbox out;
        DrillProject project = m_designed;
        project.fleet = {{"<A & B>"}, {"Скв"}};
        project = withResult(project);
        PlanEvaluator evaluator(project, project.result);
        exportPlan(out.path("."), evaluator, project);
        for (const char* layer : {"routes", "holes", "pads", "footprint"}) {
            const auto truth = ReadLayer::from(out.path("plan.gpkg"), layer).features;
            const auto read = ReadLayer::from(out.path("plan.kml"), layer).features;
            QCOMPARE(read.size(), truth.size());
            for (std::size_t i = 0; i < truth.size(); ++i) {
                QCOMPARE(read[i].line.points.size(), truth[i].line.points.size());
                for (const auto& [name, value] : truth[i].fields.asKeyValueRange()) {
                    QCOMPARE(read[i].fields[name].toString(), value.toString().replace('/', '-'));
                }
            }
        }
    }

    void anExportEndsWithoutATrace_data()
    {
        QTest::addColumn<QString>("how");
        for (const char* how : {"Cancel", "Escape", "another project", "the window closes"}) {
            QTest::newRow(how) << how;
        }
    }

    void anExportEndsWithoutATrace()
    {
        QFETCH(const QString, how);
        Driver ui;
        ui.open(m_designed, m_files);
        const Sandbox out;
        out.write("routes.shp", "earlier");
        const auto before = contentsOfFolder(out.path("."));
        // The export waits for this lock, however quick the computer is.
        QLockFile lock(out.path(".rigroute-export.lock"));
        QVERIFY(lock.tryLock());
        const OnProgress interrupt([&] {
            if (how == "Cancel") {
                ui.press("Cancel");
            } else if (how == "Escape") {
                QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Escape);
            } else if (how == "another project") {
                ui.window().projectActions().createNew();
            } else {
                ui.window().close();
            }
            lock.unlock();
        });
        ui.willChoose(out.path("."));
        ui.willAnswer(QMessageBox::Yes);
        ui.menu("Export the plan");
        ui.settle();
        QVERIFY(!interrupt.isActive());
        QCOMPARE(contentsOfFolder(out.path(".")), before);
    }

    void anExportHasThePlanThatWasOnShowWhenItWasAskedFor()
    {
        Driver ui;
        ui.open(withResult(m_files.smallProject()), m_files);
        const double asked = ui.document().chosenPlan()->objectives[byDistance];
        QTimer::singleShot(0, this, [&] {
            ui.document().edit({}, [&](Project& project) {
                project.choice.picked = ui.document().ranked().chosen == 0 ? 1 : 0;
            });
        });
        const Sandbox out;
        ui.willChoose(out.path("."));
        ui.press("Export the plan");
        QVERIFY(std::abs(ui.document().chosenPlan()->objectives[byDistance] - asked) > 1);
        VERIFY_NEAR(ReadLayer::from(out.path("routes.shp")).length(), asked, 0.1);
    }

    void aReportOutlivesItsProjectAndHasA3dViewOnlyIfOneCanBeDrawn()
    {
        Driver ui;
        ui.open(m_designed, m_files);
        QImage view(reportViewSize(), QImage::Format_RGB32);
        view.fill(Qt::darkGreen);
        const FileWriter with = reportWriter(ui.document(), takenPicture(view));
        const FileWriter without = reportWriter(ui.document(), takenPicture({}));
        ui.restart();
        const auto textOf = [this](const FileWriter& write) {
            std::jthread(write, m_files.path("r.pdf"), Job()).join();
            QProcess reader;
            reader.start("pdftotext", {m_files.path("r.pdf"), "-"});
            reader.waitForFinished();
            return QString(reader.readAll());
        };
        VERIFY_SAYS(textOf(with), "5 holes", "The plan in 3D");
        QVERIFY(!textOf(without).contains("3D"));

        std::stop_source source;
        m_files.write("r.pdf", "earlier");
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, with(m_files.path("r.pdf"), {.stop = source.get_token(),
                                                    .onProgress = [&](double) { source.request_stop(); }}));
        QCOMPARE(contentsOf(m_files.path("r.pdf")), "earlier");
        VERIFY_SAYS(
            thrownBy<Failure>([&] { pngWriter(takenPicture({}), m_designed)(m_files.path("v.png"), {}); }),
            "cannot draw");
    }

    void aMapsGridIsInTheSystemOfTheExport()
    {
        const Georeference map = m_designed.result->georeference;
        const Viewport view{testOrigin + Point{600, 500}, 2, {650, 500}};
        const auto verify = [&](const DrillProject& project, const std::function<Point(Point)>& truth,
                                double tolerance) {
            const CoordinateGrid grid(MapCoordinates::of(project, map, view.centre), view);
            std::array<int, 2> counts{};
            for (const auto& [axis, label, points] : grid.lines()) {
                ++counts[axis];
                for (const QPointF pixel : points) {
                    const Point expected = truth(view.toMap(pixel) - testOrigin);
                    VERIFY_NEAR(valueOf(label), axis == 0 ? expected.x : expected.y, tolerance);
                }
            }
            QVERIFY(std::min(counts[0], counts[1]) >= 2 && std::max(counts[0], counts[1]) <= 12);
        };
        DrillProject project;
        verify(project, [](Point at) { return testOrigin + at; }, 1e-3);

        project.deliverables.crs = "+proj=utm +zone=11 +datum=WGS84 +units=ft";
        verify(project, [](Point at) { return (testOrigin + at) * (1 / 0.3048); }, 1e-3);
        VERIFY_SAYS(MapCoordinates::of(project, map, view.centre).name(), "in feet");

        // The origin is at 36.1447° N on the zone's meridian, where a degree is 110.92 km by 89.97 km on the
        // map.
        project.deliverables.crs = "EPSG:4326";
        verify(
            project, [](Point at) { return Point{-117 + at.x / 89'970, 36.14472 + at.y / 110'920}; }, 3e-5);

        const auto onMineGrid = [](Point at) {
            const double turn = std::numbers::pi / 3;
            return Point{1000 + at.x * std::cos(turn) - at.y * std::sin(turn),
                         5000 + at.x * std::sin(turn) + at.y * std::cos(turn)};
        };
        project.tie.points = {GridTie::header()};
        for (const Point at : Line{{0, 0}, {1000, 0}, {0, 1000}}) {
            QStringList& row =
                project.tie.points.emplace_back(QStringList{fill("P%1", project.tie.points.size())});
            for (const double value :
                 {onMineGrid(at).x, onMineGrid(at).y, testOrigin.x + at.x, testOrigin.y + at.y}) {
                row.append(QString::number(value, 'f', 4));
            }
        }
        project.deliverables.crs = mineGridWord;
        verify(project, onMineGrid, 0.01);

        project.deliverables.crs = "no such system";
        VERIFY_SAYS(MapCoordinates::of(project, map, view.centre).name(), "EPSG:32611", "in metres");
    }

    void theWindowFitsItsScreenWithAFrameAndATaskBar()
    {
        for (const QRect screen :
             {QRect(0, 0, 1366, 768), {0, 0, 1600, 900}, {-1920, 40, 1920, 1080}, {0, 0, 5120, 1440}}) {
            const QRect free = screen.adjusted(0, 0, 0, -40);
            for (const QRect room : {roomOn(screen, free), roomOn(screen, screen)}) {
                for (const QRect place : {firstPlaceIn(room), fittedInto(room, {3000, 1000, 3600, 2000}),
                                          fittedInto(room, {-4000, -500, 1300, 600})}) {
                    QVERIFY(free.contains(place.adjusted(-4, -32, 4, 4)));
                }
                QVERIFY(firstPlaceIn(room).height() > 0.8 * screen.height());
                QCOMPARE(fittedInto(room, firstPlaceIn(room)), firstPlaceIn(room));
            }
        }
    }

    void noPlannerNeedsMoreThanTheSmallestScreen()
    {
        const QSize room = roomOn({0, 0, 1366, 768}, {0, 0, 1366, 768}).size();
        Driver ui;
        for (const PlannerEntry& planner : planners()) {
            for (const Sample& sample : planner.samples) {
                ui.window().document().undoStack().setClean();
                ui.window().projectActions().openSample(fill(
                    "%1/%2.rigroute", m_files.copyOf("sample_projects/" + sample.folder), sample.folder));
                ui.settle();
                QCOMPARE(ui.window().minimumSizeHint().expandedTo(room), room);
            }
        }
        ui.window().document().undoStack().setClean();
        ui.open(m_designed, m_files);
        QCOMPARE(ui.window().minimumSizeHint().expandedTo(room), room);
    }

private:
    Sandbox m_files;
    DrillProject m_designed;
};

QTEST_MAIN(SavingTest)
#include "SavingTest.moc"
