#include "planners/drilling/report/BatchReport.h"

#include "files/Files.h"
#include "planners/drilling/export/PlanExport.h"
#include "planners/drilling/planning/DrillPlanner.h"
#include "planners/drilling/report/PdfReport.h"
#include "planners/drilling/report/Pictures.h"
#include "planners/drilling/schedule/Replanning.h"
#include "scene/OpenGlCheck.h"

#include <QEventLoop>
#include <QFileInfo>

namespace rigroute::drilling {
namespace {

void waitUntilRead(DrillDocument& document)
{
    QEventLoop loop;
    QObject::connect(&document, &DrillDocument::statusChanged, &loop, &QEventLoop::quit);
    while (document.isReading()) {
        loop.exec();
    }
}

void plan(DrillDocument& document)
{
    const Inputs& inputs = *document.inputs();
    const std::shared_ptr<const Result> earlier = document.result();
    if (earlier && hasProgressed(inputs, *earlier)) {
        document.edit({}, [&](DrillProject& project) { project = resumed(project, inputs); });
    }
    document.adopt({}, std::make_shared<Result>(DrillPlanner(document.project(), inputs, {}).search({})));
}

} // namespace

QStringList printReports(const ProjectFile& file, const QString& path, const ReportPaths& reports)
{
    DrillDocument document(file, path);
    waitUntilRead(document);
    QStringList warnings;
    if (document.isStale()) {
        warnings.append(tr("The inputs have changed since the project's result was found, so the campaign "
                           "was planned again."));
    }
    if (!document.result() || document.isStale()) {
        plan(document);
    }
    requireChosen(document.ranked());

    if (!reports.report.isEmpty()) {
        const PictureSource view = passesOpenGlCheck() ? viewPicture(document, reportViewSize()) : nullptr;
        reportWriter(document, view)(reports.report, {});
    }
    const auto save = [&](const QString& output, const std::function<PictureSource()>& take) {
        if (!output.isEmpty()) {
            pngWriter(take(), document.project())(output, {});
        }
    };
    save(reports.map, [&] { return mapPicture(document, {1100, 850}); });
    save(reports.front, [&] { return frontPicture(document, {720, 480}); });
    save(reports.schedule, [&] { return ganttPicture(document, 1100); });
    return warnings + document.warnings() + document.obstacle().split('\n', Qt::SkipEmptyParts);
}

} // namespace rigroute::drilling
