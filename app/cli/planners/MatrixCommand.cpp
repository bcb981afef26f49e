#include "cli/planners/CampaignFlags.h"
#include "files/Files.h"
#include "inputs/MatrixTable.h"
#include "inputs/RoadBuilding.h"

#include <QDir>

namespace rigroute {
namespace {

class MatrixCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        m_flags.declareProjectFile(flags);
        flags.text("--out", "FILE.csv", "Where to write the matrix",
                   [this](const QString& path) { m_outPath = path; });
        m_flags.declareTable(flags, "--holes");
        m_flags.declareTerrain(flags);
        m_flags.declare(flags, Group::Roads, "Roads");
        m_flags.declare(flags, Group::Construction);
        m_flags.declare(flags, Group::Prices, "Prices, by which roads are designed");
    }

    Report run() override
    {
        if (m_outPath.isEmpty()) {
            throw InputError(tr("Say where to write the matrix (--out FILE.csv)."));
        }
        const ProjectFile file = m_flags.load();
        const auto& project = as<MapProject>(*file.project);
        requireApart(m_outPath, project.inputFiles());
        const Job job = m_flags.job(tr("Finding roads"));
        const Inputs inputs = Inputs::of(project, job.quiet());
        std::vector<const Collar*> rows;
        Sites sites = rowSites(project, inputs, &rows);
        // Designed roads lead to pads. Without depths, every row but the first has one.
        for (std::size_t row = 0; row < rows.size(); ++row) {
            sites.all[row].depth = rows[row]->depth.value_or(static_cast<double>(row)) > 0 ? 1 : 0;
        }
        const Roads roads = buildRoads(project, inputs, sites, Pairs::All, nullptr, job);
        writeFile(m_outPath, matrixCsv(*roads.distances, sites.ids()));

        Report report{.warnings = file.warnings + sites.warnings,
                      .json = {{"rows", roads.distances->size()}, {"file", m_outPath}}};
        if (roads.ground) {
            report.json.insert("cell_m", roundToMillimetre(roads.ground->terrain.grid().cellSize));
            report.json.insert("cells", static_cast<qint64>(roads.ground->terrain.grid().cellCount()));
            report.text = describeTerrain(inputs) + '\n';
        }
        report.addNotes(inputs.notes);
        report.text += fill(tr("The lengths between %1 were written to %2.\n"),
                            countOf(roads.distances->size(), tr("row"), tr("rows")),
                            QDir::toNativeSeparators(m_outPath));
        return report;
    }

private:
    CampaignFlags m_flags;
    QString m_outPath;
};

} // namespace

std::unique_ptr<Command> matrixCommand()
{
    return std::make_unique<MatrixCommand>();
}

} // namespace rigroute
