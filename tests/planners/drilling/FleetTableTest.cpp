#include "planners/drilling/fleet/FleetTable.h"

#include "collars/HoleMarks.h"
#include "support/Checks.h"
#include "tables/DelimitedText.h"
#include "tables/Records.h"

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

FleetTable fleetOf(const QByteArray& text, const Calendar& calendar = {})
{
    return FleetTable::read(parseDelimitedText(text, {}, "fleet.csv"), calendar);
}

} // namespace

class FleetTableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aContractorsSheetIsRead()
    {
        const FleetTable fleet = fleetOf("Fleet for 2027;;\n"
                                         "Rig;Rig type;Feet per day;Max depth (ft);Speed (mph);Set-up "
                                         "(min);Day rate;Rate per m;Available from;Start;Returns?;Crew\n"
                                         "Big Red;RC;1000;1500;2,5;90;$4.500,00;80;25/03/2027;YARD;No;Ann\n"
                                         "DD 7;Diamond;300;;;;;;01/04/2027;;yes;\n"
                                         "Total;;1300\n",
                                         {.shiftsPerDay = 2});
        QCOMPARE(fleet.rigs.size(), 2);
        const Rig& red = fleet.rigs[0];
        QCOMPARE((QStringList{red.name, red.type, red.start.id}), (QStringList{"Big Red", "RC", "YARD"}));
        QCOMPARE(*red.metresPerShift, 152.4);
        QCOMPARE(*red.depthCapacity, 457.2);
        QCOMPARE(*red.speed, 4.02336);
        QCOMPARE(*red.setUpHours, 1.5);
        QCOMPARE(*red.dayRate, 4500);
        QCOMPARE(*red.metrePrice, 80);
        QVERIFY(!red.returns && fleet.rigs[1].returns && !fleet.rigs[1].speed);
        QCOMPARE(fleet.rigs[1].available, QDate(2027, 4, 1));
        VERIFY_SAYS(fleet.warnings.join(' '), "\"Crew\"", "row 5");
    }

    void aRowOfUnitsBelongsToTheHeader()
    {
        const FleetTable fleet = fleetOf("Rig,Rate,Rate,Depth,Speed,Set-up\n"
                                         "text,ft/shift,$/day,(ft),mph,min\n"
                                         "M,100,3000,1000,10,30\n");
        QCOMPARE(fleet.rigs.size(), 1);
        QCOMPARE(fleet.warnings, QStringList());
        QCOMPARE(*fleet.rigs[0].metresPerShift, 30.48);
        QCOMPARE(*fleet.rigs[0].dayRate, 3000);
        QCOMPARE(*fleet.rigs[0].depthCapacity, 304.8);
        QCOMPARE(*fleet.rigs[0].speed, 16.09344);
        QCOMPARE(*fleet.rigs[0].setUpHours, 0.5);
        QCOMPARE(fleetOf("Rig,Speed\nM,-\nT,\n").rigs.size(), 2);
        QCOMPARE(fleetOf("Rig,Returns,In use\nA,✓,✓\nB,no,no\n").rigs.size(), 2);
    }

    void eachUsualHeaderFindsItsFigure()
    {
        const std::vector<std::pair<std::optional<double> Rig::*, QByteArrayList>> spellings{
            {&Rig::metresPerShift,
             {"metres_per_shift", "m/shift", "MetersPerShift", "m_per_shift", "Rate (m/shift)",
              "rate_m_per_shift", "Drilling rate", "Metres per shift (m)"}},
            {&Rig::depthCapacity, {"depth_capacity", "max_depth_m", "MaxDepth", "Capacity (m)"}},
            {&Rig::speed, {"speed", "travel_speed_kmh", "Travel speed (km/h)"}},
            {&Rig::setUpHours, {"setup_h", "Set-up hours per pad", "setup_hours"}},
            {&Rig::dayRate, {"day_rate", "DayRate", "Day rate ($/day)", "Cost per day", "Daily cost"}},
            {&Rig::metrePrice, {"price_per_m", "Cost per metre", "$/m", "Metre rate"}},
            {&Rig::mobilisation,
             {"mobilisation", "Mobilization ($)", "mob", "Mob/demob cost", "MobCost",
              "Cost of mobilisation"}},
            {&Rig::standbyRate,
             {"standby_rate", "Standby", "Stand-by day rate", "Standby cost per day", "Standby ($/day)"}}};
        for (const auto& [figure, headers] : spellings) {
            for (const QByteArray& header : headers) {
                QVERIFY2(fleetOf("name," + header + "\nA,7\n").rigs[0].*figure == 7, header);
            }
        }
    }

    void mobilisationAndStandbyAreNotTakenForOtherColumns()
    {
        const Rig rig =
            fleetOf("Rig,Mob cost,Demob cost,Standby cost ($/h),Day rate,Mobilisation date,Demob date\n"
                    "A,$6000,4000,100,3000,2027-03-01,2027-09-01\n",
                    {.shiftsPerDay = 2})
                .rigs[0];
        QCOMPARE(rig.mobilisation, 10'000);
        QCOMPARE(rig.standbyRate, 100 * Calendar{.shiftsPerDay = 2}.dayHours());
        QCOMPARE(rig.dayRate, 3000);
        QCOMPARE(rig.available, QDate(2027, 3, 1));

        for (const char* text :
             {"Rig,Mobilisation\nA,2027-03-01\n", "Rig,Mob cost per km\nA,4\n", "Rig,Mob days\nA,4\n",
              "Rig,Standby\nA,yes\n", "Rig,Standby %\nA,75\n", "Rig,Standby hours\nA,5\n"}) {
            const FleetTable fleet = fleetOf(text);
            QVERIFY2(fleet.rigs[0] == Rig{"A"} && fleet.warnings.size() == 1, text);
        }
        VERIFY_SAYS(thrownBy<InputError>([] { fleetOf("Rig,mob\nA,-5\n"); }), "row 2", "\"mob\"", "from 0");
        VERIFY_SAYS(thrownBy<InputError>([] { fleetOf("Rig,standby\nA,-5\n"); }), "row 2", "standby rate");
    }

    void whatIsWrittenIsReadBack()
    {
        const std::vector<Rig> rigs{{"Скв, 1",
                                     "RC/DD",
                                     55.5,
                                     900,
                                     3,
                                     6,
                                     3200,
                                     110,
                                     {2027, 3, 1},
                                     {.point = Point{-116.25, 36.5}},
                                     false,
                                     true,
                                     12'000,
                                     1500.5},
                                    {"B"}};
        QVERIFY(fleetOf(fleetCsv(rigs)).rigs == rigs);
    }

    void aFaultNamesItsRowAndColumn()
    {
        const auto refusal = [](const QByteArray& text) {
            return thrownBy<InputError>([&] { fleetOf(text); });
        };
        VERIFY_SAYS(refusal("name,speed\nA,3\nB,fast\n"), "fleet.csv, row 3", "\"speed\"", "fast");
        VERIFY_SAYS(refusal("name,speed\nA,0\n"), "row 2", "speed", "from 0.01");
        VERIFY_SAYS(refusal("name,type\nA,RC\na,DD\n"), "row 3", "earlier rig");
        VERIFY_SAYS(refusal("name,available\nA,03/04/2027\n"), "row 2", "year first");
        VERIFY_SAYS(refusal("name,x,y\nA,5,\n"), "row 2", "both coordinates");
        VERIFY_SAYS(refusal("name,start\nA,2027-03-01\n"), "row 2", "available");
        VERIFY_SAYS(refusal("name,speed,travel speed\nA,3,4\n"), "both", "travel speed");
        VERIFY_SAYS(refusal("name,speed\n"), "0 rigs");
        VERIFY_SAYS(refusal("a,b\n1,2\n"), "no header", "metres_per_shift");
    }

    void aDateIsReadOnlyWhereItHasOneMeaning()
    {
        for (const char* text : {"2027-03-25", "2027/03/25 00:00:00", "20270325", "25.3.2027", "25/03/27",
                                 "3/25/2027", "25 Mar 2027", "25-Mar-27", "March 25, 2027", "46471",
                                 "46471.5", "Thu 25th March 2027", "25MAR2027", "25 Mar 2027 06:00"}) {
            QVERIFY2(parseDate(text) == QDate(2027, 3, 25), text);
        }
        for (const char* text : {"03/04/2027", "2027-02-30", "soon", "12", ""}) {
            QVERIFY2(!parseDate(text).isValid(), text);
        }
    }

    void typesStatusesAndPrioritiesGoByTheirUsualNames()
    {
        const Rig rig{.type = "Diamond / sonic"};
        QVERIFY(rig.isOfType("DDH") && rig.isOfType("core drilling") && rig.isOfType("RC or Sonic") &&
                !rig.isOfType("RC") && !rig.isOfType(""));
        QCOMPARE(parseStatus(u"Completed"), Status::Done);
        QCOMPARE(parseStatus(u"Not drilled"), Status::Planned);
        QCOMPARE(parseStatus(u"CANCELED"), Status::Cancelled);
        QCOMPARE(parseStatus(u"maybe"), std::nullopt);
        QCOMPARE(parsePriority(u"P2"), 2);
        QCOMPARE(parsePriority(u"High"), 1);
        QCOMPARE(parsePriority(u"0"), noPriority);
        QCOMPARE(parsePriority(u"whenever"), std::nullopt);
    }
};

QTEST_GUILESS_MAIN(FleetTableTest)
#include "FleetTableTest.moc"
