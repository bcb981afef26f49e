#include "planners/haulage/DispatchSheet.h"

#include "files/Files.h"
#include "planners/haulage/HaulPlanner.h"
#include "report/Pages.h"
#include "widgets/Formatting.h"
#include "widgets/SheetDialog.h"

#include <QBuffer>

namespace rigroute::haulage {

void writeDispatchSheet(const HaulFront& found, int plan, const QString& path, const Job& job)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        const QString title = tr("Dispatch sheet");
        const auto& [score, dispatch, visits] = found.front.entries().at(plan);
        const Evaluation evaluation = Evaluation::of(dispatch, found.named.mine);
        Pages pages(buffer, title, fill(tr("RigRoute, %1"), dayText(QDate::currentDate())), job);
        pages.title(title);
        pages.paragraph(fill(tr("Plan %1 of %2. Trips and tonnes are for each hour of the shift."), plan + 1,
                             found.front.size()));
        pages.figures({tr("Ore"), tr("Waste"), tr("Trucks"), tr("Grade deviation")},
                      {fill(tr("%1 t/h"), figure(evaluation.ore)),
                       fill(tr("%1 t/h"), figure(evaluation.waste)), figure(score[byTrucks]),
                       figure(score[byQuality], 2)});
        for (int index = 0; const Sheet& sheet : dispatchSheets(found, plan)) {
            pages.heading(sheet.name);
            pages.table(sheet.headers, shownRows(sheet), dispatchTextColumns.at(index++));
        }
    }
    writeFile(path, buffer.data());
}

QStringList printDispatchSheet(const ProjectFile& file, const QString& /*path*/, const ReportPaths& reports)
{
    if (!(reports.map + reports.front + reports.schedule).isEmpty()) {
        throw InputError(tr("Shift haulage has a dispatch sheet (--report), and no pictures."));
    }
    const auto& project = as<HaulProject>(*file.project);
    const HaulPlanner planner(project);
    const bool isCurrent = project.result && project.result->key == planner.key();
    const HaulFront found = isCurrent ? *project.result : planner.search({});
    writeDispatchSheet(found,
                       requireChosen(found, isCurrent ? project.choice : Choice{project.choice.preference}),
                       reports.report, {});
    return planner.warnings();
}

} // namespace rigroute::haulage
