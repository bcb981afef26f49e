#include "base/Limits.h"
#include "cli/Command.h"
#include "cli/planners/CampaignFlags.h"
#include "cli/planners/FrontReport.h"
#include "planners/drilling/planning/FleetSizes.h"

#include <QJsonArray>

namespace rigroute {

using namespace drilling;

namespace {

class SizesCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        flags.text("--from", "N", "The fewest rigs. Default: 1",
                   [this](const QString& text) { m_least = wholeFrom(text, "--from"); });
        flags.text("--to", "N", "The most. Default: two more than the project has",
                   [this](const QString& text) { m_most = wholeFrom(text, "--to"); });
        flags.text("--dozers-to", "N", "Also plan with more dozers than --dozers, up to so many",
                   [this](const QString& text) { m_mostDozers = wholeFrom(text, "--dozers-to"); });
        m_flags.declareAll(flags);
    }

    Report run() override
    {
        const auto [project, inputs, warnings] = m_flags.loadCampaign();
        const int most =
            m_most.value_or(std::min(limits::rigs, static_cast<int>(project.activeRigs().size()) + 2));
        requireWithin("--from", m_least, 1, limits::rigs);
        requireWithin("--to", most, m_least, limits::rigs);
        const CountRange dozers{project.dozers.count, m_mostDozers.value_or(project.dozers.count)};
        requireWithin("--dozers-to", dozers.most, dozers.least, mostDozers);

        Report report{.warnings = warnings};
        QJsonArray sizes;
        QList<QStringList> rows;
        for (const FleetSize& size :
             compareFleetSizes(project, inputs, {m_least, most}, dozers, m_flags.job(tr("Planning")))) {
            if (!size.project.result) {
                report.warnings.append(fill(tr("With %1: %2"), countOf(size.rigs, tr("rig"), tr("rigs")),
                                            size.refusal.section('\n', 0, 0)));
                continue;
            }
            report.warnings += size.project.result->warnings;
            QJsonObject json = figuresJson(size.figures);
            json.insert("rigs", size.rigs);
            const int used = size.figures.rigsUsed();
            json.insert("rigs_used", used);
            json.insert("dozers", size.dozers);
            sizes.append(json);
            rows.append(
                {used < size.rigs ? fill(tr("%1 (%2 used)"), size.rigs, used) : QString::number(size.rigs),
                 size.figures.end.date().toString(Qt::ISODate), fixed(size.figures.finish),
                 fixed(size.figures.costs.total(), 0), fixed(size.figures.distance),
                 fixed(size.figures.works.newLength),
                 dozers.most > 0 ? QString::number(size.dozers) : QString()});
        }
        report.warnings.removeDuplicates();
        report.json = {{"sizes", sizes}};
        report.text = tabulate({tr("Rigs"), tr("Ends on"), tr("Finish, h"), tr("Cost"), tr("Distance, m"),
                                tr("New road, m"), dozers.most > 0 ? tr("Dozers") : QString()},
                               rows);
        return report;
    }

private:
    CampaignFlags m_flags;
    int m_least = 1;
    std::optional<int> m_most;
    std::optional<int> m_mostDozers;
};

} // namespace

std::unique_ptr<Command> sizesCommand()
{
    return std::make_unique<SizesCommand>();
}

} // namespace rigroute
