#include "planners/drilling/checker/Refusals.h"

#include <QJsonArray>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>
#include <QThread>

#include <deque>
#include <future>

using namespace rigroute::checker;

namespace {

struct Case {
    Trial trial;
    Output output;
    Progress progress;
};

using Tampering = std::function<void(Output&)>;

/// Changes every row of one of the JSON's lists.
Tampering eachRow(const char* list, const std::function<void(QJsonObject&)>& change)
{
    return [=](Output& output) {
        QJsonArray rows;
        for (QJsonObject row : output.rows(list)) {
            change(row);
            rows.append(row);
        }
        output.json[list] = rows;
    };
}

Tampering adding(const char* list, const QStringList& keys, double amount)
{
    return eachRow(list, [=](QJsonObject& row) {
        for (const QString& key : keys) {
            row[key] = row[key].toDouble() + amount;
        }
    });
}

Tampering without(const char* key)
{
    return [=](Output& output) { output.json.remove(key); };
}

/// The holes that end first, so that none is done before one that it follows. One at least is left.
QStringList firstHolesOf(const Output& output, int seed)
{
    std::vector<QJsonObject> rows = output.rows("schedule");
    std::erase_if(rows, [](const QJsonObject& row) { return row["status"] != "planned"; });
    std::ranges::sort(rows, {}, [](const QJsonObject& row) { return row["end_h"].toDouble(); });
    QStringList ids;
    for (int index = 0; index <= seed % 3 && index + 1 < std::ssize(rows); ++index) {
        ids.append(rows[index]["hole_id"].toString());
    }
    return ids;
}

/// One campaign, planned once or twice.
struct Verdict {
    QStringList kinds; ///< Those under which it is counted.
    QStringList faults;
    std::vector<Case> sound; ///< Its plans that break no rule.

    /// Nothing if it was refused.
    std::optional<Output> plan(const Trial& trial, QStringList arguments, const QString& exported,
                               const Progress& progress)
    {
        arguments += QStringList{"--threads", "1", "--json", "--formats", "shp", "--out", exported};
        QProcess process;
        process.start(RIGROUTE_CLI, arguments);
        const bool hasEnded =
            process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
        const int status = hasEnded ? process.exitCode() : -1;
        const QString errors = process.readAllStandardError();

        std::optional<Output> output;
        QStringList broken;
        if (status == 2 && isJustRefusal(trial, errors, progress)) {
            kinds.append(trial.culprits ? "refused as made to be" : "refused for a chance contradiction");
        } else if (status != 0 || trial.culprits) {
            broken.append(QString("status: %1. %2").arg(status).arg(errors));
        } else {
            output = Output::read(process.readAllStandardOutput(), exported);
            broken = brokenRules(trial, *output, progress);
        }
        if (!broken.isEmpty()) {
            faults.append(QString("seed %1: rigroute-cli %2\n  %3")
                              .arg(trial.seed)
                              .arg(arguments.join(' '), broken.join("\n  ")));
        } else if (output) {
            sound.push_back({trial, *output, progress});
        }
        return output;
    }
};

Verdict verdictOn(int seed, const QString& parentFolder)
{
    const Trial trial = Trial::of(seed);
    const QDir folder(parentFolder + '/' + QString::number(seed));
    for (const char* name : {"first", "again"}) {
        QDir(folder.filePath(name)).removeRecursively();
    }
    QDir().mkpath(folder.path());
    const QString project = folder.filePath("plan.rigroute");
    const QStringList saving = trial.isPlannedAgain ? QStringList{"--save", project} : QStringList();

    Verdict verdict;
    const std::optional<Output> first =
        verdict.plan(trial, trial.writeTo(folder) + saving, folder.filePath("first"), {});
    if (!first) {
        return verdict;
    }
    const auto countIf = [&](bool isSo, const char* kind) {
        verdict.kinds += isSo ? QStringList{kind} : QStringList();
    };
    const auto waits = [](const QJsonObject& row) { return row["waiting_h"].toDouble() > 0; };
    verdict.kinds += QStringList{"planned", trial.roads.isEmpty() ? QString("on straight lines")
                                                                  : "on " + trial.roads + " roads"};
    countIf(trial.dozers > 0, "with dozers");
    countIf(!trial.closures.empty(), "with closures");
    countIf(!first->json["left_out"].toArray().isEmpty(), "with holes left out");
    countIf(std::ranges::any_of(first->rows("schedule"), waits), "with waiting");
    if (const QStringList done = firstHolesOf(*first, seed); trial.isPlannedAgain && !done.isEmpty()) {
        const QStringList again{"plan", project, "--done", done.join(',')};
        countIf(verdict.plan(trial, again, folder.filePath("again"), {done, *first}).has_value(),
                "planned again");
    }
    return verdict;
}

} // namespace

