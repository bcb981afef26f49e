#include "planners/field/FieldWorkspace.h"

#include "planners/field/FieldMap.h"
#include "planners/field/FieldPlanPanel.h"
#include "widgets/Appearance.h"
#include "widgets/Layouts.h"

#include <QLabel>

namespace rigroute::field {

FieldWorkspace::FieldWorkspace(const ProjectFile& file, const QString& path)
    : m_document(file, path), m_map(new FieldMap(m_document))
{
}

void FieldWorkspace::assemble(const QString& title, const QString& stepTitle, QWidget* step,
                              QWidget* underMap)
{
    auto* plan = new FieldPlanPanel(m_document);
    connect(plan, &FieldPlanPanel::exportWanted, this, &Workspace::exportPlan);
    auto* layers = new QPushButton(tr("Layers"));
    layers->setMenu(m_map->layersMenu());
    QWidget* bar = row({headingLabel(title), layers});
    bar->setContentsMargins(8, 3, 4, 3);
    auto* centre = new QSplitter(Qt::Vertical);
    centre->addWidget(frameMap(bar));
    if (underMap) {
        centre->addWidget(underMap);
        centre->setSizes({520, 200});
        centre->setStretchFactor(0, 1);
    }

    addWidget(makeSetup(stepTitle, step));
    addWidget(centre);
    addWidget(plan);
    setStretchFactor(1, 1);
    setSizes({280, 720, 366});
    connectMap();
}

} // namespace rigroute::field
