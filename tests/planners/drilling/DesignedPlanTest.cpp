#include "base/Collect.h"
#include "files/StoredDesign.h"
#include "inputs/MapEdits.h"
#include "planners/drilling/CollarMoves.h"
#include "planners/drilling/DesignNotes.h"
#include "planners/drilling/export/DesignSheets.h"
#include "planners/drilling/planning/DrillPlanner.h"
#include "planners/drilling/schedule/Disturbance.h"
#include "planners/drilling/schedule/Replanning.h"
#include "project/ProjectFile.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <QXmlStreamReader>
#include <QtMath>

#include <gdal_priv.h>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

/// What a CAD program would take from a LandXML file, with x east and y north.
struct ReadLandXml {
    struct Element {
        QString kind;
        QString rotation;
        double radius = 0;
        double length = 0;
        QMap<QString, Point> points;
    };
    struct Alignment {
        double length = 0;
        std::vector<Element> elements;
        Line profile;
    };

    explicit ReadLandXml(const QString& path)
    {
        QXmlStreamReader xml(contentsOf(path));
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement) {
                read(xml);
            }
        }
        isWellFormed = !xml.hasError();
    }

    void read(QXmlStreamReader& xml)
    {
        const QString name = xml.name().toString();
        const QXmlStreamAttributes attributes = xml.attributes();
        const auto numbers = [&] {
            return collect(xml.readElementText().split(' '),
                           [](const QString& word) { return word.toDouble(); });
        };
        if (name == "Metric" || name == "Imperial") {
            unit = attributes.value("linearUnit").toString();
        } else if (name == "Alignment") {
            alignments.push_back({attributes.value("length").toDouble()});
        } else if (name == "Line" || name == "Curve") {
            alignments.back().elements.push_back({name, attributes.value("rot").toString(),
                                                  attributes.value("radius").toDouble(),
                                                  attributes.value("length").toDouble()});
        } else if (name == "Start" || name == "Center" || name == "End") {
            const std::vector<double> at = numbers();
            alignments.back().elements.back().points[name] = {at.at(1), at.at(0)};
        } else if (name == "PVI") {
            const std::vector<double> at = numbers();
            alignments.back().profile.push_back({at.at(0), at.at(1)});
        } else if (name == "P") {
            const std::vector<double> at = numbers();
            points[attributes.value("id").toDouble()] = {{at.at(1), at.at(0)}, at.at(2)};
        } else if (name == "F") {
            faces.push_back(collect(numbers(), [&](double id) { return points.at(id); }));
        }
    }

    bool isWellFormed = false;
    QString unit;
    std::vector<Alignment> alignments;
    std::map<double, RoadPoint> points;
    std::vector<std::vector<RoadPoint>> faces;
};

Routes chosenOf(PlanEvaluator& evaluator, const DrillProject& project)
{
    return evaluator.result().plan(evaluator.ranked(project.choice).chosen.value()).solution;
}

PlanFigures figuresOf(const DrillProject& project)
{
    PlanEvaluator evaluator(project, project.result);
    return evaluator.figures(chosenOf(evaluator, project));
}

} // namespace

class DesignedPlanTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_project = m_files.smallProject(6);
        m_project.roads.layout = RoadLayout::Designed;
        m_project.calendar.start = {2027, 3, 1};
        m_project.deliverables.formats = Deliverables::everyFormat();
        m_project = withResult(m_project);
        m_out = exported(m_project, "out");
    }

    void theLayersAddUpToTheFigures()
    {
        const PlanFigures figures = figuresOf(m_project);
        const ReadLayer roads = ReadLayer::from(m_out + "/roads.shp");
        const ReadLayer pads = ReadLayer::from(m_out + "/pads.shp");
        QVERIFY(!figures.isEstimate && figures.works.steepLength == 0 && figures.earthworks.cut > 1000);
        VERIFY_NEAR(roads.length(), figures.works.newLength, 0.01);
        VERIFY_NEAR(roads.sum("cut_m3") + pads.sum("cut_m3"), figures.earthworks.cut, 0.1);
        VERIFY_NEAR(roads.sum("fill_m3") + pads.sum("fill_m3"), figures.earthworks.fill, 0.1);
        VERIFY_NEAR(figures.costs.road + figures.costs.earth,
                    5 * roads.length() + 3 * figures.earthworks.earth(), 0.1);
        VERIFY_NEAR(ReadLayer::from(m_out + "/routes.shp").length(), figures.distance, 0.2);
        const auto pieces = static_cast<double>(roads.features.size() + pads.features.size());
        QCOMPARE(roads.sum("piece") + pads.sum("piece"), pieces * (pieces + 1) / 2);
        for (const ReadLayer::Feature& pad : pads.features) {
            VERIFY_NEAR(pad.area, pad.fields["kind"] == "drill" ? 400 : 144, 0.01);
        }
        double area = 0;
        for (const ReadLayer::Feature& part : ReadLayer::from(m_out + "/footprint.shp").features) {
            QVERIFY(part.isValid);
            area += part.area;
        }
        VERIFY_NEAR(area / figures.earthworks.area, 1, 0.02);
    }

    void aShapefileKeepsTheHoleOfADrapedPolygon()
    {
        const auto square = [](double from, double to) {
            return std::vector<RoadPoint>{
                {{from, from}, 1}, {{to, from}, 5}, {{to, to}, 2}, {{from, to}, 9}, {{from, from}, 1}};
        };
        ExportSet files({}, {});
        files.addLayers("ring.shp", ExportFormat::Shapefile,
                        {{.name = "ring",
                          .shape = Layer::Shape::Areas,
                          .features = {{.points = square(0, 10), .holes = {square(4, 6)}}}}});
        files.writeTo(m_files.path("ring"), {});
        QCOMPARE(ReadLayer::from(m_files.path("ring/ring.shp")).features.at(0).area, 96);
    }

    void everyFormatHasThePadsAndTheFootprint()
    {
        const std::size_t count = design().pads.size();
        QCOMPARE(ReadLayer::from(m_out + "/plan.gpkg", "pads").features.size(), count);
        QCOMPARE(ReadLayer::from(m_out + "/plan.kml", "pads").features.size(), count);
        const auto countOf = [](const ReadLayer& layer, const char* field, const char* start) {
            return std::ranges::count_if(layer.features, [&](const ReadLayer::Feature& feature) {
                return feature.fields[field].toString().startsWith(start);
            });
        };
        const ReadLayer drawing = ReadLayer::from(m_out + "/plan.dxf");
        QCOMPARE(countOf(drawing, "Layer", "PADS"), count);
        QVERIFY(countOf(drawing, "Layer", "FOOTPRINT") > 0);
        QCOMPARE(countOf(ReadLayer::from(m_out + "/dozer.gpx", "tracks"), "name", "Pad "), count);
    }

    void theGeoTiffDiffersFromTheDemByTheCutAndFill()
    {
        const GDALDatasetUniquePtr raster(
            GDALDataset::Open(QString(m_out + "/surface.tif").toUtf8(), GDAL_OF_RASTER));
        std::array<double, 6> place{};
        raster->GetGeoTransform(place.data());
        const int columns = raster->GetRasterXSize();
        const int rows = raster->GetRasterYSize();
        std::vector<float> heights(static_cast<std::size_t>(columns) * rows);
        QCOMPARE(raster->GetRasterBand(1)->RasterIO(GF_Read, 0, 0, columns, rows, heights.data(), columns,
                                                    rows, GDT_Float32, 0, 0),
                 CE_None);
        const Inputs inputs = Inputs::of(m_project, {});
        Quantities found;
        for (int cell = 0; cell < columns * rows; ++cell) {
            const auto [row, column] = std::div(cell, columns);
            const double change =
                heights[cell] - inputs.ground->terrain.heightAt({place[0] + (column + 0.5) * place[1],
                                                                 place[3] + (row + 0.5) * place[5]});
            found += std::abs(change) > 0.001 ? Quantities{std::max(0.0, -change), std::max(0.0, change)}
                                              : Quantities();
        }
        VERIFY_NEAR(found.cut / design().total().cut, 1, 0.01);
        VERIFY_NEAR(found.fill / design().total().fill, 1, 0.01);
    }

    void landXmlReadsBackAsTheSameRoadsAndSurface()
    {
        const ReadLandXml read(m_out + "/roads.xml");
        QVERIFY(read.isWellFormed && read.unit == "meter");
        QCOMPARE(read.alignments.size(), design().roads.size());
        for (const ReadLayer::Feature& road : ReadLayer::from(m_out + "/roads.shp").features) {
            const ReadLandXml::Alignment& alignment = read.alignments[road.fields["piece"].toInt() - 1];
            VERIFY_NEAR(alignment.length / lengthOf(road.line.line()), 1, 0.001);
            VERIFY_NEAR(alignment.profile.back().x, alignment.length, 1e-5);
            VERIFY_NEAR(alignment.profile.back().y, road.line.points.back().z, 0.001);
            Point here = road.line.points.front().at;
            std::optional<Point> heading;
            double length = 0;
            for (const auto& [kind, rotation, radius, own, points] : alignment.elements) {
                VERIFY_NEAR(distance(points["Start"], here), 0, 0.001);
                Point entering = points["End"] - points["Start"];
                Point leaving = entering;
                if (kind == "Curve") {
                    QVERIFY(radius >= 9.99);
                    VERIFY_NEAR(distance(points["Center"], points["End"]), radius, 0.001);
                    entering = leftOf(points["Start"] - points["Center"]) * (rotation == "ccw" ? 1 : -1);
                    leaving = leftOf(points["End"] - points["Center"]) * (rotation == "ccw" ? 1 : -1);
                    VERIFY_NEAR(radius * std::abs(turnBetween(entering, leaving)), own, 0.002);
                }
                VERIFY_NEAR(turnDegrees(heading.value_or(entering), entering), 0, own > 0.01 ? 0.05 : 2);
                heading = own > 0.01 ? std::optional(leaving) : heading;
                here = points["End"];
                length += own;
            }
            VERIFY_NEAR(length, alignment.length, 0.001);
            VERIFY_NEAR(distance(here, road.line.points.back().at), 0, 0.001);
        }
        double raised = 0;
        for (const std::vector<RoadPoint>& face : read.faces) {
            const double area = cross(face[1].at - face[0].at, face[2].at - face[0].at) / 2;
            QVERIFY(area > 0);
            for (const RoadPoint& corner : face) {
                raised += area / 3 * std::abs(corner.z - design().ground.heightAt(corner.at));
            }
        }
        VERIFY_NEAR(raised / design().total().earth(), 1, 0.01);
    }

    void landXmlInFeetSaysSo()
    {
        DrillProject project = m_project;
        project.deliverables = {{ExportFormat::LandXml}, "EPSG:2228"};
        const ReadLandXml read(exported(project, "feet") + "/roads.xml");
        QCOMPARE(read.unit, "USSurveyFoot");
        const Alignment& first = design().roads[0].alignment;
        VERIFY_NEAR(read.alignments[0].length * 0.3048 / first.planLength(), 1, 0.002);
        VERIFY_NEAR(read.alignments[0].profile[0].y * 1200 / 3937, first.profile[0].y, 0.001);
    }

    void thePermitTablesAddUpInBothUnits()
    {
        PlanEvaluator evaluator(m_project, m_project.result);
        const Routes plan = chosenOf(evaluator, m_project);
        const Sheet metric = permitSheets(evaluator, plan, UnitSystem::Metric).front();
        const Sheet imperial = permitSheets(evaluator, plan, UnitSystem::Imperial).front();
        const double hectares = design().total().hectares();
        VERIFY_NEAR(metric.rows.last()[metric.headers.indexOf("Area, ha")].toDouble(), hectares, 0.001);
        VERIFY_NEAR(imperial.rows.last()[imperial.headers.indexOf("Area, acres")].toDouble(),
                    hectares * 2.47105, 0.001);
        QCOMPARE(ReadLayer::from(m_out + "/permit.xlsx", "pads").features.size() >= 4, true);
        VERIFY_SAYS(permitWarning(1.95, false), "5 acres");
        QVERIFY(permitWarning(1.6, false).isEmpty() && !permitWarning(1.6, true).isEmpty());
    }

    void aStoredDesignStandsAloneAndIsNotMadeAgain()
    {
        saveProject(m_project, m_files.path("stored"));
        DrillProject saved = loadCampaign(m_files.path("stored"));
        QCOMPARE(designToJson(*saved.result->design()), designToJson(design()));
        const QString again = exported(saved, "again");
        for (const QString name :
             {"/roads.shp", "/routes.shp", "/pads.shp", "/footprint.shp", "/surface.tif"}) {
            QCOMPARE(contentsOf(again + name), contentsOf(m_out + name));
        }
        saved.rigs = 3;
        QCOMPARE(planned(saved)->design(), saved.result->design());
        saved.rigs = 2;
        const Inputs inputs = Inputs::of(saved, {});
        QCOMPARE(saved.check(inputs).key, saved.result->key);
        saved.prices.earth = 6;
        QVERIFY(saved.check(inputs).key != saved.result->key);
    }

    void aDamagedDesignIsRefused()
    {
        const QByteArray bytes = projectBytes(m_project, m_files.path("damaged"));
        for (const auto& [from, to] : {std::pair{R"("to_pad": 1)", R"("to_pad": 999)"},
                                       {R"("half_side_m": 10)", R"("half_side_m": 1e9)"},
                                       {R"("tangent_m": 0)", R"("tangent_m": 1000)"},
                                       {R"("collar": true)", R"("collar": false)"}}) {
            const QByteArray damaged = QByteArray(bytes).replace(from, to);
            VERIFY_SAYS(thrownBy<InputError>([&] { ProjectFile::parse(damaged, m_files.path("damaged")); }),
                        "damaged cannot be opened", "result.design");
        }
    }

    void planningAgainKeepsTheDesignLessWhatIsBuilt()
    {
        DrillProject project = m_project;
        for (int round = 0; round < 2; ++round) {
            PlanEvaluator evaluator(project, project.result);
            const Routes plan = chosenOf(evaluator, project);
            const Route& route = plan[0].size() > plan[1].size() ? plan[0] : plan[1];
            const PlanFigures before = evaluator.figures(plan);
            mark(project, *Inputs::of(project, {}).collars, project.result->idsOf({route[0]}), Role::Status,
                 "done");
            saveProject(withResult(resumed(project, Inputs::of(project, {}))), m_files.path("resumed"));
            project = loadCampaign(m_files.path("resumed"));

            const PlanFigures after = figuresOf(project);
            QVERIFY(after.works.newLength <= before.works.newLength && after.pads <= before.pads);
            QVERIFY(after.earthworks.area < design().total().area - 400);
            for (const DesignedRoad& road : project.result->design()->roads) {
                QCOMPARE(std::ranges::count(design().roads, road.alignment, &DesignedRoad::alignment), 1);
            }
            VERIFY_NEAR(ReadLayer::from(exported(project, fill("resumed%1", round)) + "/roads.shp").length(),
                        after.works.newLength, 0.01);
        }
    }

    void aMovedCollarIsAimedAtItsPlannedToe()
    {
        // A vertical hole of 40 m, drilled from 30 m east of it, is the long side of a 3-4-5 triangle.
        const Aim aim = aimAtToe({-90, 0, 40}, {30, 0}, 0);
        VERIFY_NEAR(aim.dip, -53.1301, 1e-4);
        VERIFY_NEAR(aim.azimuth, 270, 1e-9);
        VERIFY_NEAR(aim.depth, 50, 1e-9);

        const Sandbox files;
        DrillProject project;
        project.terrain.paths = {
            files.writeRaster("dem.tif", [](Point at) { return 100 + 0.5 * std::max(0.0, at.y - 605); })};
        project.collars.path = files.write(
            "holes.csv", "id;x;y;depth;Az;Dip\nCAMP;500300;4000500;0;;\nA;500600;4000625;200;30;-60,0\n");
        project.rigs = 1;
        project.roads.layout = RoadLayout::Designed;
        project.collarTolerance = 25;
        const ReadLayer::Feature hole =
            ReadLayer::from(exported(withResult(project), "moved") + "/holes.shp").features.at(0);
        const RoadPoint collar = hole.line.points[0];
        const auto field = [&](const char* name) { return hole.fields[name].toDouble(); };
        VERIFY_NEAR(field("moved_m"), distance(collar.at, testOrigin + Point{600, 625}), 0.01);
        QVERIFY(field("moved_m") > 20 && field("moved_m") <= 25);
        const double dip = qDegreesToRadians(field("dip"));
        const double azimuth = qDegreesToRadians(field("azimuth"));
        const Point toe = collar.at - testOrigin +
                          Point{std::sin(azimuth), std::cos(azimuth)} * (field("to_toe_m") * std::cos(dip));
        VERIFY_NEAR(distance(toe, {650, 625 + 50 * std::sqrt(3)}), 0, 0.01);
        VERIFY_NEAR(collar.z + field("to_toe_m") * std::sin(dip), 110 - 100 * std::sqrt(3), 0.01);

        project.collars.path =
            files.write("holes.csv", "id;x;y;depth;Az;Dip\nCAMP;500300;4000500;0;;\nA;500600;4000625;200;30;("
                                     "60)\nB;500800;4000625;200;NE;60\n");
        project = withResult(project);
        QCOMPARE(project.result->sites[1].dip, -60);
        VERIFY_SAYS(project.check(Inputs::of(project, {})).warnings.join(' '),
                    "holes.csv has no dip and azimuth in degrees for B,");
    }

    void otherLayoutsAreEstimatedFromTheSideSlope()
    {
        const Sandbox files;
        DrillProject project;
        project.terrain.paths = {files.writeRaster("dem.tif", [](Point at) { return 0.3 * at.y; })};
        project.collars.path = files.write("holes.csv", collarCsv({"CAMP 105 605 0", "A 1105 605 100"}));
        project.rigs = 1;
        project.formation.roadWidth = 4;
        project = withResult(project);
        // At the least earth, a balanced road on 30% moves a little under 1.93 cubic metres in a metre, and
        // is 6.45 m wide. The pad takes about 1,130 cubic metres and 816 square metres.
        const PlanFigures figures = figuresOf(project);
        QVERIFY(figures.isEstimate);
        VERIFY_NEAR(figures.earthworks.earth(), 1920 + 1130, 30);
        VERIFY_NEAR(figures.earthworks.area, 6450 + 816, 100);
        PlanEvaluator evaluator(project, project.result);
        VERIFY_NEAR(Disturbance::of(evaluator, {{1}}).roads[0].amount, 1000, 0.01);

        saveProject(project, files.path("stored"));
        QVERIFY(figuresOf(loadCampaign(files.path("stored"))).earthworks == figures.earthworks);
    }

    void aResultOfFormat2TakesItsSlopesFromTheDem()
    {
        DrillProject project =
            loadCampaign(m_files.copyOf("tests/fixtures/version_1") + "/campaign.rigroute");
        const double bare = figuresOf(project).earthworks.area;
        project.result = withTerrain(project.result, Inputs::of(project, {}));
        QVERIFY(figuresOf(project).earthworks.area > bare && figuresOf(project).earthworks.cut > 0);
    }

    void theLeaseIsKeptOrItsFaultIsNamed()
    {
        const Sandbox files;
        DrillProject project;
        project.terrain.paths = {files.writeRaster("dem.tif", level)};
        project.collars.path = files.write("holes.csv", collarCsv({"CAMP 200 200 0", "A 900 900 100"}));
        project.rigs = 1;
        const QString south = "POLYGON((100 100,1000 100,1000 300,100 300,100 100))";
        project.constraints.lease = {files.writeShapes(
            "both.geojson", {south, "LINESTRING(800 300,1000 300,1000 1000,800 1000,800 300)"})};
        for (const RoadLayout layout : {RoadLayout::Direct, RoadLayout::Designed}) {
            project.roads.layout = layout;
            VERIFY_NEAR(figuresOf(withResult(project)).distance / 2, 2 * std::hypot(600, 100) + 25, 25);
        }
        project.constraints.lease = {files.writeShapes("south.geojson", {south})};
        VERIFY_SAYS(refusalOf(project), "A", "outside the lease");
        project.constraints.lease = {
            files.writeShapes("north.geojson", {"POLYGON((800 800,1000 800,1000 1000,800 1000,800 800))"})};
        VERIFY_SAYS(refusalOf(project), "leaves the lease");
        project.constraints.lease = {
            files.writeShapes("far.geojson", {"POLYGON((8000 8000,9000 8000,9000 9000,8000 8000))"})};
        VERIFY_SAYS(refusalOf(project), "far.geojson", "no area near the holes");
    }

    void anUnmetRuleAndACoarseDemAreWarnedOf()
    {
        const Sandbox files;
        DrillProject project;
        project.terrain.paths = {files.writeRaster(
            "dem.tif", level,
            {.geotransform = {testOrigin.x, 30, 0, testOrigin.y + 1200, 0, -30}, .columns = 40, .rows = 40})};
        project.collars.path = files.write("holes.csv", collarCsv({"CAMP 200 200 0", "A 600 200 100"}));
        project.constraints.noGo = {
            files.writeShapes("no-go.geojson", {"POLYGON((601 100,700 100,700 300,601 300,601 100))"})};
        project.rigs = 1;
        project.roads.layout = RoadLayout::Designed;
        project = withResult(project);
        VERIFY_SAYS(project.check(Inputs::of(project, {})).warnings.join('\n'), "no-go area, near A at 50060",
                    "--collar-tolerance", "Cells of 30 m are too coarse");
    }

private:
    const Design& design() const { return *m_project.result->design(); }

    QString exported(const DrillProject& project, const QString& folder) const
    {
        PlanEvaluator evaluator(project, project.result);
        exportPlan(m_files.path(folder), evaluator, project);
        return m_files.path(folder);
    }

    Sandbox m_files;
    DrillProject m_project;
    QString m_out;
};

QTEST_GUILESS_MAIN(DesignedPlanTest)
#include "DesignedPlanTest.moc"