/// RIGROUTE_TRIALS names a folder in which to keep the campaigns' files, and RIGROUTE_FIRST_SEED gives
/// others.
class RandomCampaignsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noRuleIsBrokenIn200Campaigns()
    {
        constexpr int wanted = 200;
        const QString folder = qEnvironmentVariable("RIGROUTE_TRIALS", m_scratch.path());
        int seed = std::max(1, qEnvironmentVariableIntValue("RIGROUTE_FIRST_SEED"));
        std::deque<std::future<Verdict>> running;
        std::map<QString, int> counts;
        int faults = 0;
        for (int tried = 0; counts["planned"] < wanted && tried < 240; ++tried) {
            while (std::ssize(running) <= QThread::idealThreadCount()) {
                running.push_back(std::async(std::launch::async, verdictOn, seed++, folder));
            }
            const Verdict verdict = running.front().get();
            running.pop_front();
            for (const QString& kind : verdict.kinds) {
                ++counts[kind];
            }
            for (const QString& fault : verdict.faults) {
                qWarning("%s", qPrintable(fault));
                ++faults;
            }
            m_sound.insert(m_sound.end(), verdict.sound.begin(), verdict.sound.end());
        }
        for (const auto& [what, count] : counts) {
            qInfo("%s: %d", qPrintable(what), count);
        }
        QCOMPARE(faults, 0);
        QCOMPARE(counts["planned"], wanted);
        for (const char* what :
             {"planned again", "refused as made to be", "with dozers", "with holes left out", "with waiting",
              "with closures", "on direct roads", "on shared roads", "on designed roads"}) {
            QVERIFY2(counts[what] >= 3, what);
        }
    }

    void tamperingIsFound()
    {
        const QStringList rigTimes{"depart_h", "arrive_h", "start_h", "end_h"};
        const QStringList dozerTimes{"leave_h", "start_h", "end_h"};
        const auto reversed = [](Output& output) {
            std::vector<QJsonObject> rows = output.rows("schedule");
            QJsonArray backwards;
            std::ranges::copy(rows, std::front_inserter(backwards));
            output.json["schedule"] = backwards;
        };
        const auto costing = [](const char* item) {
            return eachRow("costs", [=](QJsonObject& row) {
                row["cost"] = row["cost"].toDouble() + (row["item"] == item ? 50 : 0);
            });
        };
        const std::vector<std::pair<QString, Tampering>> tamperings{
            {"holes:", without("left_out")},
            {"legs:", [](Output& output) { output.routes.pop_back(); }},
            {"rig:", adding("schedule", {"depart_h", "arrive_h"}, -0.1)},
            {"driving:", adding("schedule", {"arrive_h"}, -0.01)},
            {"drilling:", adding("schedule", {"end_h"}, -0.01)},
            {"waiting:", adding("schedule", {"waiting_h"}, 0.01)},
            {"calendar:", adding("schedule", rigTimes, 0.1)},
            {"not_before:", adding("schedule", rigTimes, -0.01)},
            {"not_after:", without("warnings")},
            {"after:", adding("schedule", {"start_h"}, -0.01)},
            {"priority:", reversed},
            {"closure: .* drives .* an area", adding("schedule", rigTimes, -0.05)},
            {"closure: .* works at .* an area", adding("schedule", rigTimes, 24)},
            {"closure: .* works at .* the site", adding("schedule", rigTimes, 24)},
            {"closure: a dozer works", adding("road_works", dozerTimes, -0.05)},
            {"closure: a dozer moves", adding("road_works", dozerTimes, 24)},
            {"ready: .* road", adding("road_works", dozerTimes, 0.01)},
            {"ready: .* pad", adding("road_works", dozerTimes, 0.01)},
            {"unbuilt:", [](Output& output) { output.roads.clear(); }},
            {"pieces:", without("road_works")},
            {"building:", adding("road_works", {"end_h"}, -0.05)},
            {"building:", adding("road_works", {"cut_m3"}, 1000)},
            {"dozer:", eachRow("road_works", [](QJsonObject& row) { row["dozer"] = 1; })},
            {"moving:",
             eachRow("road_works", [](QJsonObject& row) { row["leave_h"] = QJsonValue(row["start_h"]); })},
            {"outward:", adding("road_works", {"end_h"}, 0.01)},
            {"budget:", adding("front", {"cost"}, 20'000)},
            {"permit:", adding("front", {"disturbed_ha"}, 0.1)},
            {"costs:", costing("road")},
            {"mobilisation:", costing("mobilisation")},
            {"standby:", costing("standby")}};
        for (const auto& [rule, tamper] : tamperings) {
            const QRegularExpression pattern('^' + rule);
            const auto isFound = [&, &tamper = tamper](Case each) {
                tamper(each.output);
                return !brokenRules(each.trial, each.output, each.progress).filter(pattern).isEmpty();
            };
            QVERIFY2(std::ranges::any_of(m_sound, isFound), qPrintable(rule));
        }
    }

private:
    QTemporaryDir m_scratch;
    std::vector<Case> m_sound; ///< Those in which no rule is broken.
};

QTEST_GUILESS_MAIN(RandomCampaignsTest)
#include "RandomCampaignsTest.moc"
