#include "planners/drilling/document/PlanView.h"

#include "base/Collect.h"
#include "planners/drilling/schedule/Delays.h"

#include <QRegularExpression>

namespace rigroute::drilling {
namespace {

/// The dates that end the clauses of a message, as the window writes all others.
QString withUsersDates(QString message)
{
    const QRegularExpression iso(R"(\d{4}-\d\d-\d\d(?=[,.]))");
    for (const QRegularExpressionMatch& match : iso.globalMatch(QString(message))) {
        message.replace(match.captured(), dayText(QDate::fromString(match.captured(), Qt::ISODate)));
    }
    return message;
}

} // namespace

std::shared_ptr<const PlanView> PlanView::of(std::shared_ptr<const Result> result, int index,
                                             PlanEvaluator& evaluator)
{
    DrawnLegs known;
    return of(std::move(result), index, evaluator, known);
}

std::shared_ptr<const PlanView> PlanView::of(std::shared_ptr<const Result> result, int index,
                                             PlanEvaluator& evaluator, DrawnLegs& known)
{
    const Routes& routes = result->plan(index).solution;
    const Schedule schedule = evaluator.schedule(routes);
    auto view = std::make_shared<PlanView>(PlanView{std::move(result), index, evaluator.figures(schedule),
                                                    evaluator.calendar(), evaluator.rigs(),
                                                    evaluator.assumptions(), evaluator.deepEarthwork()});
    const std::vector<double> newRoad = evaluator.newRoadByVisit(schedule);
    view->legs.reserve(newRoad.size());
    for (const Visit& visit : schedule.visits) {
        const DrawnRoad& drawn = known.leg(evaluator, visit.from, visit.site);
        view->legs.push_back({visit, drawn, drawn.road(), newRoad[view->legs.size()],
                              schedule.departureFor(visit), schedule.calendar.startAt(visit.arrives),
                              schedule.startOf(visit), schedule.endOf(visit)});
    }
    for (const RoadTask& task : schedule.roadTasks) {
        view->pieces.push_back({task, schedule.startOf(task), schedule.endOf(task)});
    }
    view->currency = evaluator.prices().currency;
    view->holdUp = holdUpText(evaluator, schedule);
    view->missedDates = collect<QStringList>(drilling::missedDates(evaluator, schedule), withUsersDates);
    return view;
}

std::span<const PlanView::Leg> PlanView::legsOf(int rig) const
{
    return std::ranges::equal_range(legs, rig, {}, [](const Leg& leg) { return leg.visit.rig; });
}

const PlanView::Leg* PlanView::legTo(const QString& holeId) const
{
    const auto found = std::ranges::find_if(
        legs, [&](const Leg& leg) { return leg.visit.isHole && siteOf(leg).id == holeId; });
    return found == legs.end() ? nullptr : &*found;
}

bool PlanView::isLate(const Leg& leg) const
{
    const std::vector<HoleDates>& dates = result->deployment.dates;
    const QDate last = leg.visit.isHole && !dates.empty() ? dates[leg.visit.site].notAfter : QDate();
    return last.isValid() && leg.ends > last.addDays(1).startOfDay(Qt::UTC);
}

std::pair<QDate, QDate> PlanView::days() const
{
    QDate first = calendar.start;
    for (const ScheduledHole& done : result->deployment.done) {
        if (done.start.isValid()) {
            first = std::min(first, done.start.date());
        }
    }
    QDate last = std::max(first, figures.end.date());
    for (const Piece& piece : pieces) {
        last = std::max(last, piece.ends.date());
    }
    return {first, last};
}

QString dozerName(const PlanView& plan, int index)
{
    return plan.dozers() == 1 ? tr("Dozer") : fill(tr("Dozer %1"), index + 1);
}

QString pieceName(const PlanView& plan, const PlanView::Piece& piece)
{
    const Result& result = *plan.result;
    const Site& goal = plan.siteOf(plan.legFor(piece));
    if (!piece.task.isPad) {
        return fill(tr("Road towards %1"), goal.id);
    }
    if (const Design* design = result.design();
        design && !design->pads[piece.task.piece - design->pieceOfPad(0)].isDrillPad) {
        return fill(tr("Turning place towards %1"), goal.id);
    }
    // The first rig to need a pad may only drive over it, on its way to another hole.
    const auto gap = [centre = piece.task.road.points.front().at](const Site& site) {
        return distance(site.at, centre);
    };
    return fill(tr("Pad of %1"),
                gap(goal) == 0 ? goal.id : std::ranges::min_element(result.holes(), {}, gap)->id);
}

QString durationText(double hours, const Calendar& calendar)
{
    return hours < calendar.dayHours() ? fill(tr("%1 h"), figure(hours, 1))
                                       : fill(tr("%1 working days"), figure(hours / calendar.dayHours(), 1));
}

std::vector<Figure> headlines()
{
    std::vector<Figure> all = planFigures();
    std::erase_if(all, [](const Figure& each) { return each.label.isEmpty(); });
    return all;
}

QString figureText(const Figure& shown, double value, const DrillProject& project)
{
    const Units units(project.units);
    switch (shown.kind) {
    case Figure::Kind::Length:
        return units.length(value);
    case Figure::Kind::Depth:
        return units.depth(value, units.inShort(value) < 100 ? 1 : 0);
    case Figure::Kind::Area:
        return units.area(value);
    case Figure::Kind::Volume:
        return units.volume(value);
    case Figure::Kind::Money:
        return moneyText(value, project.prices.currency, true);
    case Figure::Kind::Date:
        return dayText(QDate::fromJulianDay(qRound64(value)));
    default:
        return figure(value);
    }
}

QString changeText(const Figure& shown, double change, const DrillProject& project)
{
    const double size = std::abs(change);
    return (change < 0 ? "−" : "+") + (shown.kind == Figure::Kind::Date
                                           ? countOf(qRound(size), tr("day"), tr("days"))
                                           : figureText(shown, size, project));
}

QStringList headlineNames()
{
    return collect<QStringList>(headlines(), &Figure::label);
}

QStringList headlineValues(const PlanFigures& figures, const DrillProject& project)
{
    QStringList values;
    for (const Figure& headline : headlines()) {
        values.append((headline.kind == Figure::Kind::Area && figures.isEstimate ? "≈ " : "") +
                      figureText(headline, headline.of(figures), project));
    }
    return values;
}

QStringList costHeaders()
{
    return {tr("Item"), tr("Quantity"), tr("Cost")};
}

QList<QStringList> costRows(const PlanView& plan, const DrillProject& project)
{
    const Units units(project.units);
    const PlanFigures& figures = plan.figures;
    const auto money = [&](double amount) { return moneyText(amount, project.prices.currency); };
    double metres = 0;
    double days = 0;
    double waitingDays = 0;
    for (const RigFigures& rig : figures.rigs) {
        metres += rig.drilled;
        days += rig.days;
        waitingDays += rig.waiting / plan.calendar.dayHours();
    }
    double dozerDays = 0;
    for (const DozerFigures& dozer : figures.dozers) {
        dozerDays += dozer.days;
    }
    QList<QStringList> rows{{plan.result->design() ? tr("Clearing") : tr("New road"),
                             units.length(figures.works.newLength), money(figures.costs.road)}};
    if (const Design* design = plan.result->design()) {
        rows += {{tr("Cut and fill"), units.volume(figures.earthworks.earth()), money(figures.costs.earth)},
                 {tr("Crossings"), figure(static_cast<double>(design->crossings.size())),
                  money(figures.costs.crossings)}};
    }
    rows +=
        {{tr("Pads"), figure(figures.pads), money(figures.costs.pads)},
         {tr("Drilling"), units.depth(metres), money(figures.costs.drilling)},
         {tr("Moves"), figure(figures.moves), money(figures.costs.moves)},
         {tr("Rig days"), figure(days - waitingDays, waitingDays > 0 ? 1 : 0), money(figures.costs.rigDays)}};
    const auto addIfPaid = [&](const QString& item, const QString& quantity, double cost) {
        if (cost > 0) {
            rows.append({item, quantity, money(cost)});
        }
    };
    addIfPaid(tr("Standby days"), figure(waitingDays, 1), figures.costs.standby);
    addIfPaid(tr("Mobilisation"), {}, figures.costs.mobilisation);
    addIfPaid(tr("Dozer days"), figure(dozerDays), figures.costs.dozerDays);
    rows.append({tr("Total"), {}, money(figures.costs.total())});
    return rows;
}

} // namespace rigroute::drilling
