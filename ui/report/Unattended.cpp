#include "Unattended.h"

#include "Export.h"
#include "Files.h"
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

} // namespace

QStringList printProject(const QString& path, const PaperOrder& order)
{
    for (const QString& output : {order.report, order.map, order.front, order.schedule}) {
        requireApart(output, {path});
    }
    Document document;
    document.reset(ProjectFile::load(path), QFileInfo(path).absoluteFilePath());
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
