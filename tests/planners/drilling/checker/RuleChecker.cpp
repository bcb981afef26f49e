#include "planners/drilling/checker/RuleChecker.h"

#include "planners/drilling/checker/WorkClock.h"

#include <QJsonArray>
#include <QLineF>

#include <map>

namespace rigroute::checker {
namespace {

constexpr double slack = 0.003;  ///< Hours. The JSON rounds each time to 0.001.
constexpr double touching = 0.5; ///< Metres.
constexpr double padSide = 20;
/// A road that is there already is followed from cell to cell, so to within half the diagonal of one of 10 m.
constexpr double besideBuiltRoad = 7.1;

/// NaN for a key that is missing, which fails every check.
double figure(const QJsonObject& row, const char* key)
{
    return row[key].toDouble(std::nan(""));
}

double metresBetween(QPointF a, QPointF b)
{
    return QLineF(a, b).length();
}

/// A pad that is not designed has no bearing, so this is the largest circle that it must cover.
Shape plainPadAt(QPointF centre)
{
    return Shape(pointShape(centre)->Buffer(padSide / 2));
}

/// A row of the schedule, with its leg.
struct Visit {
    QJsonObject row;
    QString id;
    const TrialHole* hole = nullptr; ///< Null for the way home.
    const Exported* leg = nullptr;
    double depart = 0;
    double arrive = 0;
    double start = 0;
    double end = 0;
};

/// A row of the road works, with its shape.
struct Work {
    QJsonObject row;
    QString name;
    bool isPad = false;
    Shape shape;
    QPointF from;
    QPointF to;
    double start = 0;
    double end = 0;
};

class Checker {
public:
    Checker(const Trial& trial, const Output& output, const Progress& progress)
        : m_trial(trial), m_output(output), m_progress(progress), m_clock(trial, output.firstDay())
    {
    }

    QStringList run() &&
    {
        readSchedule();
        readWhatIsBuilt();
        for (const TrialClosure& closure : m_trial.closures) {
            m_closed.emplace_back(closure.corners.empty() ? nullptr : polygonShape(closure.corners),
                                  m_clock.spansOf(closure));
        }
        checkChoice();
        for (const TrialRig& rig : m_trial.rigs) {
            checkRig(rig);
            checkPriorities(rig);
        }
        if (m_trial.dozers > 0) {
            readWorks();
            for (int dozer = 1; dozer <= m_trial.dozers; ++dozer) {
                checkDozer(dozer);
            }
        }
        for (const auto& [rig, visits] : m_visits) {
            for (const Visit& visit : visits) {
                checkDates(visit);
                checkWay(visit);
            }
        }
        checkCosts();
        return m_broken;
    }

private:
    template <class... Values>
    bool require(bool holds, const QString& pattern, const Values&... values)
    {
        if (!holds) {
            m_broken.append(pattern);
            ((m_broken.last() = m_broken.last().arg(values)), ...);
        }
        return holds;
    }

    bool warns(const QString& word) const
    {
        return !m_output.json["warnings"]
                    .toVariant()
                    .toStringList()
                    .filter(word, Qt::CaseInsensitive)
                    .isEmpty();
    }

    const TrialHole* holeNamed(const QString& id) const
    {
        const auto found = std::ranges::find(m_trial.holes, id, &TrialHole::id);
        return found == m_trial.holes.end() ? nullptr : &*found;
    }

    void readSchedule()
    {
        for (const QJsonObject& row : m_output.rows("schedule")) {
            const QString id = row["hole_id"].toString();
            const QString rig = row["rig"].toString();
            if (row["status"] == "done") {
                m_lastDone[rig] = std::max(m_lastDone[rig], std::pair(row["end"].toString(), id));
                continue;
            }
            const auto leg = std::ranges::find_if(m_output.routes, [&](const Exported& each) {
                return each.fields["rig_name"] == rig && each.fields["seq"] == row["seq"] &&
                       each.fields["to_id"] == id;
            });
            const TrialHole* hole = row["status"] == "planned" ? holeNamed(id) : nullptr;
            const bool isKnown = std::ranges::count(m_trial.rigs, rig, &TrialRig::name) == 1 &&
                                 (hole || row["status"] == "return");
            if (require(isKnown && leg != m_output.routes.end(),
                        "legs: %1 to %2 is unknown, or not in routes.shp", rig, id)) {
                m_visits[rig].push_back({row, id, hole, &*leg, figure(row, "depart_h"),
                                         figure(row, "arrive_h"), figure(row, "start_h"),
                                         figure(row, "end_h")});
            }
            if (hole) {
                m_ends.emplace(id, figure(row, "end_h"));
            }
        }
    }

