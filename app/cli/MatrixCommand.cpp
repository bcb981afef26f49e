#include "Files.h"
#include "MatrixTable.h"
#include "ProjectFlags.h"
#include "RoadBuilding.h"

#include <QDir>

namespace rigroute {
namespace {

class MatrixCommand : public Command {
public:
    void declare(Flags& flags) override
    {
        m_project.declareProjectFile(flags);
        flags.text("--out", "FILE.csv", "Where to write the matrix",
                   [this](const QString& path) { m_outPath = path; });
        m_project.declareCollars(flags, "--holes");
        m_project.declareTerrain(flags);
        m_project.declareRoads(flags);
    }

    Report run() override
    {
        if (m_outPath.isEmpty()) {
            throw InputError(tr("Say where to write the matrix (--out FILE.csv)."));
        }
        const ProjectFile file = m_project.load();
        const Project& project = file.project;
        requireApart(m_outPath, project.inputFiles());
        const Job job = watchedJob(tr("Finding roads"), m_project.threads());
        const Survey survey = Survey::of(project, job.quiet());
        const Sites sites = rowSites(project, survey);
        const Roads roads = buildRoads(survey, sites, project.roads, Pairs::All, nullptr, job);
        writeFile(m_outPath, matrixCsv(*roads.distances, sites.ids()));

        Report report{.warnings = file.warnings + sites.warnings,
                      .json = {{"rows", roads.distances->size()}, {"file", m_outPath}}};
        if (roads.ground) {
            report.json.insert("cell_m", roundToMillimetre(roads.ground->terrain.grid().cellSize));
            report.json.insert("cells", static_cast<qint64>(roads.ground->terrain.grid().cellCount()));
            report.text = describeTerrain(survey) + '\n';
        }
        report.text += fill(tr("The lengths between %1 were written to %2.\n"),
                            countOf(roads.distances->size(), tr("row"), tr("rows")),
                            QDir::toNativeSeparators(m_outPath));
        return report;
    }

private:
    ProjectFlags m_project;
    QString m_outPath;
};

} // namespace

std::unique_ptr<Command> matrixCommand()
{
    return std::make_unique<MatrixCommand>();
}

} // namespace rigroute
