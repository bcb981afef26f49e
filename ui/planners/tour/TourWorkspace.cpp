#include "planners/tour/TourWorkspace.h"

#include "planners/tour/TourPlanner.h"
#include "workspace/SetupPanel.h"

namespace rigroute::tour {

TourWorkspace::TourWorkspace(const ProjectFile& file, const QString& path) : FieldWorkspace(file, path)
{
    const Controls controls(document());
    const field::FieldProject& project = document().project();
    assemble(entry().title, tr("Tour"),
             form({{tr("Start"), depotBox(document(), tr("Start"))},
                   {tr("Speed"), controls.of(&project.speed)},
                   {tr("At a site"), controls.of(&project.minutes)}}),
             nullptr);
}

void TourWorkspace::addAdvancedItems(QMenu& menu)
{
    offer(
        menu, tr("Compare &methods"), {}, [this] { compareMethods(); },
        [this] { return runner().canStart(); });
}

void TourWorkspace::compareMethods()
{
    const auto compare = [project = as<TourProject>(document().project()), inputs = document().inputs(),
                          known = runner().roads()](const Job& job) {
        return TourPlanner(project, *inputs, job, &known).compareMethods(job);
    };
    runner().tabulate(compare, tr("Lengths are in metres, or in a TSPLIB file's own units. The excess is "
                                  "over the shortest tour found."));
}

PlannerEntry entry()
{
    return {.title = tr("Site tour"),
            .description = tr("The shortest way round a set of points."),
            .samples = {{"tour", tr("Sample pick-up"), tr("A site tour of the mountain campaign's holes.")}},
            .create = [] { return std::make_shared<TourProject>(); },
            .open = openAs<TourWorkspace>,
            .claims = [](const QString& path) { return QDir::match("*.tsp *.atsp", fileName(path)); },
            .sendLabel = tr("A site &tour"),
            .ofHoles = [](const MapProject& source,
                          const Inputs& inputs) { return std::make_shared<TourProject>(source, inputs); }};
}

} // namespace rigroute::tour
