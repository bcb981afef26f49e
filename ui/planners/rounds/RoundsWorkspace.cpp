#include "planners/rounds/RoundsWorkspace.h"

#include "controls/Controls.h"
#include "planners/rounds/CrewEditing.h"
#include "planners/rounds/RoundsCalendar.h"
#include "planners/rounds/RoundsProject.h"
#include "planners/rounds/SiteTable.h"
#include "widgets/Appearance.h"

#include <QLabel>
#include <QTabWidget>

namespace rigroute::rounds {
namespace {

/// The first plan brings up its calendar.
QWidget* makeTabs(field::FieldDocument& document)
{
    auto* tabs = makeNamed<QTabWidget>(tr("Details"));
    tabs->setDocumentMode(true);
    tabs->addTab(SiteTable::make(document), tr("Sites"));
    tabs->addTab(new RoundsCalendar(document), tr("Calendar"));
    tabs->setCurrentIndex(document.hasPlan() ? 1 : 0);
    QObject::connect(&document, &Document::choiceChanged, tabs,
                     [tabs, &document, hadPlan = document.hasPlan()]() mutable {
                         if (std::exchange(hadPlan, document.hasPlan()) != document.hasPlan()) {
                             tabs->setCurrentIndex(hadPlan ? 1 : 0);
                         }
                     });
    return tabs;
}

} // namespace

RoundsWorkspace::RoundsWorkspace(const ProjectFile& file, const QString& path) : FieldWorkspace(file, path)
{
    const Controls controls(document());
    const auto& project = as<RoundsProject>(document().project());
    QLabel* count = plainLabel();
    controls.watch(count, [this, count] {
        count->setText(QString::number(
            std::max<qsizetype>(0, as<RoundsProject>(document().project()).crews.size() - 1)));
    });
    QPushButton* crews = pushButton(tr("Crews…"), this, [this] { showCrews(document(), this); });
    assemble(entry().title, tr("Rounds"),
             form({{tr("Crews"), row({count, crews})},
                   {tr("Period"), row({controls.of(&project.days), controls.of(&project.dayHours)})},
                   {tr("Visits"), row({controls.of(&project.visits), controls.of(&project.gap)})},
                   {tr("Speed"), controls.of(&project.speed)},
                   {tr("At a site"), controls.of(&project.minutes)}}),
             makeTabs(document()));
    letBasesBeDragged(document(), map());
}

PlannerEntry entry()
{
    return {.title = tr("Monitoring rounds"),
            .description = tr("Crews visit sites again and again."),
            .samples = {{"rounds", tr("Piezometer rounds"), tr("Three crews and generated sites.")}},
            .create = [] { return std::make_shared<RoundsProject>(); },
            .open = openAs<RoundsWorkspace>,
            .sendLabel = tr("Monitoring &rounds of them"),
            .ofHoles = [](const MapProject& source,
                          const Inputs& inputs) { return std::make_shared<RoundsProject>(source, inputs); }};
}

} // namespace rigroute::rounds
