#include "charts/CurveChart.h"
#include "import/CollarModel.h"
#include "map/MapView.h"
#include "planners/drilling/charts/GanttChart.h"
#include "planners/drilling/details/HoleModel.h"
#include "planners/drilling/document/DrillRunner.h"
#include "planners/drilling/fleet/FleetModel.h"
#include "planners/drilling/schedule/Forecast.h"
#include "support/Checks.h"
#include "support/Driver.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

using BarKind = GanttRows::Bar::Kind;

const QDate firstDay(2027, 3, 1);

bool hasTab(Driver& ui, const QString& title)
{
    const auto& tabs = ui.find<QTabWidget>("Details");
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (tabs.tabText(tab) == title) {
            return tabs.isTabVisible(tab);
        }
    }
    return false;
}

/// What the Gantt chart shows when the mouse rests on its first bar of a kind.
QString tipOfFirst(GanttChart& chart, BarKind kind)
{
    const auto bar = std::ranges::find(chart.rows().bars, kind, &GanttRows::Bar::kind);
    if (bar == chart.rows().bars.end()) {
        return "(no such bar)";
    }
    const QPoint at = chart.rectOf(*bar).center().toPoint();
    QHelpEvent help(QEvent::ToolTip, at, chart.mapToGlobal(at));
    QApplication::sendEvent(&chart, &help);
    return QToolTip::text();
}

QStringList columnOf(const QTableWidget& table, int column)
{
    QStringList texts;
    for (int row = 0; row < table.rowCount(); ++row) {
        texts.append(table.item(row, column)->text());
    }
    return texts;
}

void enter(Driver& ui, const QString& field, const QString& text)
{
    auto& line = ui.find<QLineEdit>(field);
    line.setText(text);
    Q_EMIT line.editingFinished();
}

/// In the Holes tab.
QModelIndex cellOf(Driver& ui, const QString& id, int column)
{
    ui.showTab("Holes");
    const QAbstractItemModel& holes = *ui.find<QTableView>("Hole table").model();
    return holes.match(holes.index(0, 0), Qt::DisplayRole, id, 1, Qt::MatchExactly)
        .at(0)
        .siblingAtColumn(column);
}

bool setCell(Driver& ui, const QString& id, int column, const QString& text)
{
    const QModelIndex cell = cellOf(ui, id, column);
    const bool isTaken = ui.find<QTableView>("Hole table").model()->setData(cell, text);
    ui.settle();
    return isTaken;
}

} // namespace

class LimitsWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onlyANewProjectHasADozer()
    {
        Driver ui;
        const DrillProject small = campaign(5);
        ui.drop({small.terrain.paths[0], small.collars.path});
        ui.run();
        QCOMPARE(ui.find<GanttChart>("gantt").rows().names,
                 (QStringList{"Rig 1", "Rig 2", "Rig 3", "Dozer"}));
        QVERIFY(!hasTab(ui, "What fits"));

        // On the first evening the dozer is far from done with the design.
        const MapScene& scene = ui.find<MapView>("map").scene();
        QVERIFY(scene.unbuilt.empty());
        ui.find<QSlider>("Day shown").setValue(0);
        ui.settle();
        QVERIFY(!scene.unbuilt.empty() && scene.dozers.size() == 1);

        ui.open(small, m_files);
        ui.run();
        QCOMPARE(ui.find<GanttChart>("gantt").rows().names, (QStringList{"Rig 1", "Rig 2", "Road due"}));
        QVERIFY_THROWS_EXCEPTION(Failure, ui.find<QLabel>("holdUp"));
        ui.showTab("Costs");
        QCOMPARE(columnOf(ui.find<QTableWidget>("Costs"), 0),
                 (QStringList{"New road", "Pads", "Drilling", "Moves", "Rig days", "Total"}));
    }

    void aSlowDozerKeepsTheRigsWaitingAndIsPaidFor()
    {
        Driver ui;
        ui.open(campaign(), m_files);
        ui.press("Fleet");
        ui.type("Number of dozers", "1");
        ui.type("Most road", "5");
        QAbstractItemModel& rigs = *ui.find<QTableView>("Fleet table").model();
        QVERIFY(rigs.setData(rigs.index(0, FleetModel::Mobilisation), "7000"));
        ui.press("Close");
        ui.run();
        auto& chart = ui.find<GanttChart>("gantt");
        VERIFY_SAYS(tipOfFirst(chart, BarKind::Waiting), "Rig 1 waits", "for roads and pads");
        VERIFY_SAYS(tipOfFirst(chart, BarKind::Piece), "Road towards H", "of cut");
        VERIFY_SAYS(ui.find<QLabel>("holdUp").text(), "dozer");

        // 5 m an hour is at most 60 m a day.
        ui.find<QSlider>("Day shown").setValue(1);
        ui.settle();
        double built = 0;
        for (const Line& line : ui.find<MapView>("map").scene().built) {
            for (std::size_t end = 1; end < line.size(); ++end) {
                built += distance(line[end - 1], line[end]);
            }
        }
        QVERIFY2(built > 60 && built <= 120.01, qPrintable(QString::number(built)));

        ui.showTab("Costs");
        const auto& costs = ui.find<QTableWidget>("Costs");
        QCOMPARE(columnOf(costs, 0).sliced(4),
                 (QStringList{"Rig days", "Standby days", "Mobilisation", "Dozer days", "Total"}));
        QCOMPARE(costs.item(6, 2)->text(), "$7,000");
        double sum = 0;
        for (QString cost : columnOf(costs, 2).first(costs.rowCount() - 1)) {
            sum += cost.remove('$').remove(',').toDouble();
        }
        VERIFY_NEAR(sum, ui.document().view()->figures.costs.total(), 5);
    }

    void fleetSizesVaryTheDozersToo()
    {
        Driver ui;
        DrillProject project = campaign();
        project.dozers = {.count = 1, .metresPerHour = 5};
        ui.open(project, m_files);
        ui.menu("How many rigs");
        ui.find<QSpinBox>("Most rigs").setValue(2);
        ui.find<QSpinBox>("Most dozers").setValue(2);
        ui.press("Compare");
        ui.settle();
        auto& table = ui.find<QTableWidget>("Fleet sizes");
        QCOMPARE(columnOf(table, 0),
                 (QStringList{"1 rig, 1 dozer", "2 rigs, 1 dozer", "1 rig, 2 dozers", "2 rigs, 2 dozers"}));
        QCOMPARE(table.currentRow(), 1);
        table.selectRow(3);
        ui.press("Use this fleet");
        QVERIFY(!ui.document().isStale());
        ui.showTab("Schedule");
        QCOMPARE(ui.find<GanttChart>("gantt").rows().names,
                 (QStringList{"Rig 1", "Rig 2", "Dozer 1", "Dozer 2"}));
    }

    void datesAndOrderAreTypedInTheHolesTab()
    {
        Driver ui;
        ui.open(campaign(), m_files);
        QVERIFY(!setCell(ui, "H1", HoleModel::NotBefore, "03/04/2027"));
        VERIFY_SAYS(ui.find<QLabel>("holeMessage").text(), "not a date with one meaning");
        QVERIFY(setCell(ui, "H1", HoleModel::NotBefore, "1 Jun 2027"));
        QVERIFY(setCell(ui, "H2", HoleModel::After, "H1"));
        QCOMPARE(cellOf(ui, "H1", HoleModel::NotBefore).data(Qt::EditRole), "2027-06-01");
        QVERIFY(ui.find<QTableView>("Hole table").isColumnHidden(HoleModel::Value));
        ui.run();
        const PlanView& plan = *ui.document().view();
        QVERIFY(plan.legTo("H1")->starts.date() >= QDate(2027, 6, 1));
        QVERIFY(plan.legTo("H2")->starts >= plan.legTo("H1")->ends);
        QVERIFY(ui.document().warnings().isEmpty());
    }

    void aDateThatIsMissedIsAWarningUntilTheRigsAreFastEnough()
    {
        Driver ui;
        DrillProject project = campaign();
        // No hole is under 100 m deep, and a rig drills 60 m a day.
        project.collars.editOf("H3").values[Role::NotAfter] = "2027-03-01";
        ui.open(project, m_files);
        ui.run();
        QVERIFY(ui.document().view()->isLate(*ui.document().view()->legTo("H3")));
        VERIFY_SAYS(ui.find<QTextEdit>("messages").toPlainText(), ui.document().view()->missedDates.at(0),
                    "H3");

        ui.document().edit({}, [](DrillProject& own) {
            own.rigNamed("Rig 1").metresPerShift = own.rigNamed("Rig 2").metresPerShift = 2000;
        });
        ui.run();
        QCOMPARE(ui.document().warnings(), QStringList());
    }

    void aHoleThatIsRenamedIsStillFollowed()
    {
        Driver ui;
        DrillProject project = campaign(12);
        project.collars.editOf("H2").values[Role::After] = "h1, H11";
        ui.open(project, m_files);
        ui.press("Review");
        QAbstractItemModel& review = *ui.find<QTableView>("Collar table").model();
        QTRY_COMPARE(review.rowCount(), 13);
        QVERIFY(review.setData(review.index(1, CollarModel::firstFileColumn), "North"));
        ui.press("OK");
        ui.settle();
        QCOMPARE(ui.document().inputs()->collars->rowNamed("H2")->after, "North, H11");
        QCOMPARE(ui.document().obstacle(), "");
    }

    void theReviewTakesAnyColumnForADate()
    {
        Driver ui;
        DrillProject project = campaign();
        project.collars.path =
            m_files.write("thaw.csv", "hole,x,y,depth,thaw\nCAMP,500200,4000200,0,\n"
                                      "A,500400,4000400,100,2027-05-01\nB,500600,4000400,100,\n");
        ui.open(project, m_files);
        ui.press("Review");
        ui.settle();
        ui.press("Dates, order and value");
        ui.find<QComboBox>("Not before").setCurrentText("thaw");
        ui.press("Close");
        ui.press("OK");
        QCOMPARE(cellOf(ui, "A", HoleModel::NotBefore).data(), "1 May 2027");
    }

    void closuresAreSetWithTheDatesAndDrawn()
    {
        Driver ui;
        ui.open(campaign(), m_files);
        ui.press("Dates");
        enter(ui, "Whole site", "the wet");
        VERIFY_SAYS(ui.find<QLabel>("closureMessage").text(), "the wet");
        QVERIFY(ui.document().project().siteClosures.empty());
        enter(ui, "Whole site", "03-08..03-14; 15 Nov to 31 Jan");
        QCOMPARE(ui.find<QLineEdit>("Whole site").text(), "8 Mar to 14 Mar; 15 Nov to 31 Jan");
        ui.willChoose(m_files.write("nests.geojson", R"({"type": "FeatureCollection",
            "crs": {"type": "name", "properties": {"name": "EPSG:32611"}},
            "features": [{"type": "Feature", "properties": {"name": "Nests", "from": "1 Mar", "to": "5 Mar"},
            "geometry": {"type": "Polygon", "coordinates": [[[500700, 4000700], [501100, 4000700],
            [501100, 4001100], [500700, 4001100], [500700, 4000700]]]}}]})"));
        ui.press("Add");
        ui.settle();
        QCOMPARE(ui.find<QLabel>("closuresRead").text(), "Nests, 1 Mar to 5 Mar");
        ui.press("Close");
        const MapScene& scene = ui.find<MapView>("map").scene();
        QCOMPARE(scene.closures.size(), 1);

        ui.run();
        const GanttRows& rows = ui.find<GanttChart>("gantt").rows();
        QCOMPARE(rows.names.last(), "Closed");
        std::map<QString, double> days;
        for (const GanttRows::Bar& bar : rows.bars) {
            if (bar.closure) {
                days[bar.label] = bar.to - bar.from;
            }
        }
        QVERIFY((days == std::map<QString, double>{{"Nests", 5}, {"Whole site", 7}}));
        ui.find<QSlider>("Day shown").setValue(5);
        ui.settle();
        QVERIFY(scene.closures.empty());
    }

    void aBudgetLeavesHolesOutUntilItIsLifted()
    {
        Driver ui;
        ui.open(campaign(), m_files);
        ui.run();
        const double budget = std::round(0.6 * ui.document().view()->figures.costs.total());
        QStringList stages;
        Runner& runner = ui.window().runner();
        connect(&runner, &Runner::stateChanged, &ui, [&] { stages.append(runner.stage()); });
        ui.menu("Which holes fit");
        enter(ui, "Budget", "plenty");
        QVERIFY(!ui.find<QPushButton>("Choose the holes").isEnabled());
        enter(ui, "Budget", figure(budget));
        ui.press("Choose the holes");
        ui.settle();
        QVERIFY(stages.contains("Choosing holes"));
        QVERIFY(ui.document().view()->figures.costs.total() <= budget);

        const QStringList leftOut = columnOf(ui.find<QTableWidget>("Left-out holes"), 0);
        QVERIFY(!leftOut.isEmpty());
        VERIFY_SAYS(ui.find<QLabel>("fitSummary").text(), fill("%1 of 8 holes fit", 8 - leftOut.size()));
        const auto& chart = dynamic_cast<CurveChart&>(ui.find<QWidget>("Value against the limit"));
        QCOMPARE(chart.curve().limit, budget / 1000);
        QCOMPARE(chart.curve().marks.at(0).at.y(), 8 - leftOut.size());
        const MapScene& scene = ui.find<MapView>("map").scene();
        QCOMPARE(scene.holes.size(), 8);
        for (const MapScene::Hole& hole : scene.holes) {
            QCOMPARE(hole.isLeftOut, leftOut.contains(hole.id));
            QCOMPARE(hole.details.contains("It would add"), hole.isLeftOut);
            QCOMPARE(hole.route == MapScene::noRoute, hole.isLeftOut);
        }
        QCOMPARE(cellOf(ui, leftOut[0], HoleModel::DrilledBy).data(), "Left out");
        VERIFY_SAYS(cellOf(ui, leftOut[0], HoleModel::WouldAdd).data().toString(), "$", " ha");

        // An edit by hand keeps the choice of holes.
        const PlanView& plan = *ui.document().view();
        dynamic_cast<DrillRunner&>(runner).moveInPlan(plan.siteOf(plan.legs[0]).id,
                                                      1 - plan.legs[0].visit.rig, 0);
        ui.settle();
        QVERIFY(ui.document().result()->edited && hasTab(ui, "What fits"));

        ui.menu("Which holes fit");
        enter(ui, "Budget", "");
        ui.press("Choose the holes");
        ui.settle();
        QCOMPARE(ui.document().result()->holes().size(), 8);
        QVERIFY(!hasTab(ui, "What fits"));
    }

    void fiveAcresAreOneClickAndAColumnGivesTheValues()
    {
        Driver ui;
        ui.open(campaign(20), m_files);
        ui.menu("Which holes fit");
        ui.press("US notice: 5 acres");
        ui.find<QComboBox>("A hole's value").setCurrentText("In the column depth");
        ui.press("Choose the holes");
        ui.settle();
        ui.settle();
        VERIFY_NEAR(ui.document().project().allowance.hectares.value(), 2.0234, 1e-4);
        const PlanView& plan = *ui.document().view();
        QVERIFY(plan.figures.earthworks.hectares() <= 2.0235);
        VERIFY_NEAR(plan.result->selection->chosen.value,
                    plan.figures.rigs[0].drilled + plan.figures.rigs[1].drilled, 0.01);
        QCOMPARE(cellOf(ui, "H1", HoleModel::Value).data(), cellOf(ui, "H1", HoleModel::Depth).data());

        ui.menu("Which holes fit");
        QCOMPARE(ui.find<QLineEdit>("Permit area").text() + ' ' +
                     ui.find<QComboBox>("Unit of area").currentText(),
                 "5 acres");
    }

    void theForecastFollowsTheSpread()
    {
        Driver ui;
        ui.open(campaign(), m_files);
        ui.run();
        auto& table = *ui.window().findChild<QTableWidget*>("Forecast");
        QTest::qWait(500);
        QCOMPARE(table.rowCount(), 0);

        ui.showTab("Forecast");
        QTRY_VERIFY(table.isEnabled());
        QCOMPARE(columnOf(table, 0), (QStringList{"As planned", "P50", "P90"}));
        const QDate planned = ui.document().view()->figures.end.date();
        QVERIFY(QLocale::c().toDate(table.item(2, 1)->text(), "d MMM yyyy") > planned);
        VERIFY_SAYS(ui.find<QLabel>("forecastNote").text(), spreadText({}).left(30));

        // With no spread, every run is the plan itself.
        ui.press("Spread");
        ui.type("From hole to hole", "0");
        ui.type("Of the whole campaign", "0");
        QVERIFY(!table.isEnabled());
        QTRY_VERIFY(table.isEnabled());
        QCOMPARE(columnOf(table, 1), QStringList(3, dayText(planned)));
        QVERIFY(!ui.document().isStale());
    }

    void planningAgainOffersTheRatesThatFinishedHolesShow()
    {
        Driver ui;
        ui.open(campaign(), m_files);
        ui.run();
        ui.press("Plan again");
        QVERIFY_THROWS_EXCEPTION(Failure, ui.find<QCheckBox>("Use these rates"));
        QApplication::activeModalWidget()->close();

        // The first rig's first two holes took twice as long as planned.
        const auto plan = ui.document().view();
        ui.document().edit({}, [&](DrillProject& project) {
            for (const PlanView::Leg& leg : plan->legsOf(0).first(2)) {
                const auto twice = [](const QDateTime& time) {
                    return firstDay.addDays(2 * firstDay.daysTo(time.date())).toString(Qt::ISODate);
                };
                project.collars.editOf(plan->siteOf(leg).id).values = {{Role::Status, "done"},
                                                                       {Role::Started, twice(leg.starts)},
                                                                       {Role::Finished, twice(leg.ends)}};
            }
        });
        ui.settle();
        ui.press("Plan again");
        VERIFY_SAYS(ui.find<QLabel>("observedRates").text(), "Rig 1: ", "over 2 holes", "planned 60 m");
        ui.find<QCheckBox>("Use these rates").click();
        ui.press("Plan the rest");
        ui.settle();
        QVERIFY(!ui.document().isStale());
        VERIFY_NEAR(ui.document().view()->rigs[0].metresPerShift.value(), 30, 6);
    }

private:
    DrillProject campaign(int holes = 8) const
    {
        DrillProject project = m_files.smallProject(holes);
        project.calendar.start = firstDay;
        return project;
    }

    Sandbox m_files;
};

QTEST_MAIN(LimitsWindowTest)
#include "LimitsWindowTest.moc"
