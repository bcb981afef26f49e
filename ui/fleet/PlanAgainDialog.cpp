#include "Controls.h"
#include "FleetDialogs.h"
#include "FormDialog.h"
#include "Look.h"
#include "MapEdits.h"
#include "Names.h"
#include "Replanning.h"

#include <QListWidget>

namespace rigroute {
namespace {

/// The holes of a plan that were due before a day and are still marked planned.
QStringList dueBefore(QDate day, const PlanView& plan, const CollarTable& table)
{
    QSet<QString> open;
    for (const Collar& collar : table.collars) {
        if (collar.status == Status::Planned && !collar.isLeftOut) {
            open.insert(collar.id);
        }
    }
    QStringList ids;
    for (const PlanView::Leg& leg : plan.legs) {
        ids += leg.visit.isHole && leg.ends.date() < day && open.contains(plan.siteOf(leg).id)
                   ? QStringList{plan.siteOf(leg).id}
                   : QStringList();
    }
    return ids;
}

QListWidget* rigList(const Project& project)
{
    auto* list = new QListWidget;
    for (const Rig& rig : project.fleet.empty() ? project.activeRigs() : project.fleet) {
        (new QListWidgetItem(rig.name, list))->setCheckState(rig.isOut ? Qt::Unchecked : Qt::Checked);
    }
    list->setFixedHeight(list->sizeHintForRow(0) * std::min(list->count(), 6) + 6);
    return list;
}

} // namespace

void showPlanAgain(Document& document, Runner& runner, QWidget* parent)
{
    const std::shared_ptr<const PlanView> plan = document.view();
    const std::shared_ptr<const Survey> survey = document.survey();
    const auto done = std::ranges::count_if(survey->collars->collars, [](const Collar& collar) {
        return collar.status == Status::Done && !collar.isLeftOut;
    });
    const QDate likely = carriedOn(document.project(), *survey, plan->result).earlier->resumesOn;

    auto* dialog = new FormDialog(tr("Plan again"), parent);
    dialog->note(noteLabel(
        fill(tr("%1 marked done. The rest is planned from where each rig stands, and the roads to finished "
                "holes count as built. Mark, add and cancel holes on the map or in the Holes tab."),
             done == 1 ? tr("1 hole is") : fill(tr("%1 holes are"), done))));
    QDateEdit* resume = dateEdit(tr("Work resumes on"));
    resume->setDate(document.focus().day().isValid() ? document.focus().day().addDays(1)
                                                     : std::max(likely, plan->calendar.start));
    dialog->add(resume);
    auto* asPlanned = new QCheckBox;
    dialog->add(tr("As planned"), asPlanned);
    const auto recount = [=] {
        const qsizetype due = dueBefore(resume->date(), *plan, *survey->collars).size();
        asPlanned->setText(
            fill(tr("Also mark done the %1 due before then"), countOf(due, tr("hole"), tr("holes"))));
        asPlanned->setEnabled(due > 0);
    };
    QObject::connect(resume, &QDateEdit::dateChanged, asPlanned, recount);
    recount();
    QListWidget* rigs = rigList(document.project());
    dialog->add(tr("Rigs that go on"), rigs);

    dialog->offer(tr("Plan the rest"), [=, &document, &runner] {
        const QStringList due =
            asPlanned->isChecked() ? dueBefore(resume->date(), *plan, *survey->collars) : QStringList();
        document.edit(tr("Plan again"), [&](Project& project) {
            // The files are read again only after this edit, and the earlier plan must know what is done now.
            Survey marked = *survey;
            for (Collar& collar : marked.collars->collars) {
                collar.status = due.contains(collar.id) ? Status::Done : collar.status;
            }
            project = carriedOn(project, marked, plan->result);
            project.earlier->resumesOn = resume->date();
            mark(project, *survey->collars, due, Role::Status, nameOf(Status::Done));
            for (int row = 0; row < rigs->count(); ++row) {
                if (const bool isOut = rigs->item(row)->checkState() == Qt::Unchecked;
                    isOut || !project.fleet.empty()) {
                    project.rigNamed(rigs->item(row)->text()).isOut = isOut;
                }
            }
        });
        document.focus().showDay({});
        runner.runOnceRead();
    });
    dialog->open();
}

} // namespace rigroute
