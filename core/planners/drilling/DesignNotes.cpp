#include "planners/drilling/DesignNotes.h"

#include "files/StoredDesign.h"
#include "planners/drilling/CollarMoves.h"

namespace rigroute::drilling {
namespace {

QString lengthText(double metres, UnitSystem units)
{
    return units == UnitSystem::Metric
               ? fill(tr("%1 m"), plainNumber(metres, 1))
               : fill(tr("%1 ft"), plainNumber(metres / metresIn(LengthUnit::Foot), 1));
}

std::pair<QString, QString> wordsFor(const Breach& breach, UnitSystem units)
{
    using Kind = Breach::Kind;
    // A size just short of its rule must not be rounded up to it.
    const QString size = lengthText(std::floor(std::abs(breach.size) * 10) / 10, units);
    const QString degrees = plainNumber(std::ceil(Grade::fromRatio(breach.size).degrees() * 10) / 10, 1);
    const QString area =
        units == UnitSystem::Metric
            ? fill(tr("%1 m²"), std::round(breach.size))
            : fill(tr("%1 ft²"), std::round(breach.size / std::pow(metresIn(LengthUnit::Foot), 2)));
    const QString makeRoom = tr("Let the collars move (--collar-tolerance), make the pads smaller "
                                "(--pad-size), or the batters steeper (--cut-batter, --fill-batter).");
    switch (breach.kind) {
    case Kind::Grade:
        return {fill(tr("A road between two fixed levels climbs at %1°"), degrees),
                tr("Raise the grade limit to that (--max-grade).")};
    case Kind::Radius:
        return {fill(tr("A bend has a radius of %1"), size),
                tr("Lower the least radius to that (--min-radius), or let the collars move "
                   "(--collar-tolerance).")};
    case Kind::Wall:
        return {fill(tr("Two beds are too near for a batter, and need a wall of %1"), size), makeRoom};
    case Kind::OffPad:
        return {fill(breach.size < 0 ? tr("A collar is %1 off its pad")
                                     : tr("A collar is only %1 inside its pad"),
                     size),
                tr("Let the collars move (--collar-tolerance), or make the pads larger (--pad-size).")};
    case Kind::Traffic:
        return {fill(tr("Traffic to other holes passes %1 from a collar"), size),
                tr("Make the pads larger (--pad-size), or move the hole.")};
    case Kind::NoGo:
        return {fill(tr("The works cover %1 of a no-go area"), area), makeRoom};
    case Kind::Lease:
        return {fill(tr("The works cover %1 outside the lease"), area), makeRoom};
    case Kind::OffTerrain:
        return {fill(tr("The works cover %1 where the DEM has no height"), area),
                tr("Use a DEM that covers it (--dem).")};
    case Kind::SideSlope:
        break;
    }
    return {fill(tr("A road crosses a side slope of %1°"), degrees),
            tr("Raise the largest side slope to that (--max-side-slope).")};
}

} // namespace

QString nearestSite(const Result& result, Point place)
{
    return std::ranges::min(result.sites, {}, [place](const Site& site) { return distance(site.at, place); })
        .id;
}

std::vector<DesignNote> unmetRules(const Result& result, UnitSystem units)
{
    std::vector<DesignNote> notes;
    for (const Breach& breach :
         result.design() ? std::span(result.design()->breaches) : std::span<const Breach>()) {
        const auto [what, remedy] = wordsFor(breach, units);
        notes.push_back(
            {nameOf(breach.kind), breach.at, breach.size, nearestSite(result, breach.at), what, remedy});
    }
    std::ranges::stable_sort(notes, {}, &DesignNote::kind);
    return notes;
}

std::vector<DesignNote> deepEarthworks(const Result& result, double depth, UnitSystem units)
{
    std::vector<DesignNote> notes;
    const Design* design = result.design();
    for (int piece = 0; design && piece < design->pieceCount(); ++piece) {
        const Earthwork& work = design->workOf(piece);
        if (const double size = std::abs(work.deepest); work.isMarked(depth)) {
            notes.push_back({work.deepest < 0 ? "deep-cut" : "deep-fill",
                             work.deepestAt,
                             size,
                             nearestSite(result, work.deepestAt),
                             fill(work.deepest < 0 ? tr("%1 has a cut of %2") : tr("%1 has a fill of %2"),
                                  pieceLabel(*design, piece), lengthText(size, units)),
                             {},
                             piece});
            if (work.isOpen) {
                notes.back().what += fill(tr(", and a batter that does not meet the ground within %1"),
                                          lengthText(batterReach, units));
                notes.back().remedy =
                    tr("It needs a wall, or steeper batters (--cut-batter, --fill-batter).");
            }
        }
    }
    std::ranges::stable_sort(notes, std::greater(), &DesignNote::size);
    return notes;
}

QString pieceLabel(const Design& design, int piece)
{
    return fill(piece < design.pieceOfPad(0) ? tr("Road %1") : tr("Pad %1"), piece + 1);
}

QStringList designWarnings(const Result& result, const Inputs& inputs, UnitSystem units)
{
    QStringList warnings;
    const std::vector<DesignNote> notes = unmetRules(result, units);
    for (auto first = notes.begin(); first != notes.end();) {
        const auto last = std::ranges::upper_bound(notes, first->kind, {}, &DesignNote::kind);
        const Point at = first->at * (1 / result.georeference.metresPerUnit);
        QStringList others;
        std::transform(first + 1, last, std::back_inserter(others),
                       [](const DesignNote& note) { return note.nearest; });
        others.removeDuplicates();
        warnings.append(
            fill(tr("%1, near %2 at %3, %4."), first->what, first->nearest, std::round(at.x),
                 std::round(at.y)) +
            (others.isEmpty() ? QString() : fill(tr(" The same rule is not met near %1."), listOf(others))) +
            ' ' + first->remedy);
        first = last;
    }
    QStringList unaimed;
    for (const CollarMove& move : collarMoves(result)) {
        if (!move.aim && inputs.collars && inputs.collars->columns[Role::Dip] != CollarColumns::none) {
            unaimed.append(result.sites[move.site].id);
        }
    }
    if (!unaimed.isEmpty()) {
        warnings.append(fill(tr("%1 has no dip and azimuth in degrees for %2, so the moved collars were not "
                                "aimed again. Mend those rows."),
                             inputs.collars->table->name(), listOf(unaimed)));
    }
    // With fewer than two cells across a pad, the DEM does not show the ground that the pad is cut into.
    if (const Design* design = result.design(); design && inputs.groundSource) {
        const double cell = std::max(inputs.groundSource->resolution(), design->ground.grid().cellSize);
        if (cell > 0.55 * design->rules.formation.padSize) {
            warnings.append(fill(tr("Cells of %1 are too coarse for volumes, so take the cut and fill as "
                                    "rough. Survey the ground more finely before you build."),
                                 lengthText(cell, units)));
        }
    }
    return warnings;
}

QString permitWarning(double hectares, bool isEstimate)
{
    constexpr double noticeHectares = 5 * hectaresPerAcre;
    const double doubt = isEstimate ? 0.25 : 0.1;
    if (std::abs(hectares / noticeHectares - 1) > doubt) {
        return {};
    }
    return fill(isEstimate
                    ? tr("The estimate of %1 ha (%2 acres) is near 5 acres, the most that a notice covers on "
                         "US public land. Design the roads for a firmer figure (--roads designed).")
                    : tr("The disturbed %1 ha (%2 acres) is near 5 acres, the most that a notice covers on "
                         "US public land."),
                plainNumber(hectares, 2), plainNumber(hectares / hectaresPerAcre, 2));
}

QString designCaution()
{
    return tr("A design is only as good as its DEM, and knows nothing of rock, soil or trees. Walk it before "
              "you build.");
}

} // namespace rigroute::drilling
