#include "Unattended.h"

#include "DispatchSheet.h"
#include "Export.h"
#include "Files.h"
#include "HaulPlanning.h"
#include "PdfReport.h"
#include "Pictures.h"
#include "Planning.h"
#include "Replanning.h"

#include <QEventLoop>
#include <QFileInfo>

namespace rigroute {
namespace {

void waitUntilRead(Document& document)
{
    QEventLoop loop;
    QObject::connect(&document, &Document::statusChanged, &loop, &QEventLoop::quit);
    while (document.isReading()) {
        loop.exec();
    }
}

void plan(Document& document)
{
    const Survey& survey = *document.survey();
    const std::shared_ptr<const Result> earlier = document.result();
    if (earlier && hasProgressed(survey, *earlier)) {
        document.edit({}, [&](Project& project) { project = carriedOn(project, survey, earlier); });
    }
    document.adopt(
        {}, std::make_shared<Result>(Planner(document.project(), survey, {}, earlier.get()).search({})));
}

QStringList printDispatch(const ProjectFile& file, const PaperOrder& order)
{
    if (file.project.kind != ProjectKind::Haulage || !(order.map + order.front + order.schedule).isEmpty()) {
        throw InputError(tr("Only a drill campaign has a report and pictures, and shift haulage a dispatch "
                            "sheet (--report). Export this project with rigroute-cli (--out)."));
    }
    const HaulPlanner planner(file.project);
    const bool isCurrent = file.findings.key() == planner.key();
    const HaulFront found = isCurrent ? *file.findings.haul : planner.search({});
    const Choice& choice = file.project.haul.choice;
    writeDispatchSheet(found, requireChosen(found, isCurrent ? choice : Choice{choice.preference}),
                       order.report);
    return planner.warnings();
}

} // namespace

QStringList printProject(const QString& path, const PaperOrder& order)
{
    for (const QString& output : {order.report, order.map, order.front, order.schedule}) {
        requireApart(output, {path});
    }
    const ProjectFile file = ProjectFile::load(path);
    if (file.project.kind != ProjectKind::Drilling) {
        return printDispatch(file, order);
    }
    Document document;
    document.reset(file, QFileInfo(path).absoluteFilePath());
    waitUntilRead(document);
    QStringList warnings;
    if (!document.result() || document.isStale()) {
        warnings += document.result() ? QStringList{tr("The inputs have changed since the project's result "
                                                       "was found, so the campaign was planned again.")}
                                      : QStringList();
        plan(document);
    }
    requireChosen(document.verdict());

    if (!order.report.isEmpty()) {
        writeReport(document, order.report);
    }
    const auto save = [&](const QString& output, const std::function<QImage()>& draw) {
        if (!output.isEmpty()) {
            savePng(draw(), output, document.project());
        }
    };
    save(order.map, [&] { return mapPicture(document, {1100, 850}); });
    save(order.front, [&] { return frontPicture(document, {720, 480}); });
    save(order.schedule, [&] { return ganttPicture(document, 1100); });
    return warnings + document.warnings() + document.obstacle().split('\n', Qt::SkipEmptyParts);
}

} // namespace rigroute
