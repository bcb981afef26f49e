#include "planners/drilling/map/HoleActions.h"

#include "base/Names.h"
#include "inputs/MapEdits.h"
#include "widgets/FormDialog.h"

#include <QComboBox>

namespace rigroute::drilling {

HoleActions::HoleActions(DrillDocument& document, DrillRunner& runner, QWidget* window)
    : QObject(window), m_document(document), m_runner(runner), m_window(window)
{
    const auto make = [this](const QString& text, const QKeySequence& keys,
                             const std::function<void()>& act) {
        auto* action = new QAction(text, this);
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, act);
        return action;
    };
    markDone =
        make(tr("Mark &done"), tr("Ctrl+D"), [this] { setStatus(tr("Mark holes done"), Status::Done); });
    cancel = make(tr("Mark &cancelled"), {}, [this] { setStatus(tr("Cancel holes"), Status::Cancelled); });
    markPlanned =
        make(tr("Mark &planned"), {}, [this] { setStatus(tr("Mark holes planned"), Status::Planned); });
    moveInPlan = make(tr("&Move in the plan…"), tr("Ctrl+M"), [this] { askWhereToMove(); });
    remove = make(tr("De&lete"), QKeySequence::Delete, [this] {
        m_document.edit(tr("Delete holes"), [this](DrillProject& project) {
            removeHoles(project, *m_document.inputs(), selected());
        });
        m_document.focus().select({});
    });
    connect(&document.focus(), &Focus::selectionChanged, this, &HoleActions::refresh);
    connect(&document, &DrillDocument::statusChanged, this, &HoleActions::refresh);
    connect(&runner, &DrillRunner::stateChanged, this, &HoleActions::refresh);
    refresh();
}

QStringList HoleActions::selected() const
{
    const QStringList& wanted = m_document.focus().selection().holes;
    const QSet ids(wanted.begin(), wanted.end());
    QStringList found;
    if (const std::optional<CollarTable>& table = m_document.inputs()->collars; table && !ids.isEmpty()) {
        for (const Collar& collar : table->collars) {
            if (!collar.isLeftOut && ids.contains(collar.id)) {
                found.append(collar.id);
            }
        }
    }
    return found;
}

void HoleActions::setStatus(const QString& text, Status status)
{
    m_document.edit(text, [&](DrillProject& project) {
        mark(project, *m_document.inputs()->collars, selected(), Role::Status, nameOf(status));
    });
}

void HoleActions::askWhereToMove()
{
    const std::shared_ptr<const PlanView> plan = m_document.view();
    const QString id = selected().value(0);
    const PlanView::Leg* leg = plan ? plan->legTo(id) : nullptr;
    if (!leg) {
        return;
    }
    auto* dialog = new FormDialog(fill(tr("Move %1 in the plan"), id), m_window);
    auto* rigs = new QComboBox;
    auto* places = new QComboBox;
    connect(rigs, &QComboBox::currentIndexChanged, places, [=](int rig) {
        places->clear();
        places->addItem(tr("First"));
        for (const QString& other : plan->result->idsOf(plan->plan().solution[rig])) {
            if (other != id) {
                places->addItem(fill(tr("After %1"), other));
            }
        }
        places->setCurrentIndex(rig == leg->visit.rig ? leg->visit.sequence - 1 : places->count() - 1);
    });
    for (const Rig& rig : plan->rigs) {
        rigs->addItem(rig.name);
    }
    rigs->setCurrentIndex(leg->visit.rig);
    dialog->add(tr("Drilled by"), rigs);
    dialog->add(tr("In the order"), places);
    dialog->offer(tr("Move"),
                  [=, this] { m_runner.moveInPlan(id, rigs->currentIndex(), places->currentIndex()); });
    dialog->open();
}

void HoleActions::refresh()
{
    const QStringList ids = selected();
    for (QAction* action : all()) {
        action->setEnabled(!ids.isEmpty());
    }
    moveInPlan->setEnabled(ids.size() == 1 && m_runner.canEditPlan() && m_document.view() &&
                           m_document.view()->legTo(ids.first()));
}

} // namespace rigroute::drilling