    /// Where a machine may be, or go, without any work.
    void readWhatIsBuilt()
    {
        m_yards = {m_trial.depot};
        for (const TrialRig& rig : m_trial.rigs) {
            m_yards.push_back(rig.start.value_or(m_trial.depot));
        }
        for (const QString& id : m_progress.done) {
            m_yards.push_back(holeNamed(id)->at);
        }
        for (const QPointF yard : m_yards) {
            m_built.push_back(pointShape(yard));
        }
        if (!m_trial.existingRoad.empty()) {
            addBuilt(lineShape(m_trial.existingRoad));
        }
        readEarlierWorks();
        for (const Exported& leg : m_progress.plan.routes) {
            if (!m_progress.done.contains(leg.fields["to_id"].toString())) {
                continue;
            }
            addBuilt(leg.shape);
            for (const Exported& pad : m_progress.plan.pads) {
                if (pad.shape->Intersects(leg.shape.get())) {
                    addBuilt(pad.shape);
                }
            }
        }
    }

    void addBuilt(const Shape& shape)
    {
        if (shape->getDimension() == 2) {
            m_builtPads.push_back(shape);
        }
        m_built.push_back(shape->getDimension() == 1 ? Shape(shape->Buffer(besideBuiltRoad, 4)) : shape);
    }

    /// The earlier plan was followed, so what its dozers had finished before work resumes is built.
    void readEarlierWorks()
    {
        const Output& earlier = m_progress.plan;
        const double resumes = WorkClock(m_trial, earlier.firstDay()).hoursUntilShiftOf(m_output.firstDay());
        for (const QJsonObject& row : earlier.rows("road_works")) {
            if (m_trial.dozers == 0 || !(figure(row, "end_h") <= resumes + slack)) {
                continue;
            }
            const bool isPad = row["kind"] == "pad";
            Shape shape = plainPadAt({figure(row, "x"), figure(row, "y")});
            for (const Exported& piece : isPad ? earlier.pads : earlier.roads) {
                shape = piece.fields["piece"] == row["piece"] ? piece.shape : shape;
            }
            addBuilt(shape);
        }
    }

    void checkChoice()
    {
        const QStringList leftOut = m_output.json["left_out"].toVariant().toStringList();
        require(leftOut.isEmpty() || m_trial.budget || m_trial.hectares,
                "holes: some are left out with no limit");
        QStringList all;
        for (const TrialHole& hole : m_trial.holes) {
            all.append(hole.id);
        }
        const std::vector<QJsonObject> front = m_output.rows("front");
        require(!front.empty(), "holes: there is no plan");
        for (const QJsonObject& plan : front) {
            QStringList listed = leftOut + m_progress.done;
            for (const auto& route : plan["routes"].toArray()) {
                listed += route.toVariant().toStringList();
            }
            listed.sort();
            require(listed == all, "holes: a plan drills, has done or leaves out %1", listed.join(' '));
            require(!m_trial.budget || figure(plan, "cost") <= *m_trial.budget + 0.005,
                    "budget: a plan costs %1", figure(plan, "cost"));
            require(!m_trial.hectares || figure(plan, "disturbed_ha") <= *m_trial.hectares + 1e-9,
                    "permit: a plan disturbs %1 ha", figure(plan, "disturbed_ha"));
        }
        QStringList scheduled = leftOut;
        for (const QJsonObject& row : m_output.rows("schedule")) {
            scheduled += row["status"] == "return" ? QStringList() : QStringList{row["hole_id"].toString()};
        }
        scheduled.sort();
        require(scheduled == all, "holes: the schedule and those left out are %1", scheduled.join(' '));
    }

    /// A null shape is closed only with the whole site.
    void requireOpen(const QString& what, const Shape& shape, double from, double to)
    {
        for (const auto& [area, spans] : m_closed) {
            for (const auto& [first, last] : spans) {
                const bool overlaps = std::min(to, last) - std::max(from, first) > slack;
                require(!overlaps || (area && !(shape && area->Intersects(shape.get()))),
                        "closure: %1 from %2 to %3 h, and %4 is closed from %5 to %6 h", what, from, to,
                        area ? "an area there" : "the site", first, last);
            }
        }
    }

