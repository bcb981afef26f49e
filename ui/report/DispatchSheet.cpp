#include "DispatchSheet.h"

#include "Files.h"
#include "HaulPlanning.h"
#include "Pages.h"
#include "SheetDialog.h"
#include "Units.h"

#include <QBuffer>

namespace rigroute {

void writeDispatchSheet(const HaulFront& found, int plan, const QString& path)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        const QString title = tr("Dispatch sheet");
        const auto& [score, dispatch, visits] = found.front.entries().at(plan);
        const haulage::Appraisal appraisal = haulage::Appraisal::of(dispatch, found.named.mine);
        Pages pages(buffer, title, fill(tr("RigRoute, %1"), dayText(QDate::currentDate())));
        pages.title(title);
        pages.paragraph(fill(tr("Plan %1 of %2. Trips and tonnes are for each hour of the shift."), plan + 1,
                             found.front.size()));
        pages.figures({tr("Ore"), tr("Waste"), tr("Trucks"), tr("Grade deviation")},
                      {fill(tr("%1 t/h"), figure(appraisal.ore)), fill(tr("%1 t/h"), figure(appraisal.waste)),
                       figure(score[haulage::byTrucks]), figure(score[haulage::byQuality], 2)});
        for (int index = 0; const Sheet& sheet : dispatchSheets(found, plan)) {
            pages.heading(sheet.name);
            pages.table(sheet.headers, shownRows(sheet), dispatchTextColumns.at(index++));
        }
    }
    writeFile(path, buffer.data());
}

} // namespace rigroute
