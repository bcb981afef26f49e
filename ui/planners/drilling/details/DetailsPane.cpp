#include "planners/drilling/details/DetailsPane.h"

#include "controls/Controls.h"

namespace rigroute::drilling {
namespace {

/// Even a call of setTabVisible() that changes nothing has the window laid out again.
void offer(QTabWidget& tabs, const QWidget* tab, bool isOffered)
{
    if (tabs.isTabVisible(tabs.indexOf(tab)) != isOffered) {
        tabs.setTabVisible(tabs.indexOf(tab), isOffered);
    }
}

} // namespace

DetailsPane::DetailsPane(DrillDocument& document, DrillRunner& runner, MapView& map, HoleActions& holes)
{
    setName(*this, tr("Details"));
    setDocumentMode(true);
    DetailTab* schedule = scheduleTab(document, runner);
    DetailTab* profile = profileTab(document, map);
    DetailTab* earthworks = earthworksTab(document);
    DetailTab* changes = changesTab(document);
    DetailTab* whatFits = whatFitsTab(document, runner);
    for (DetailTab* tab : {holesTab(document, holes), schedule, profile, earthworks, costsTab(document),
                           forecastTab(document), scenariosTab(document), whatFits, changes}) {
        addTab(tab, tab->windowTitle());
    }
    const std::shared_ptr<const Result> stored = document.project().result;
    setTabVisible(indexOf(changes), document.project().earlier.has_value());
    setCurrentWidget(stored ? schedule : widget(0));

    // A road or a pad that is selected brings up its sections, which both of these tabs show.
    connect(&document.focus(), &Focus::selectionChanged, this, [=, this, &document] {
        const Selection& selection = document.focus().selection();
        if (selection.piece != Selection::noPiece && selection.holes.isEmpty() &&
            currentWidget() != earthworks) {
            setCurrentWidget(profile);
        }
    });

    // The first plan brings up its schedule, and a plan that is made again what has changed.
    connect(&document, &DrillDocument::projectChanged, this,
            [=, this, &document, last = std::weak_ptr(stored), hadResult = stored != nullptr]() mutable {
                const std::shared_ptr<const Result>& result = document.project().result;
                const bool isReplanned = document.project().earlier.has_value();
                offer(*this, changes, isReplanned);
                if (std::exchange(last, result).lock() != result && result && isReplanned &&
                    !result->edited && hadResult) {
                    setCurrentWidget(changes);
                } else if (hadResult != (result != nullptr)) {
                    setCurrentWidget(result ? schedule : widget(0));
                }
                hadResult = result != nullptr;
            });

    // Holes that were chosen afresh bring up what fits, unless the plan was made again.
    setTabVisible(indexOf(whatFits), stored && stored->selection);
    connect(&document, &DrillDocument::projectChanged, this,
            [=, this, &document, last = stored ? stored->key : QByteArray()]() mutable {
                const std::shared_ptr<const Result>& result = document.project().result;
                const QByteArray key = result ? result->key : QByteArray();
                const bool hasSelection = result && result->selection;
                if (!hasSelection && currentWidget() == whatFits) {
                    setCurrentWidget(schedule);
                }
                offer(*this, whatFits, hasSelection);
                if (std::exchange(last, key) != key && hasSelection && !document.project().earlier) {
                    setCurrentWidget(whatFits);
                }
            });
}

} // namespace rigroute::drilling