    void checkRig(const TrialRig& rig)
    {
        const std::vector<Visit>& visits = m_visits[rig.name];
        const QPointF home = rig.start.value_or(m_trial.depot);
        QPointF at = m_lastDone.contains(rig.name) ? holeNamed(m_lastDone[rig.name].second)->at : home;
        double free = m_clock.hoursUntilShiftOf(rig.available);
        bool isOnPad = m_lastDone.contains(rig.name);
        for (const Visit& visit : visits) {
            const QPointF target = visit.hole ? visit.hole->at : home;
            const auto [first, last] = endsOf(visit.leg->shape);
            const double metres = figure(visit.leg->fields, "length_m");
            require(metresBetween(first, at) < touching && metresBetween(last, target) < touching &&
                        metres > lengthOf(visit.leg->shape) - touching,
                    "legs: that of %1 to %2 does not lead there from where the rig is", rig.name, visit.id);
            require(visit.depart >= free - slack,
                    "rig: %1 sets off for %2 at %3 h, and is not free until %4 h", rig.name, visit.id,
                    visit.depart, free);
            require(std::abs(visit.arrive - visit.depart - metres / 1000 / rig.speed) <= slack &&
                        visit.start >= visit.arrive - slack,
                    "driving: %1 does not take the time for %2 m to %3", rig.name, metres, visit.id);

            const double drilling =
                visit.hole ? visit.hole->depth * m_trial.shiftHours / rig.metresPerShift : 0;
            const double setUp = visit.end - visit.start - drilling;
            const bool mayStay = !visit.hole || (isOnPad && metresBetween(at, target) < padSide);
            require((visit.hole && std::abs(setUp - rig.setUpHours) <= slack) ||
                        (mayStay && std::abs(setUp) <= slack),
                    "drilling: %1 leaves %2 h to set up at %3", rig.name, setUp, visit.id);
            checkWaiting(visit, visit.depart - free, &visit == visits.data());
            requireOpen(rig.name + " drives to " + visit.id, visit.leg->shape, visit.depart, visit.arrive);
            requireOpen(rig.name + " works at " + visit.id, pointShape(target), visit.start, visit.end);
            at = target;
            free = visit.end;
            isOnPad = true;
        }
        require(visits.empty() || !rig.returns || !visits.back().hole, "legs: %1 does not return", rig.name);
    }

    void checkWaiting(const Visit& visit, double before, bool isFirst)
    {
        const double waiting = figure(visit.row, "waiting_h");
        const double after = visit.start - visit.arrive;
        // A rig need not be on site until it first sets off.
        require(std::abs(waiting - before - after) <= slack ||
                    (isFirst && std::abs(waiting - after) <= slack),
                "waiting: %1 h are given for %2, with %3 h before the drive and %4 h after it", waiting,
                visit.id, before, after);
        for (const auto& [key, hours] : {std::pair{"start", visit.start}, {"end", visit.end}}) {
            const QString time = visit.row[key].toString();
            require(!visit.hole || std::abs(m_clock.hoursAt(time) - hours) <= 1.0 / 60 + slack,
                    "calendar: %1 is not %2 working hours from the start", time, hours);
        }
    }

    void checkPriorities(const TrialRig& rig)
    {
        int reached = 0;
        for (const Visit& visit : m_visits[rig.name]) {
            const int priority = visit.hole ? visit.hole->priority.value_or(99) : 99;
            require(priority >= reached || warns("priorit"),
                    "priority: %1 drills %2 after a less urgent hole, with no warning", rig.name, visit.id);
            reached = std::max(reached, priority);
        }
    }

    void checkDates(const Visit& visit)
    {
        if (!visit.hole) {
            return;
        }
        const TrialHole& hole = *visit.hole;
        require(visit.start >= m_clock.hoursAt(hole.notBefore) - slack,
                "not_before: %1 starts at %2 h, before %3 h", hole.id, visit.start,
                m_clock.hoursAt(hole.notBefore));
        require(!hole.notAfter.isValid() || visit.end <= m_clock.hoursAt(hole.notAfter.addDays(1)) + slack ||
                    warns(hole.id),
                "not_after: %1 ends at %2 h, after %3 h, with no warning", hole.id, visit.end,
                m_clock.hoursAt(hole.notAfter.addDays(1)));
        for (const QString& id : hole.after) {
            if (!m_progress.done.contains(id) &&
                require(m_ends.contains(id), "after: %1 is drilled, but %2 is not", hole.id, id)) {
                require(visit.start >= m_ends[id] - slack, "after: %1 starts at %2 h, and %3 ends at %4 h",
                        hole.id, visit.start, id, m_ends[id]);
            }
        }
    }

