#include "controls/Controls.h"
#include "document/Autosave.h"
#include "planners/drilling/details/DetailsPane.h"
#include "planners/drilling/fleet/FleetDialogs.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"

#include <QHBoxLayout>

namespace rigroute::drilling {
namespace {

class CostsTab : public DetailTab {
public:
    explicit CostsTab(DrillDocument& document)
        : DetailTab(document, tr("Costs")),
          m_table(new FigureTable(tr("Costs"), costHeaders())),
          m_assumptions(noteLabel())
    {
        m_assumptions->setObjectName("assumptions");
        m_assumptions->setAlignment(Qt::AlignTop);
        auto* side = new QVBoxLayout;
        side->setContentsMargins(4, 6, 8, 4);
        side->addWidget(m_assumptions, 1);
        side->addWidget(
            row({nullptr,
                 pushButton(tr("Prices…"), this, [this] { showCalendarAndPrices(this->document(), this); }),
                 pushButton(tr("Day rates…"), this, [this] { showFleet(this->document(), this); })}));
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_table, 4);
        layout->addLayout(side, 3);
        follow(document, &DrillDocument::choiceChanged);
    }

private:
    void refresh() override
    {
        const PlanView* plan = document().view().get();
        m_table->setRows(plan ? costRows(*plan, document().project()) : QList<QStringList>());
        m_table->embolden(m_table->rowCount() - 1);
        if (!plan) {
            m_assumptions->setText(tr("The costs appear here when you press Run."));
        } else {
            m_assumptions->setText(plan->assumptions.isEmpty()
                                       ? tr("All figures are your own.")
                                       : fill(tr("Assumed until you give your own figures: %1."),
                                              listOf(plan->assumptions, 20)));
        }
    }

    FigureTable* m_table;
    QLabel* m_assumptions;
};

} // namespace

DetailTab* costsTab(DrillDocument& document)
{
    return new CostsTab(document);
}

} // namespace rigroute::drilling
