// Walks through the guide in the real window, and saves its pictures into the folder that is named. A second
// argument, "dark", takes them in that palette.

#include "map/MapView.h"
#include "scene/ViewTabs.h"
#include "support/Driver.h"
#include "support/Sandbox.h"
#include "support/SurfaceFiles.h"
#include "widgets/Appearance.h"

#include <QTest>
#include <QtWidgets>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

class Tour {
public:
    explicit Tour(const QStringList& arguments) : m_folder(arguments.at(1))
    {
        chooseTheme(arguments.value(2) == "dark" ? Theme::Dark : Theme::Light);
    }

    void fromFilesToExport()
    {
        const QString sample = m_files.copyOf("sample_projects/mountain");
        m_ui.drop({sample + "/dem.tif", sample + "/collars.csv"});
        save("files");
        m_ui.press("Review");
        saveDialog("review");
        m_ui.find<QComboBox>("Depot").setCurrentText("CAMP");
        m_ui.document().edit({}, [](DrillProject& project) { project.calendar.start = {2027, 3, 1}; });
        m_ui.run();
        save("plan");
        inThreeDimensions();
        m_ui.showTab("Earthworks");
        auto& map = m_ui.find<MapView>("map");
        const Point place = m_ui.document().result()->sites[23].at;
        map.zoomTo(Box{place, place}.grown(150));
        save("earthworks");
        map.zoomToAll();
        m_ui.press("Formats");
        saveDialog("formats");

        m_ui.menu("Keep as a scenario");
        m_ui.press("Keep");
        m_ui.find<QComboBox>("Road layout").setCurrentIndex(1);
        m_ui.run();
        m_ui.showTab("Scenarios");
        m_ui.find<QTableWidget>("Scenarios").selectRow(0);
        m_ui.press("Compare");
        saveDialog("compare");
        m_ui.press("Open");
        m_ui.showTab("Profile");
        m_ui.document().focus().select({{"DH40"}});
        QTest::qWait(1500);
        save("profile");
    }

    void withADrawing()
    {
        const auto contours = [](double lowest, double interval) {
            return roundContours(testOrigin + Point{600, 600}, lowest, 595, interval,
                                 [](double z) { return 10 * (600 - z); });
        };
        const auto sheet = [](double height) {
            return meshOf({{300, 300}, {500, 400}}, 50, [=](Point) { return height; }, testOrigin);
        };
        const QByteArray entities = dxfContours(contours(510, 10), "CONTOUR_MAJOR") +
                                    dxfContours(contours(515, 10), "CONTOUR_MINOR") +
                                    dxfFaces(sheet(420), "ORE_ZONE") + dxfFaces(sheet(0), "TITLE_BLOCK");
        m_ui.window().document().undoStack().setClean();
        m_ui.restart();
        m_ui.drop({m_files.write("site plan.dxf", dxfOf(entities)), m_files.smallProject().collars.path});
        m_ui.settle();
        m_ui.press("Options");
        saveDialog("layers");
    }

    void withAFleet()
    {
        m_ui.window().document().undoStack().setClean();
        m_ui.window().openFiles({m_files.copyOf("sample_projects/fleet") + "/fleet.rigroute"});
        m_ui.run();
        m_ui.press("Fleet");
        saveDialog("fleet");
        m_ui.menu("How many rigs");
        m_ui.press("Compare");
        saveDialog("sizes");
        m_ui.showTab("Schedule");
        m_ui.find<QSlider>("Day shown").setValue(40);
        save("schedule");

        m_ui.press("Plan again");
        m_ui.find<QCheckBox>("As planned").click();
        m_ui.find<QListWidget>("Rigs that go on").item(2)->setCheckState(Qt::Unchecked);
        m_ui.press("Plan the rest");
        save("again");
    }