    void readWorks()
    {
        std::map<int, const Exported*> unbuilt;
        for (const std::vector<Exported>* layer : {&m_output.roads, &m_output.pads}) {
            for (const Exported& piece : *layer) {
                require(unbuilt.emplace(piece.fields["piece"].toInt(), &piece).second,
                        "pieces: two are exported with the number %1", piece.fields["piece"].toInt());
            }
        }
        for (const QJsonObject& row : m_output.rows("road_works")) {
            const QPointF from(figure(row, "x"), figure(row, "y"));
            Work work{row,
                      QString("%1 %2").arg(row["kind"].toString()).arg(row["piece"].toInt()),
                      row["kind"] == "pad",
                      {},
                      from,
                      from,
                      figure(row, "start_h"),
                      figure(row, "end_h")};
            const auto exported = unbuilt.extract(row["piece"].toInt());
            if (work.isPad && m_trial.roads != "designed" && !exported) {
                work.shape = plainPadAt(from);
                checkWork(work, {});
            } else if (require(exported && (exported.mapped()->shape->getDimension() == 2) == work.isPad,
                               "pieces: %1 is built twice, or is not exported", work.name)) {
                work.shape = exported.mapped()->shape;
                checkWork(work, exported.mapped()->fields);
            }
            if (work.shape) {
                m_works.push_back(work);
            }
        }
        for (const auto& [number, piece] : unbuilt) {
            require(false, "pieces: no dozer builds piece %1", number);
        }
        std::ranges::stable_sort(m_works, {},
                                 [](const Work& work) { return std::pair(work.start, work.end); });
    }

    /// Also finds where a road ends.
    void checkWork(Work& work, const QJsonObject& exported)
    {
        const int dozer = work.row["dozer"].toInt();
        require(dozer >= 1 && dozer <= m_trial.dozers, "pieces: %1 is built by dozer %2", work.name, dozer);
        const double cut = std::max(figure(work.row, "cut_m3"), exported["cut_m3"].toDouble());
        const double metres = std::max(figure(work.row, "length_m"), lengthOf(work.shape));
        // Volumes and lengths are rounded too.
        const double least =
            std::max((cut - 0.5) / m_trial.dozerRate, (metres - 0.05) / m_trial.dozerAdvance);
        require(work.end - work.start >= least - slack, "building: %1 takes %2 h, and needs %3 h", work.name,
                work.end - work.start, least);
        requireOpen("a dozer works on " + work.name, work.shape, work.start, work.end);
        if (!work.isPad) {
            auto [first, last] = endsOf(work.shape);
            if (m_trial.roads == "designed" &&
                metresBetween(last, work.from) < metresBetween(first, work.from)) {
                std::swap(first, last);
            }
            require(metresBetween(first, work.from) < touching,
                    "pieces: work on %1 does not begin at its end", work.name);
            work.to = last;
        }
    }

    void checkDozer(int dozer)
    {
        std::vector<QPointF> places = m_yards;
        double free = 0;
        for (const Work& work : m_works) {
            if (work.row["dozer"] != dozer) {
                continue;
            }
            const QPointF at =
                std::ranges::min(places, {}, [&](QPointF place) { return metresBetween(place, work.from); });
            const double moving =
                std::max(0.0, metresBetween(at, work.from) - touching) / 1000 / m_trial.dozerSpeed;
            const double leave = figure(work.row, "leave_h");
            require(leave >= free - slack, "dozer: number %1 leaves for %2 at %3 h, and is busy until %4 h",
                    dozer, work.name, leave, free);
            require(work.start - leave >= moving - slack,
                    "moving: dozer %1 has %2 h to reach %3, and needs %4 h", dozer, work.start - leave,
                    work.name, moving);
            // Its way is not given, but it leads from where the dozer stands.
            requireOpen("a dozer sets off for " + work.name, pointShape(at), leave,
                        leave + std::min(moving, places.size() > 1 ? 0 : 2 * slack));
            requireOpen("a dozer moves to " + work.name, nullptr, leave, leave + moving);

            const Shape begins = work.isPad ? work.shape : pointShape(work.from);
            const auto touches = [&](const Shape& shape) { return shape->Distance(begins.get()) < touching; };
            const auto isReady = [&](const Work& other) {
                return &other != &work && other.end <= work.start + slack && touches(other.shape);
            };
            require(std::ranges::any_of(m_built, touches) || std::ranges::any_of(m_works, isReady),
                    "outward: %1 starts at %2 h where nothing is built", work.name, work.start);
            places = {work.to};
            free = work.end;
        }
    }

