#include "ProjectFlags.h"
#include "Survey.h"

namespace rigroute {
namespace {

class HolesCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        m_project.declareCollars(flags, "file,--holes");
        m_project.declareTerrain(flags);
    }

    Report run() override
    {
        const Project project = m_project.load().project;
        if (project.collars.path.isEmpty()) {
            throw InputError(tr("Name the collar table: rigroute-cli holes FILE."));
        }
        const Survey survey = Survey::of(project, {});
        if (!survey.collars || !survey.collars->hasPositions() ||
            (!survey.dem && !project.terrain.paths.isEmpty())) {
            throw InputError(survey.obstacles.join('\n'));
        }
        const auto table = std::make_shared<CollarTable>(*survey.collars);
        Report report{.warnings = survey.warnings + survey.obstacles};
        const bool hasDepths = table->columns[Role::Depth] != CollarColumns::none;
        report.warnings += hasDepths ? QStringList() : QStringList{table->missing(Role::Depth)};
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
                       {"crs", survey.collarCrs.isLocal() ? QJsonValue() : survey.collarCrs.code()}};
        report.lists = {{"holes", static_cast<int>(table->collars.size()), [table](int index) {
                             const Collar& collar = table->collars[index];
                             return QJsonObject{{"id", collar.id},
                                                {"x", collar.at->x},
                                                {"y", collar.at->y},
                                                {"depth", collar.depth ? *collar.depth : QJsonValue()}};
                         }}};
        QList<QStringList> rows;
        double total = 0;
        const int decimals = survey.collarCrs.isGeographic() ? 7 : 2;
        for (const Collar& collar : table->collars) {
            rows.append({collar.id, fixed(collar.at->x, decimals), fixed(collar.at->y, decimals),
                         collar.depth ? fixed(*collar.depth, 2) : QString()});
            total += collar.depth.value_or(0);
        }
        report.text += '\n' + tabulate({tr("Hole"), "x", "y", fill(tr("Depth, %1"), depthUnit)}, rows) +
                       '\n' +
                       fill(tr("%1, %2 %3 in all, on %4.\n"), countOf(rows.size(), tr("hole"), tr("holes")),
                            fixed(total, 2), depthUnit, survey.collarCrs.name());
        return report;
    }

private:
    ProjectFlags m_project;
};

} // namespace

std::unique_ptr<Command> holesCommand()
{
    return std::make_unique<HolesCommand>();
}

} // namespace rigroute
