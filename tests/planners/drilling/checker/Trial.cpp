#include "planners/drilling/checker/Trial.h"

#include "base/Random.h"

#include <QFile>
#include <QLineF>
#include <QLocale>

#include <algorithm>
#include <numbers>

namespace rigroute::checker {
namespace {

constexpr QPointF corner(500'000, 4'000'000);
constexpr int side = 800;
constexpr int cell = 10;

class TrialMaker {
public:
    explicit TrialMaker(int seed) : m_random(seed), m_trial{.seed = seed} {}

    Trial make() &&
    {
        const int seed = m_trial.seed;
        if (seed % 40 == 0) {
            m_trial.roads = "designed";
        } else if (seed % 4 == 0) {
            m_trial.roads = seed % 8 == 0 ? "shared" : "direct";
        }
        m_trial.depot = freePlace();
        if (!m_trial.roads.isEmpty() && m_random.chance(0.4)) {
            m_trial.existingRoad = {m_trial.depot, freePlace()};
        }
        makeCalendar();
        makeHoles();
        makeOrderAndDates();
        makeMachines();
        makeClosures();
        makeLimits();
        m_trial.balance = m_random.chance(0.5) ? "finish" : "metres";
        m_trial.isPlannedAgain = m_random.chance(0.2);
        if (seed % 20 == 7) {
            contradict(seed / 20);
        }
        return std::move(m_trial);
    }

private:
    template <class Value>
    Value oneOf(std::initializer_list<Value> values)
    {
        return values.begin()[m_random.below(std::ssize(values))];
    }

    QDate dayWithin(int first, int last) { return m_trial.start.addDays(m_random.inRange(first, last)); }

    /// Too far from any other to share a pad with it.
    QPointF freePlace()
    {
        for (;;) {
            const QPointF at = corner + QPointF{1.0 * m_random.inRange(100, side - 100),
                                                1.0 * m_random.inRange(100, side - 100)};
            if (std::ranges::all_of(m_places,
                                    [&](QPointF other) { return QLineF(at, other).length() > 80; })) {
                return m_places.emplace_back(at);
            }
        }
    }

    void makeCalendar()
    {
        // Some run over New Year, and some over a leap day.
        m_trial.start = oneOf({QDate(2027, 12, 20), QDate(2028, 2, 15), QDate(2027, 6, 1)});
        m_trial.start = dayWithin(0, 13);
        m_trial.shifts = oneOf({1, 1, 2});
        m_trial.shiftHours = oneOf({8.0, 10.0, 12.0});
        m_trial.firstShift = oneOf({6.0, 7.5, 18.0});
        m_trial.restDays = oneOf<std::vector<int>>({{}, {7}, {6, 7}});
        m_trial.holiday = m_random.chance(0.2) ? dayWithin(0, 8) : QDate();
    }

    void makeHoles()
    {
        const int count = m_random.inRange(3, m_trial.roads == "designed" ? 5 : 10);
        const bool hasPriorities = m_random.chance(0.35);
        for (int index = 0; index < count; ++index) {
            const bool sharesPad = index == 3 && m_random.chance(0.25);
            m_trial.holes.push_back({.id = QString::asprintf("H%02d", index + 1),
                                     .at = sharesPad ? m_trial.holes[0].at + QPointF(3, 0) : freePlace(),
                                     .depth = 1.0 * m_random.inRange(20, 160),
                                     .value = m_random.inRange(1, 50)});
            if (hasPriorities && m_random.chance(0.6)) {
                m_trial.holes.back().priority = m_random.inRange(1, 3);
            }
        }
    }

    /// A hole follows only those before it in a shuffled order, and is not due before any of them may start.
    void makeOrderAndDates()
    {
        std::vector<TrialHole>& holes = m_trial.holes;
        const double following = oneOf({0.0, 0.2, 0.5});
        const double dated = oneOf({0.0, 0.2, 0.5});
        m_random.shuffle(holes);
        QDate latestStart = m_trial.start;
        for (int index = 0; index < std::ssize(holes); ++index) {
            TrialHole& hole = holes[index];
            while (index > 0 && m_random.chance(following)) {
                hole.after.append(holes[m_random.below(index)].id);
            }
            hole.after.removeDuplicates();
            hole.notBefore = m_random.chance(dated) ? dayWithin(-2, 12) : QDate();
            latestStart = std::max(latestStart, hole.notBefore);
            if (m_random.chance(dated)) {
                const QDate earliest =
                    hole.after.isEmpty() ? std::max(m_trial.start, hole.notBefore) : latestStart;
                hole.notAfter = earliest.addDays(m_random.inRange(0, 25));
            }
        }
        std::ranges::sort(holes, {}, &TrialHole::id);
    }

    void makeMachines()
    {
        m_trial.hasFleetTable = m_random.chance(0.5);
        m_trial.mobilisation = oneOf({0.0, 0.0, 5000.0});
        for (int index = 0, count = m_random.inRange(1, 3); index < count; ++index) {
            TrialRig& rig = m_trial.rigs.emplace_back(TrialRig{QString("Rig %1").arg(index + 1)});
            if (m_trial.hasFleetTable) {
                rig = {.name = QString("Unit %1").arg(QChar('A' + index)),
                       .metresPerShift = oneOf({35.0, 60.0, 110.0}),
                       .speed = oneOf({0.5, 2.0, 5.0}),
                       .setUpHours = oneOf({0.0, 2.5, 6.0}),
                       .dayRate = oneOf({2000.0, 4200.0}),
                       .mobilisation = oneOf<std::optional<double>>({{}, 0, 7000, 11'000}),
                       .standbyRate = oneOf<std::optional<double>>({{}, 0, 900}),
                       .available = m_random.chance(0.3) ? dayWithin(1, 6) : QDate(),
                       .start = m_random.chance(0.2) ? std::optional(freePlace()) : std::nullopt,
                       .returns = m_random.chance(0.8)};
            }
        }
        m_trial.dozers = m_random.inRange(0, 3);
        m_trial.dozerRate = oneOf({100.0, 30.0});
        m_trial.dozerAdvance = oneOf({150.0, 40.0, 15.0});
        m_trial.dozerSpeed = oneOf({4.0, 0.5});
    }

    void makeClosures()
    {
        for (int left = oneOf({0, 0, 1, 1, 2, 3}); left > 0; --left) {
            TrialClosure closure{.first = dayWithin(-4, 12)};
            closure.last = closure.first.addDays(m_random.inRange(0, 14));
            if (m_random.chance(0.65)) {
                // Round a hole, or anywhere.
                const QPointF centre = m_random.chance(0.5)
                                           ? m_random.pick(m_trial.holes).at
                                           : corner + QPointF{side * m_random.unit(), side * m_random.unit()};
                const int corners = m_random.inRange(3, 7);
                for (int index = 0; index < corners; ++index) {
                    const double angle = 2 * std::numbers::pi * index / corners;
                    closure.corners.push_back(centre + QPointF(std::cos(angle), std::sin(angle)) *
                                                           (30 + 170 * m_random.unit()));
                }
            }
            m_trial.closures.push_back(closure);
        }
    }

    void makeLimits()
    {
        const auto count = static_cast<double>(m_trial.holes.size());
        if (m_random.chance(0.25)) {
            m_trial.budget = std::round(70'000 + 30'000 * count * m_random.unit());
        }
        if (m_random.chance(0.2)) {
            m_trial.hectares = std::round(50 + 12 * count * m_random.unit()) / 100;
        }
        m_trial.hasValues = (m_trial.budget || m_trial.hectares) && m_random.chance(0.5);
    }

    void contradict(int kind)
    {
        std::vector<TrialHole>& holes = m_trial.holes;
        m_trial.budget = m_trial.hectares = std::nullopt;
        m_trial.closures.clear();
        for (TrialHole& hole : holes) {
            hole = {hole.id, hole.at, hole.depth};
        }
        m_trial.culprits = {holes[0].id};
        const QDate day = dayWithin(20, 30);
        if (kind % 5 == 0) {
            for (int index = 0; index < 3; ++index) {
                holes[index].after = QStringList{holes[(index + 1) % 3].id};
            }
            m_trial.culprits = {holes[0].id, holes[1].id, holes[2].id};
        } else if (kind % 5 == 1) {
            holes[0].notBefore = day;
            holes[0].notAfter = day.addDays(-1);
        } else if (kind % 5 == 2) {
            holes[0].notBefore = day;
            holes[1].after = QStringList{holes[0].id};
            holes[2].after = QStringList{holes[1].id};
            holes[2].notAfter = day.addDays(-1);
            m_trial.culprits = {holes[0].id, holes[2].id};
        } else if (kind % 5 == 3) {
            // It takes at least four days, and is open for two in a year.
            const QPointF at = holes[0].at;
            holes[0].depth = 900;
            m_trial.closures = {{QDate(2027, 8, 3),
                                 QDate(2028, 7, 31),
                                 {at + QPointF(-2, -2), at + QPointF(2, -2), at + QPointF(0, 2)}}};
        } else {
            m_trial.budget = 1000;
            m_trial.culprits = QStringList();
        }
    }

    Random m_random;
    Trial m_trial;
    std::vector<QPointF> m_places;
};

QString number(std::optional<double> value)
{
    return value ? QString::number(*value, 'f', QLocale::FloatingPointShortest) : QString();
}

QString iso(QDate day)
{
    return day.toString(Qt::ISODate);
}

QString written(const QDir& folder, const QString& name, const QStringList& lines)
{
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(lines.join('\n').toUtf8() + '\n') < 0) {
        qFatal("%s cannot be written", qPrintable(file.fileName()));
    }
    return file.fileName();
}

QString verticesOf(const std::vector<QPointF>& points)
{
    QStringList texts;
    for (const QPointF at : points) {
        texts.append(number(at.x()) + ' ' + number(at.y()));
    }
    return texts.join(", ");
}

QStringList holeLines(const Trial& trial)
{
    QStringList lines{"id,x,y,depth,priority,not_before,not_after,after,worth",
                      "CAMP," + number(trial.depot.x()) + ',' + number(trial.depot.y()) + ",0"};
    for (const TrialHole& hole : trial.holes) {
        lines.append(QStringList{hole.id, number(hole.at.x()), number(hole.at.y()), number(hole.depth),
                                 number(hole.priority), iso(hole.notBefore), iso(hole.notAfter),
                                 hole.after.join(';'), number(hole.value)}
                         .join(','));
    }
    return lines;
}

QStringList fleetLines(const Trial& trial)
{
    QStringList lines{"name,metres_per_shift,speed_kmh,setup_hours,day_rate,mobilisation,standby_rate,"
                      "available,returns,start_x,start_y"};
    for (const TrialRig& rig : trial.rigs) {
        lines.append(
            QStringList{rig.name, number(rig.metresPerShift), number(rig.speed), number(rig.setUpHours),
                        number(rig.dayRate), number(rig.mobilisation), number(rig.standbyRate),
                        iso(rig.available), rig.returns ? "yes" : "no",
                        rig.start ? number(rig.start->x()) + ',' + number(rig.start->y()) : QString(",")}
                .join(','));
    }
    return lines;
}

QStringList closureLines(const Trial& trial)
{
    QStringList lines{"from,to,WKT"};
    for (const auto& [first, last, corners] : trial.closures) {
        lines.append(first.toString("MM-dd,") + last.toString("MM-dd,") +
                     (corners.empty()
                          ? QString()
                          : "\"POLYGON ((" + verticesOf(corners) + ", " + verticesOf({corners[0]}) + "))\""));
    }
    return lines;
}

/// Hills on which some straight lines are too steep, as an Esri ASCII grid.
QStringList terrainLines(int seed)
{
    QStringList lines{"ncols " + number(side / cell), "nrows " + number(side / cell),
                      "xllcorner " + number(corner.x()), "yllcorner " + number(corner.y()),
                      "cellsize " + number(cell)};
    for (int y = side; y > 0; y -= cell) {
        QStringList heights;
        for (int x = 0; x < side; x += cell) {
            heights.append(QString::number(
                500 + 0.05 * x + 18 * std::sin(x / 110.0 + seed) * std::cos(y / 130.0), 'f', 2));
        }
        lines.append(heights.join(' '));
    }
    return lines;
}

} // namespace

Trial Trial::of(int seed)
{
    return TrialMaker(seed).make();
}

QStringList Trial::writeTo(const QDir& folder) const
{
    QStringList arguments{"plan", "--holes", written(folder, "holes.csv", holeLines(*this)), "--depot",
                          "CAMP"};
    const auto add = [&](const char* flag, const QString& value) {
        arguments += value.isEmpty() ? QStringList() : QStringList{flag, value};
    };
    if (!roads.isEmpty()) {
        add("--dem", written(folder, "hills.asc", terrainLines(seed)));
        add("--dem-crs", "EPSG:32611");
        add("--roads", roads);
    }
    if (!existingRoad.empty()) {
        add("--existing-roads",
            written(folder, "track.csv", {"n,WKT", "1,\"LINESTRING (" + verticesOf(existingRoad) + ")\""}));
    }
    add(hasFleetTable ? "--fleet" : "--rigs",
        hasFleetTable ? written(folder, "fleet.csv", fleetLines(*this)) : number(rigs.size()));
    add("--closures", closures.empty() ? QString() : written(folder, "closures.csv", closureLines(*this)));
    QStringList rest;
    for (const int day : restDays) {
        rest.append(QLocale::c().dayName(day));
    }
    add("--start", iso(start));
    add("--shifts", number(shifts));
    add("--shift-hours", number(shiftHours));
    add("--first-shift", number(firstShift));
    add("--rest-days", rest.join(','));
    add("--holidays", iso(holiday));
    add("--mobilisation", number(mobilisation));
    if (dozers > 0) {
        add("--dozers", number(dozers));
        add("--dozer-rate", number(dozerRate));
        add("--dozer-advance", number(dozerAdvance));
        add("--dozer-speed", number(dozerSpeed));
    }
    add("--balance", balance);
    add("--budget", number(budget));
    add("--permit-area", hectares ? number(hectares) + "ha" : QString());
    add("--value-column", hasValues ? "worth" : "");
    add("--seed", number(seed));
    add("--generations", "3");
    return arguments;
}

} // namespace rigroute::checker