    /// A leg that only crosses or leaves a road shares a few metres with it at most.
    bool runsAlong(const Shape& corridor, const Shape& leg, const Work& work) const
    {
        if (work.isPad) {
            return m_trial.roads == "designed" &&
                   lengthOf(Shape(leg->Intersection(work.shape.get()))) > padSide / 4;
        }
        return lengthOf(Shape(work.shape->Intersection(corridor.get()))) >
               std::min(20.0, 0.9 * lengthOf(work.shape));
    }

    void checkWay(const Visit& visit)
    {
        if (m_trial.dozers == 0) {
            return;
        }
        const Shape& leg = visit.leg->shape;
        const Shape corridor(leg->Buffer(0.002));
        const Shape collar = pointShape(endsOf(leg).second);
        Shape bare = leg;
        const auto cover = [&](const Shape& shape) {
            if (lengthOf(bare) > 0) {
                bare.reset(bare->Difference(Shape(shape->Buffer(touching, 4)).get()));
            }
        };
        std::ranges::for_each(m_built, cover);
        bool hasPad = !visit.hole || std::ranges::any_of(m_progress.done, [&](const QString& id) {
            return metresBetween(holeNamed(id)->at, visit.hole->at) < padSide;
        });
        hasPad = hasPad || std::ranges::any_of(m_builtPads, [&](const Shape& shape) {
                     return shape->Distance(collar.get()) < touching;
                 });
        for (const Work& work : m_works) {
            const bool isOwnPad = visit.hole && work.isPad && work.shape->Distance(collar.get()) < touching;
            hasPad = hasPad || isOwnPad;
            if (work.end <= visit.depart + slack) {
                cover(work.shape);
            } else {
                require(!isOwnPad && !runsAlong(corridor, leg, work),
                        "ready: a rig sets off for %1 at %2 h, and %3 is finished at %4 h", visit.id,
                        visit.depart, work.name, work.end);
            }
        }
        require(hasPad, "pieces: no pad is built for %1", visit.id);
        require(lengthOf(bare) < 2, "unbuilt: %1 m of the way to %2 are no road when the rig sets off",
                lengthOf(bare), visit.id);
    }

    void checkCosts()
    {
        std::map<QString, double> costs;
        double sum = 0;
        for (const QJsonObject& row : m_output.rows("costs")) {
            costs[row["item"].toString()] = figure(row, "cost");
            sum += row["item"] == "total" ? 0 : figure(row, "cost");
        }
        const double ofPlan =
            figure(m_output.json["front"][m_output.json["chosen"].toInt()].toObject(), "cost");
        require(std::abs(sum - costs["total"]) < 0.1 && std::abs(sum - ofPlan) < 0.1,
                "costs: they add up to %1, and the total is %2", sum, costs["total"]);

        double mobilisation = 0;
        double standby = 0;
        double rounding = 0.01;
        for (const TrialRig& rig : m_trial.rigs) {
            const double hourly = rig.standbyRate.value_or(rig.dayRate) / m_clock.dayHours();
            for (const Visit& visit : m_visits[rig.name]) {
                standby += figure(visit.row, "waiting_h") * hourly;
                rounding += 0.001 * hourly;
            }
            if (std::ranges::any_of(m_visits[rig.name], &Visit::hole) && !m_lastDone.contains(rig.name)) {
                mobilisation += rig.mobilisation.value_or(m_trial.mobilisation);
            }
        }
        require(std::abs(costs["mobilisation"] - mobilisation) < 0.01, "mobilisation: it costs %1, not %2",
                costs["mobilisation"], mobilisation);
        require(std::abs(costs["standby"] - standby) <= rounding, "standby: it costs %1, not %2",
                costs["standby"], standby);
    }

    const Trial& m_trial;
    const Output& m_output;
    const Progress& m_progress;
    WorkClock m_clock;
    std::map<QString, std::vector<Visit>> m_visits;            ///< By rig.
    std::map<QString, std::pair<QString, QString>> m_lastDone; ///< The end and the id, by rig.
    std::map<QString, double> m_ends;                          ///< By hole.
    std::vector<QPointF> m_yards;
    std::vector<Shape> m_built; ///< Before the first day. Roads have their width.
    std::vector<Shape> m_builtPads;
    std::vector<Work> m_works;
    /// Each closure's area, which is null for the whole site, and its working hours.
    std::vector<std::pair<Shape, std::vector<std::pair<double, double>>>> m_closed;
    QStringList m_broken;
};

} // namespace

QStringList brokenRules(const Trial& trial, const Output& output, const Progress& progress)
{
    return Checker(trial, output, progress).run();
}

} // namespace rigroute::checker
