#include "planners/drilling/schedule/PriceList.h"

namespace rigroute::drilling {

PriceList PriceList::of(const DrillProject& project, const Result& result, std::span<const Rig> rigs)
{
    const Prices& given = project.prices;
    const bool isDesigned = result.design() != nullptr;
    PriceList list{.road = given.road.value_or(isDesigned ? assumed::clearingPrice : assumed::roadPrice),
                   .earth = isDesigned ? given.earth.value_or(assumed::earthPrice) : 0,
                   .crossing = isDesigned ? given.crossing.value_or(assumed::crossingPrice) : 0,
                   .pad = given.pad.value_or(assumed::padPrice),
                   .move = given.move.value_or(assumed::movePrice),
                   .dozerDay = project.dozers.dayRate.value_or(assumed::dozerDayRate)};
    for (const Rig& rig : rigs) {
        const double day = rig.dayRate.value_or(assumed::dayRate);
        const bool isOnSite = std::ranges::any_of(result.deployment.done, [&](const ScheduledHole& done) {
            return done.rig == rig.name && done.end.isValid();
        });
        list.rigs.push_back({.metre = rig.metrePrice.value_or(given.metre.value_or(assumed::metrePrice)),
                             .day = day,
                             .standby = rig.standbyRate.value_or(day),
                             .mobilisation = isOnSite ? 0 : rig.mobilisation.value_or(given.mobilisation)});
    }
    return list;
}

double PriceList::of(const WorkNetwork::Piece& piece, const TimedCampaign& campaign) const
{
    const Design* design = campaign.work.design;
    double price = piece.quantities.earth() * earth;
    if (!piece.isPad()) {
        price += piece.length * road;
    } else if (!design || design->pads[piece.inDesign - design->pieceOfPad(0)].isDrillPad) {
        price += pad;
    }
    if (design) {
        price += crossing * static_cast<double>(std::ranges::count(design->crossings, piece.inDesign,
                                                                   &StreamCrossing::piece));
    }
    return price + (campaign.work.dozers > 0 ? piece.hours / campaign.dayHours * dozerDay : 0);
}

QStringList assumptionsOf(const DrillProject& project, const Result& result, std::span<const Rig> rigs)
{
    const Prices& prices = project.prices;
    const bool isMetric = project.units == UnitSystem::Metric;
    const double metres = metresIn(isMetric ? LengthUnit::Metre : LengthUnit::Foot);
    const QString length = isMetric ? tr("metre") : tr("foot");
    const auto money = [&](double amount) {
        return prices.currency + (prices.currency.size() > 1 ? " " : "") + plainNumber(amount, 2);
    };
    const auto lacks = [&](std::optional<double> Rig::* figure) {
        return std::ranges::any_of(rigs, [figure](const Rig& rig) { return !(rig.*figure); });
    };
    QStringList all;
    const auto note = [&](bool isAssumed, const QString& text) {
        if (isAssumed) {
            all.append(text);
        }
    };
    note(lacks(&Rig::metresPerShift),
         fill(isMetric ? tr("%1 m drilled a shift") : tr("%1 ft drilled a shift"),
              std::round(assumed::metresPerShift / metres)));
    note(lacks(&Rig::speed), isMetric
                                 ? fill(tr("travel at %1 km/h"), assumed::speed)
                                 : fill(tr("travel at %1 mph"), plainNumber(assumed::speed / 1.609344, 1)));
    note(lacks(&Rig::setUpHours), fill(tr("%1 h to set up on a pad"), assumed::setUpHours));
    note(lacks(&Rig::dayRate), fill(tr("%1 a rig day"), money(assumed::dayRate)));
    note(lacks(&Rig::metrePrice) && !prices.metre,
         fill(tr("%1 a %2 drilled"), money(assumed::metrePrice * metres), length));
    note(result.balance == Balance::Cost && lacks(&Rig::mobilisation) && prices.mobilisation == 0,
         tr("nothing to mobilise a rig"));
    const bool isDesigned = result.design() != nullptr;
    note(!prices.road,
         fill(isDesigned ? tr("%1 a %2 of clearing") : tr("%1 a %2 of road"),
              money((isDesigned ? assumed::clearingPrice : assumed::roadPrice) * metres), length));
    note(isDesigned && !prices.earth,
         isMetric
             ? fill(tr("%1 a cubic metre of cut or fill"), money(assumed::earthPrice))
             : fill(tr("%1 a cubic yard of cut or fill"), money(assumed::earthPrice * cubicMetresPerYard)));
    note(isDesigned && !prices.crossing, fill(tr("%1 a crossing"), money(assumed::crossingPrice)));
    note(!prices.pad, fill(tr("%1 a pad"), money(assumed::padPrice)));
    note(!prices.move, fill(tr("%1 a move"), money(assumed::movePrice)));
    if (const Dozers& dozers = project.dozers; result.deployment.dozers > 0) {
        note(dozers.rate == Dozers().rate,
             isMetric
                 ? fill(tr("%1 cubic metres cut a dozer hour"), dozers.rate)
                 : fill(tr("%1 cubic yards cut a dozer hour"), std::round(dozers.rate / cubicMetresPerYard)));
        note(!dozers.dayRate, fill(tr("%1 a dozer day"), money(assumed::dozerDayRate)));
    }
    return all;
}

} // namespace rigroute::drilling
