#include "FieldWorkspace.h"

#include "FieldPlanPanel.h"
#include "FieldSetup.h"
#include "ImportDialog.h"
#include "Look.h"
#include "MessageBar.h"
#include "RoundsCalendar.h"
#include "SetupPanel.h"

#include <QPushButton>

namespace rigroute {

FieldWorkspace::FieldWorkspace(Document& document, Runner& runner) : m_map(new MapPanel(document, runner))
{
    const bool isTour = document.project().kind == ProjectKind::Tour;
    const auto review = [this, &document] { reviewTable(document, this); };
    auto* setup = new SetupPanel(document, isTour ? tr("Tour") : tr("Rounds"),
                                 isTour ? tourStep(document) : roundsStep(document));
    connect(setup, &SetupPanel::holesReviewWanted, this, review);
    auto* messages = new MessageBar(document, runner);
    connect(messages, &MessageBar::holesReviewWanted, this, review);
    auto* plan = new FieldPlanPanel(document);
    connect(plan, &FieldPlanPanel::exportWanted, this, &FieldWorkspace::exportWanted);
    connect(m_map, &MapView::clicked, this, [&document](Point, const QString& site) {
        document.focus().select({.holes = site.isEmpty() ? QStringList() : QStringList{site}});
    });

    auto* layers = new QPushButton(tr("Layers"));
    layers->setMenu(m_map->layersMenu());
    QWidget* bar = row({headingLabel(isTour ? tr("Site tour") : tr("Monitoring rounds")), layers});
    bar->setContentsMargins(8, 3, 4, 3);
    auto* centre = new QSplitter(Qt::Vertical);
    centre->addWidget(column({bar, m_map, messages}, 1));
    if (!isTour) {
        letBasesBeDragged(document, *m_map);
        centre->addWidget(new RoundsCalendar(document));
        centre->setSizes({600, 140});
        centre->setStretchFactor(0, 1);
    }

    addWidget(setup->over(runner));
    addWidget(centre);
    addWidget(plan);
    setChildrenCollapsible(false);
    setHandleWidth(1);
    setStretchFactor(1, 1);
    setSizes({280, 720, 366});
}

} // namespace rigroute
