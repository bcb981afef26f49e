#include "base/Names.h"
#include "controls/Controls.h"
#include "inputs/MapEdits.h"
#include "planners/drilling/fleet/FleetDialogs.h"
#include "planners/drilling/schedule/ObservedRates.h"
#include "planners/drilling/schedule/Replanning.h"
#include "widgets/Appearance.h"
#include "widgets/FormDialog.h"

#include <QListWidget>

namespace rigroute::drilling {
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
        if (leg.visit.isHole && leg.ends.date() < day && open.contains(plan.siteOf(leg).id)) {
            ids.append(plan.siteOf(leg).id);
        }
    }
    return ids;
}

/// The files are read again only after an edit, and the earlier plan must know what is done now.
Inputs withDone(Inputs inputs, const QStringList& ids)
{
    for (Collar& collar : inputs.collars->collars) {
        if (ids.contains(collar.id)) {
            collar.status = Status::Done;
        }
    }
    return inputs;
}

DrillProject resumedOn(QDate day, const DrillProject& project, const Inputs& inputs)
{
    DrillProject later = resumed(project, inputs);
    later.earlier->resumesOn = day;
    return later;
}

QString ratesText(std::span<const ObservedRate> rates, Units units)
{
    QStringList lines;
    for (const ObservedRate& rate : rates) {
        lines.append(fill(tr("%1: %2 a shift over %3, planned %4"), rate.rig,
                          units.depth(rate.metresPerShift), countOf(rate.holes, tr("hole"), tr("holes")),
                          units.depth(rate.planned)));
    }
    return lines.join('\n');
}

QListWidget* rigList(const DrillProject& project)
{
    auto* list = new QListWidget;
    for (const Rig& rig : project.fleet.empty() ? project.activeRigs() : project.fleet) {
        (new QListWidgetItem(rig.name, list))->setCheckState(rig.isOut ? Qt::Unchecked : Qt::Checked);
    }
    list->setFixedHeight(list->sizeHintForRow(0) * std::min(list->count(), 6) + 6);
    return list;
}

} // namespace

void showPlanAgain(DrillDocument& document, DrillRunner& runner, QWidget* parent)
{
    const std::shared_ptr<const PlanView> plan = document.view();
    const std::shared_ptr<const Inputs> inputs = document.inputs();
    const auto done = std::ranges::count_if(inputs->collars->collars, [](const Collar& collar) {
        return collar.status == Status::Done && !collar.isLeftOut;
    });
    const QDate likely = resumed(document.project(), *inputs).earlier->resumesOn;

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
        const qsizetype due = dueBefore(resume->date(), *plan, *inputs->collars).size();
        asPlanned->setText(
            fill(tr("Also mark done the %1 due before then"), countOf(due, tr("hole"), tr("holes"))));
        asPlanned->setEnabled(due > 0);
    };
    QObject::connect(resume, &QDateEdit::dateChanged, asPlanned, recount);
    recount();
    QListWidget* rigs = rigList(document.project());
    dialog->add(tr("Rigs that go on"), rigs);

    const auto due = [=] {
        return asPlanned->isChecked() ? dueBefore(resume->date(), *plan, *inputs->collars) : QStringList();
    };
    auto* adopts = makeNamed<QCheckBox>(tr("Use these rates"));
    adopts->setText(tr("Use the rates that the finished holes show"));
    QLabel* rates = noteLabel();
    rates->setObjectName("observedRates");
    rates->setWordWrap(false);
    rates->setIndent(20);
    dialog->add(adopts);
    dialog->note(rates);
    const auto observe = [=, &document] {
        const Inputs marked = withDone(*inputs, due());
        rates->setText(ratesText(observedRates(resumedOn(resume->date(), document.project(), marked), marked),
                                 document.units()));
        rates->setVisible(!rates->text().isEmpty());
        adopts->setVisible(!rates->text().isEmpty());
    };
    QObject::connect(resume, &QDateEdit::dateChanged, rates, observe);
    QObject::connect(asPlanned, &QCheckBox::toggled, rates, observe);
    observe();

    dialog->offer(tr("Plan the rest"), [=, &document, &runner] {
        document.edit(tr("Plan again"), [&](DrillProject& project) {
            const Inputs marked = withDone(*inputs, due());
            project = resumedOn(resume->date(), project, marked);
            if (adopts->isChecked()) {
                adoptRates(project, observedRates(project, marked));
            }
            mark(project, *inputs->collars, due(), Role::Status, nameOf(Status::Done));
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

} // namespace rigroute::drilling
