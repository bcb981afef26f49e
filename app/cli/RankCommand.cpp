#include "cli/ProjectFlags.h"
#include "gis/tables/TableFile.h"
#include "inputs/MapProject.h"
#include "planners/Planners.h"
#include "tables/OptionTable.h"

#include <QJsonArray>

namespace rigroute {
namespace {

class RankCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        flags.text("file", "FILE", "A table: a name, then one column per cost",
                   [this](const QString& path) { m_path = path; });
        flags.text("--weights", "W,W[,...]", "One for each cost",
                   [this](const QString& text) { m_weights = weightsFrom(text); });
        m_flags.declare(flags, Group::Choice);
        m_flags.declare(flags, Group::TableFormat);
    }

    Report run() override
    {
        if (m_path.isEmpty() || m_weights.empty()) {
            throw InputError(tr("Name a table and its weights: rigroute-cli rank FILE --weights 0.15,0.85."));
        }
        const ProjectFile file = m_flags.load();
        const auto& settings = as<MapProject>(*file.project);
        const OptionTable options =
            OptionTable::read(readTable(m_path, settings.collars.format), static_cast<int>(m_weights.size()));
        const Ranking ranking = topsis(options.costs, {m_weights, settings.choice.preference.normalisation});
        QJsonArray json;
        QList<QStringList> rows;
        for (const int option : ranking.order) {
            json.append(
                QJsonObject{{"name", options.names[option]}, {"closeness", *ranking.closeness[option]}});
            rows.append({QString::number(rows.size() + 1), options.names[option],
                         fixed(*ranking.closeness[option], 6)});
        }
        return {
            options.warnings, tabulate({tr("Rank"), tr("Name"), tr("Closeness")}, rows), {{"ranking", json}}};
    }

private:
    QString m_path;
    std::vector<double> m_weights;
    /// It reads a table, and scales its costs, by the same settings as a project does.
    ProjectFlags m_flags{std::move(blankProjects().front())};
};

} // namespace

std::unique_ptr<Command> rankCommand()
{
    return std::make_unique<RankCommand>();
}

} // namespace rigroute