    void withLimits()
    {
        const QString sample = m_files.copyOf("sample_projects/mountain");
        m_ui.window().document().undoStack().setClean();
        m_ui.restart();
        m_ui.drop({sample + "/dem.tif", sample + "/collars.csv"});
        m_ui.settle();
        const QString nests =
            m_files.write("nests.geojson", R"({"type": "FeatureCollection",
            "crs": {"type": "name", "properties": {"name": ")" +
                                               m_ui.document().inputs()->frame.crs().code().toUtf8() + R"("}},
            "features": [{"type": "Feature",
                "properties": {"name": "Nesting ground", "from": "1 Mar", "to": "31 May"},
                "geometry": {"type": "Polygon", "coordinates": [[[432200, 6901450], [432750, 6901400],
                    [432800, 6901950], [432300, 6902000], [432200, 6901450]]]}}]})");
        m_ui.document().edit({}, [&](DrillProject& project) {
            project.depot.id = "CAMP";
            project.calendar.start = {2027, 3, 1};
            project.balance = Balance::Finish;
            project.generations = 10;
            project.closureFiles = {nests};
            project.siteClosures = {{.first = {6, 21}, .last = {7, 4}}};
        });
        m_ui.run();
        m_ui.find<QSlider>("Day shown").setValue(45);
        save("dozers");

        m_ui.document().focus().showDay({});
        m_ui.document().edit({}, [](DrillProject& project) {
            project.closureFiles.clear();
            project.siteClosures.clear();
            project.roads.layout = RoadLayout::Shared;
        });
        m_ui.settle();
        m_ui.menu("Which holes fit");
        m_ui.find<QLineEdit>("Budget").setText("2500000");
        m_ui.press("Choose the holes");
        save("budget");
    }

    void withTheOtherPlanners()
    {
        const QString samples = RIGROUTE_SOURCE "/sample_projects";
        for (const QString name : {"tour", "rounds", "haulage"}) {
            m_ui.window().document().undoStack().setClean();
            m_ui.window().openFiles({fill("%1/%2/%2.rigroute", samples, name)});
            m_ui.run();
            save(name);
        }
    }

private:
    void inThreeDimensions()
    {
        auto& views = *m_ui.window().findChild<ViewTabs*>();
        views.choose(ViewTabs::Tab::Scene);
        m_ui.showTab("Profile");
        SceneView& view = views.scene();
        view.setCamera({.target = view.relief()->onGround(m_ui.document().result()->sites[10].at),
                        .bearing = -50,
                        .plunge = 15,
                        .range = 900,
                        .size = view.size()});
        save("window");

        m_ui.showTab("Earthworks");
        m_ui.find<QTableWidget>("Places to check").selectRow(1);
        save("cut");
        m_ui.press("Show totals");
        m_ui.document().focus().select({});
        views.choose(ViewTabs::Tab::Map);
    }

    /// Whether a view still waits for its full picture.
    bool isDrawing()
    {
        return std::ranges::any_of(
                   m_ui.window().findChildren<MapView*>(),
                   [](MapView* map) { return map->isVisible() && map->viewport().isDraft; }) ||
               std::ranges::any_of(m_ui.window().findChildren<SceneView*>(),
                                   [](SceneView* view) { return view->isVisible() && view->isDrawing(); });
    }

    void save(const QString& name, QWidget* widget = nullptr)
    {
        m_ui.settle();
        QTest::qWait(700);
        if (!QTest::qWaitFor([this] { return !isDrawing(); }, 60'000)) {
            throw Failure("The picture " + name + " is still not drawn");
        }
        (widget ? widget : &m_ui.window())->grab().save(m_folder.filePath(name + ".jpg"), nullptr, 82);
    }

    void saveDialog(const QString& name)
    {
        m_ui.settle();
        QWidget* dialog = QApplication::activeModalWidget();
        save(name, dialog);
        dialog->close();
    }

    QDir m_folder;
    Sandbox m_files;
    Driver m_ui;
};

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): a failure is to end the run
int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QApplication::setFont(QFont("DejaVu Sans", 9));
    Tour tour(QApplication::arguments());
    tour.fromFilesToExport();
    tour.withADrawing();
    tour.withAFleet();
    tour.withLimits();
    tour.withTheOtherPlanners();
}
