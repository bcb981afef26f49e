#include "cli/planners/CampaignFlags.h"
#include "inputs/Inputs.h"

namespace rigroute {
namespace {

class HolesCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        m_flags.declareTable(flags, "file,--holes");
        m_flags.declareTerrain(flags);
    }

    Report run() override
    {
        const ProjectFile file = m_flags.load();
        const auto& project = as<MapProject>(*file.project);
        if (project.collars.path.isEmpty()) {
            throw InputError(tr("Name the collar table: rigroute-cli holes FILE."));
        }
        const Inputs inputs = Inputs::of(project, {});
        if (!inputs.collars || !inputs.collars->hasPositions() ||
            (!inputs.dem && !project.terrain.paths.isEmpty())) {
            throw InputError(inputs.obstacles.join('\n'));
        }
        const auto table = std::make_shared<CollarTable>(*inputs.collars);
        Report report{.warnings = inputs.warnings + inputs.obstacles};
        const bool hasDepths = table->columns[Role::Depth] != CollarColumns::none;
        if (!hasDepths) {
            report.warnings.append(table->missing(Role::Depth));
        }
        report.warnings += table->describe([&](const Collar&, const Problem& problem) {
            return hasDepths || problem.kind != Problem::Kind::NoDepth;
        });
        std::erase_if(table->collars, [](const Collar& collar) { return !collar.at; });
        if (table->collars.empty()) {
            throw InputError((report.warnings +
                              QStringList{fill(tr("%1 has no row with a position."), table->table->name())})
                                 .join('\n'));
        }

        QJsonObject columns;
        for (const auto& [role, column] : table->columns.columns) {
            columns.insert(nameOf(role), table->columns.headers.value(column));
            report.text += fill(tr("%1: \"%2\"\n"), nameOf(role), table->columns.headers.value(column));
        }
        const QString depthUnit = nameOf(table->depthUnit.value_or(LengthUnit::Metre));
        report.json = {{"columns", columns},
                       {"depth_unit", depthUnit},
                       {"crs", inputs.collarCrs.isLocal() ? QJsonValue() : inputs.collarCrs.code()}};
        report.lists = {{"holes", static_cast<int>(table->collars.size()), [table](int index) {
                             const Collar& collar = table->collars[index];
                             return QJsonObject{{"id", collar.id},
                                                {"x", collar.at->x},
                                                {"y", collar.at->y},
                                                {"depth", collar.depth ? *collar.depth : QJsonValue()}};
                         }}};
        QList<QStringList> rows;
        double total = 0;
        const int decimals = inputs.collarCrs.isGeographic() ? 7 : 2;
        for (const Collar& collar : table->collars) {
            rows.append({collar.id, fixed(collar.at->x, decimals), fixed(collar.at->y, decimals),
                         collar.depth ? fixed(*collar.depth, 2) : QString()});
            total += collar.depth.value_or(0);
        }
        report.text += '\n' + tabulate({tr("Hole"), "x", "y", fill(tr("Depth, %1"), depthUnit)}, rows) +
                       '\n' +
                       fill(tr("%1, %2 %3 in all, on %4.\n"), countOf(rows.size(), tr("hole"), tr("holes")),
                            fixed(total, 2), depthUnit, inputs.collarCrs.name());
        report.addNotes(inputs.notes);
        return report;
    }

private:
    CampaignFlags m_flags;
};

} // namespace

std::unique_ptr<Command> holesCommand()
{
    return std::make_unique<HolesCommand>();
}

} // namespace rigroute
