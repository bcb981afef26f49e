#include "planners/Planners.h"
#include "settings/Setting.h"
#include "support/Checks.h"
#include "support/Sandbox.h"

#include <QJsonDocument>

using namespace rigroute;

namespace {

/// Another value than the project has, within the setting's range. Null for a setting of no plain type.
QJsonValue otherValue(const Setting& setting, const Project& project)
{
    const QJsonValue now = setting.get(project);
    const double number = setting.numberIn(project).value_or(std::max(1.0, setting.least + 10));
    const double next = number + 1 <= setting.most ? number + 1 : (number + setting.least) / 2;
    switch (setting.type) {
    case Setting::Type::Toggle:
        return !now.toBool();
    case Setting::Type::Whole:
    case Setting::Type::Number:
        return next;
    case Setting::Type::Grade:
        return Grade::fromDegrees(next + 30).ratio();
    case Setting::Type::Choice:
        return setting.names.first() == now.toString() ? setting.names.last() : setting.names.first();
    case Setting::Type::Text:
        return QDir::rootPath() + "другой";
    case Setting::Type::Files:
        return QJsonArray{QDir::rootPath() + "a.tif", QDir::rootPath() + "deep/б.tif"};
    default:
        return {};
    }
}

/// By key, for the settings of no plain type, and for one whose range depends on another.
const QJsonObject samples = QJsonDocument::fromJson(R"({
    "holes.columns": {"depth": "EOH", "z": ""},
    "holes.edits": [{"id": "007", "occurrence": 1, "values": {"x": "1.5"}, "left_out": true, "added": true}],
    "constraints.drawn_no_go": [[{"x": 0, "y": 0}, {"x": 1, "y": 0}, {"x": 0, "y": 1}]],
    "steering": {"waypoints": [{"x": 1, "y": 2, "from": {"x": 3, "y": 4}, "to": {"x": 5, "y": 6}}],
                 "turns": [{"x": 7, "y": 8, "azimuth": 30}], "crs": "EPSG:32611"},
    "depot.point": {"x": 1.25, "y": -2},
    "mine_grid.points": [["Point", "Grid X", "Grid Y", "Map X", "Map Y"], ["P1", "1", "2", "3", "4"]],
    "export.formats": ["dxf"],
    "choice.weights": [0.3, 0.7], "choice.limits": [null, 100], "choice.criteria": {"road": 0.5},
    "fleet": [{"name": "RC1", "type": "RC", "metres_per_shift": 90, "depth_capacity_m": 300, "speed_kmh": 4,
               "setup_hours": 2, "day_rate": 10, "price_per_m": 20, "available": "2027-03-01",
               "start": {"id": "Yard"}, "returns": false, "out": true}],
    "earlier_plan": {"metres_per_unit": 2, "finish": "2027-03-01 06:00", "resumes_on": "2027-02-01",
                     "holes": [{"id": "A", "x": 1, "y": 2, "depth_mm": 3, "rig": "RC1"}]},
    "calendar.shift_hours": 8, "calendar.start":  "2027-03-01", "calendar.rest_days": [7], "calendar.holidays": ["2027-12-25"],
    "closures.whole_site": [{"name": "Wet", "first": {"month": 11, "day": 15}, "last": {"month": 4, "day": 30}}],
    "fieldwork.crews": [["Crew", "X", "Y"], ["North", "1", "2"]],
    "fieldwork.site_edits": [{"id": "P1", "occurrence": 1, "visits": 0, "min_gap_days": 3, "service_min": 7.5}],
    "haulage.tables": {"trucks": [["Truck"], ["T1"]]},
    "haulage.choice.weights": [1, 2, 3], "haulage.choice.limits": [1, null, 3], "haulage.choice.criteria": {"a": 1}
})")
                                .object();

/// A campaign with a road rule that format 2 did not have.
class LaterProject : public drilling::DrillProject {
public:
    double radius = 10;

    const SettingList& settings() const override
    {
        static const SettingList all = [] {
            SettingList list;
            list.add("roads.radius_m", member(&LaterProject::radius), Stage::Roads).laterWith(10);
            return list;
        }();
        return all;
    }
};

} // namespace

class SettingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everySettingOfEveryPlannerComesBack()
    {
        for (const std::unique_ptr<Project>& blank : blankProjects()) {
            const std::unique_ptr<Project> project = blank->clone();
            for (const Setting& setting : project->settings()) {
                setting.set(*project, samples.contains(setting.key) ? samples[setting.key]
                                                                    : otherValue(setting, *project));
                QVERIFY2(!setting.isSameIn(*project, *blank), qPrintable(setting.key));
            }
            project->seed = std::numeric_limits<std::uint64_t>::max();
            saveProject(*project, m_files.path("all.rigroute"));
            const ProjectFile file = ProjectFile::load(m_files.path("all.rigroute"));
            QCOMPARE(file.warnings, QStringList());
            QVERIFY2(file.project->equals(*project), qPrintable(blank->kind()));
        }
    }

    void everySettingIsFitToShowAndRefusesWhatIsOutOfRange()
    {
        for (const std::unique_ptr<Project>& blank : blankProjects()) {
            for (const Setting& setting : blank->settings()) {
                QVERIFY2(setting.label.isEmpty() || setting.labels.size() == setting.names.size(),
                         qPrintable(setting.key));
                QVERIFY2(!setting.isInDialog ||
                             (!setting.label.isEmpty() && setting.type != Setting::Type::Other),
                         qPrintable(setting.key));
                if (std::isfinite(setting.most) && setting.type != Setting::Type::Grade) {
                    const std::unique_ptr<Project> project = blank->clone();
                    setting.set(*project, setting.most + 1);
                    VERIFY_SAYS(thrownBy<InputError>([&] { project->validate(); }), setting.label,
                                setting.flag, "must be from");
                }
            }
        }
    }

    void aDesignIsStaleAfterAChangeToWhatItWasChosenBy()
    {
        drilling::DrillProject campaign = m_files.smallProject();
        campaign.roads.layout = RoadLayout::Designed;
        const Inputs inputs = Inputs::of(campaign, {});
        QStringList keys;
        for (const Setting& setting : campaign.settings()) {
            if (setting.group == Group::Construction || setting.group == Group::Prices) {
                drilling::DrillProject changed = campaign;
                setting.set(changed, otherValue(setting, campaign));
                if (changed.check(inputs).key != campaign.check(inputs).key) {
                    keys.append(setting.key.section('.', 1));
                }
            }
        }
        QCOMPARE(keys.join(' '), "road_width_m pad_size_m cut_batter fill_batter min_radius_m "
                                 "collar_tolerance_m stream_ha road_per_m earth_per_m3 crossing");
    }

    void aSettingMakesNoEarlierStageStaleThanItSays()
    {
        const drilling::DrillProject campaign = m_files.smallProject();
        const Inputs inputs = Inputs::of(campaign, {});
        const auto keysOf = [&](const drilling::DrillProject& project) {
            return std::pair(roadsKey(project, inputs, planSites(project, inputs)),
                             project.check(inputs).key);
        };
        for (const Setting& setting : campaign.settings()) {
            if (setting.stage > Stage::Inputs && setting.type != Setting::Type::Other &&
                setting.key != "depot.id") {
                drilling::DrillProject changed = campaign;
                setting.set(changed, otherValue(setting, campaign));
                QCOMPARE(changed.firstStaleStage(campaign), setting.stage);
                QVERIFY2((keysOf(changed).first != keysOf(campaign).first) ==
                             (setting.stage == Stage::Roads && !setting.key.startsWith("design.")),
                         qPrintable(setting.key));
                QVERIFY2(setting.stage <= Stage::Plans || keysOf(changed) == keysOf(campaign),
                         qPrintable(setting.key));
            }
        }
    }

    void aLaterSettingLeavesStoredResultsUpToDateUntilItIsChanged()
    {
        const drilling::DrillProject campaign = m_files.smallProject();
        const Inputs inputs = Inputs::of(campaign, {});
        LaterProject later;
        static_cast<drilling::DrillProject&>(later) = campaign;
        QCOMPARE(later.check(inputs).key, campaign.check(inputs).key);
        later.radius = 12;
        QVERIFY(later.check(inputs).key != campaign.check(inputs).key);
    }

private:
    Sandbox m_files;
};

QTEST_GUILESS_MAIN(SettingsTest)
#include "SettingsTest.moc"
