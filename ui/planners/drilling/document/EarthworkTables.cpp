#include "planners/drilling/document/EarthworkTables.h"

#include "earthworks/DeepestPlaces.h"
#include "planners/drilling/CollarMoves.h"
#include "planners/drilling/schedule/Disturbance.h"

namespace rigroute::drilling {
namespace {

/// The deeper comes first.
std::vector<DesignNote> deepestNotes(const Result& result, const Sections& sections, Units units)
{
    std::vector<DesignNote> notes;
    const auto add = [&](const std::optional<DeepestPlaces::Place>& place, const QString& words) {
        if (place) {
            notes.push_back({.at = place->at,
                             .size = place->depth,
                             .nearest = nearestSite(result, place->at),
                             .what = fill(words, units.depth(place->depth, 1),
                                          pieceLabel(sections.design(), place->piece)),
                             .piece = place->piece});
        }
    };
    const DeepestPlaces deepest = DeepestPlaces::of(sections);
    add(deepest.cut, tr("Deepest cut: %1, at %2"));
    add(deepest.fill, tr("Deepest fill: %1, at %2"));
    std::ranges::stable_sort(notes, std::greater(), &DesignNote::size);
    return notes;
}

} // namespace

QStringList earthworkHeaders()
{
    return {tr("Item"), tr("Quantity"), tr("Cut"), tr("Fill"), tr("Area")};
}

QList<QStringList> earthworkRows(PlanEvaluator& evaluator, const Routes& plan, Units units)
{
    QList<QStringList> rows;
    const auto add = [&](const QString& name, const QString& amount, const Disturbance::Item& item) {
        rows.append({name, amount, units.volume(item.quantities.cut), units.volume(item.quantities.fill),
                     units.area(item.quantities.hectares())});
    };
    const Disturbance all = Disturbance::of(evaluator, plan);
    const Disturbance::Item roads = Disturbance::sum(all.roads);
    const Disturbance::Item pads = Disturbance::sum(all.pads);
    add(tr("Roads"), units.length(roads.amount), roads);
    add(tr("Pads"), figure(pads.amount), pads);
    if (all.turningPlaces.amount > 0) {
        add(tr("Turning"), figure(all.turningPlaces.amount), all.turningPlaces);
    }
    add(evaluator.result().design() ? tr("Total") : tr("Estimated total"), {}, all.total());
    return rows;
}

QString earthworkNote(PlanEvaluator& evaluator, const PlanFigures& figures)
{
    if (!evaluator.terrain()) {
        return tr("The slopes are not known without a DEM, so these are for level ground.");
    }
    const QString trust =
        figures.isEstimate
            ? tr("These are estimates from the side slope. The layout Designed roads gives true figures.")
            : designCaution();
    return (trust + ' ' + permitWarning(figures.earthworks.hectares(), figures.isEstimate)).trimmed();
}

std::vector<DesignNote> placesToCheck(const Result& result, const DrillProject& project,
                                      const Sections* sections)
{
    const Design* design = result.design();
    if (!design) {
        return {};
    }
    std::optional<Sections> own;
    if (!sections) {
        sections = &own.emplace(*design);
    }
    const Units units(project.units);
    std::vector<DesignNote> notes = deepestNotes(result, *sections, units);
    std::vector<DesignNote> deep = deepEarthworks(result, project.deepEarthwork, project.units);
    std::erase_if(deep, [&](const DesignNote& note) {
        return note.remedy.isEmpty() && std::ranges::count(notes, note.at, &DesignNote::at) > 0;
    });
    std::ranges::move(unmetRules(result, project.units), std::back_inserter(notes));
    std::ranges::move(deep, std::back_inserter(notes));
    for (std::size_t index = 0; index < design->crossings.size(); ++index) {
        const auto& [point, piece, catchment, isMapped] = design->crossings[index];
        notes.push_back({.at = point.at,
                         .nearest = nearestSite(result, point.at),
                         .what = fill(catchment.isPartial ? tr("Crossing %1 drains at least %2")
                                                          : tr("Crossing %1 drains %2"),
                                      index + 1, units.area(catchment.hectares)),
                         .piece = piece});
    }
    for (const auto& [site, step, aim] : collarMoves(result)) {
        const QString moved = fill(tr("The collar moves %1"), units.depth(step.length(), 1));
        notes.push_back(
            {.at = design->sites[site].point.at,
             .nearest = result.sites[site].id,
             .what = aim ? fill(tr("%1: dip %2°, azimuth %3°, %4 to the toe"), moved, figure(aim->dip, 1),
                                figure(aim->azimuth, 1), units.depth(aim->depth, 1))
                         : moved});
    }
    for (DesignNote& note : notes) {
        note.piece = note.piece ? note.piece : sections->pieceNear(note.at);
    }
    return notes;
}

} // namespace rigroute::drilling
