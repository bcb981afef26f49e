#include "planners/drilling/fleet/FleetTable.h"

#include "base/Limits.h"
#include "tables/CsvText.h"
#include "tables/Records.h"

#include <QRegularExpression>

namespace rigroute::drilling {
namespace {

/// The names that could be taken for others come first.
std::vector<Records::Column> fleetColumns()
{
    const QString length = "m|metres?|meters?|metros|ft|feet|foot|footage";
    return {
        {"price_per_m", fill("(price|cost|rate|charge)( ?per)? ?(metre|meter|foot)|(price|cost|charge) "
                             "(m|ft)|(price|cost|rate|charge|usd|aud|cad|eur)? ?(?<!\\w )per "
                             "(%1)|(price|cost|rate|charge) .*per (%1)|(metre|meter) (rate|price|cost)",
                             length)},
        {"metres_per_shift",
         fill("(%1)( ?per| por| a)? "
              "?(shift|day|d|hour|hr|h|turno|dia)|mps|production|productivity|penetration|advance|avance|"
              "rendimiento|(drill|drilling|shift) (rate|speed)|^rate( m)?$",
              length)},
        {"day_rate", "day ?rate|daily|per day|rate day|cost|tarifa"},
        {"depth_capacity_m", "capacity|capacidad|depth|maxdepth|reach|profundidad|profundidade"},
        {"speed_kmh", "speed|kmh|kph|km per h|mph|velocidad|velocidade|vitesse"},
        {"setup_hours", "set ?up|rig ?up|instalacion"},
        {"returns", "returns?|round trip|retorno|retour"},
        {"in_use", "in use|active|use"},
        {"start_x", "x|easting|east|este|lon|long|longitude"},
        {"start_y", "y|northing|north|norte|lat|latitude"},
        {"available", "available|availability|avail|date|from|starts|disponible|fecha"},
        {"start", "start|base|yard|depot|home|location|inicio"},
        {"type", "type|method|kind|tipo"},
        {"name", "^(rig|drill|drill rig|unit|sonda|equipo|perforadora)? "
                 "?(name|id|no|number|nombre|nome|nom)?$(?<=.)"},
    };
}

class RigReader {
public:
    RigReader(const Table& table, const Calendar& calendar)
        : m_table(table), m_records(table, fleetColumns()), m_calendar(calendar)
    {
    }

    FleetTable read() const
    {
        if (m_records.rows().empty() || std::ssize(m_records.rows()) > limits::rigs) {
            throw InputError(fill(tr("%1 lists %2 rigs. Give from 1 to %3, one in each row."), m_table.name(),
                                  m_records.rows().size(), limits::rigs));
        }
        FleetTable fleet{.warnings = m_records.warnings()};
        for (const int row : m_records.rows()) {
            Rig rig = rigIn(row);
            if (rig.name.isEmpty()) {
                rig.name = defaultRigName(static_cast<int>(fleet.rigs.size()));
            }
            if (findRig(fleet.rigs, rig.name)) {
                throw m_records.refusal(row, "name", tr("An earlier rig has that name. Give each its own."));
            }
            try {
                rig.validate();
            } catch (const InputError& error) {
                throw InputError(m_table.where(row) + ": " + error.what());
            }
            fleet.rigs.push_back(std::move(rig));
        }
        return fleet;
    }

private:
    /// A figure times the factor of the first unit that its header names.
    std::optional<double> converted(std::optional<double> value, const QString& column,
                                    std::initializer_list<std::pair<const char*, double>> units) const
    {
        const auto* const unit = std::ranges::find_if(
            units, [&](const auto& each) { return m_records.headerSays(column, each.first); });
        return value && unit != units.end() ? *value * unit->second : value;
    }

    Rig rigIn(int row) const
    {
        const Records& in = m_records;
        const auto number = [&](const char* column, const char* ownUnit,
                                std::initializer_list<std::pair<const char*, double>> units) {
            return converted(in.number(row, column, ownUnit), column, units);
        };
        return {.name = in.text(row, "name").left(limits::nameLength),
                .type = in.text(row, "type"),
                .metresPerShift = converted(in.metres(row, "metres_per_shift"), "metres_per_shift",
                                            {{"shift|turno", 1},
                                             {"day|d|dia", 1.0 / m_calendar.shiftsPerDay},
                                             {"hour|hr|h", m_calendar.shiftHours}}),
                .depthCapacity = in.metres(row, "depth_capacity_m"),
                .speed = number("speed_kmh", "km/h|kmh|kph",
                                {{"mph", 1.609344}, {"m per s|mps", 3.6}, {"m per h|m per hr", 0.001}}),
                .setUpHours = number("setup_hours", "hours?|hrs?|h",
                                     {{"min|mins|minutes", 1.0 / 60},
                                      {"days?", m_calendar.dayHours()},
                                      {"shifts?", m_calendar.shiftHours}}),
                .dayRate = number("day_rate", "/day",
                                  {{"shift", m_calendar.shiftsPerDay}, {"hour|hr|h", m_calendar.dayHours()}}),
                .metrePrice = number("price_per_m", "/m", {{"ft|foot|feet", 1 / metresIn(LengthUnit::Foot)}}),
                .available = in.date(row, "available"),
                .start = startIn(row),
                .returns = in.yesOrNo(row, "returns").value_or(true),
                .isOut = !in.yesOrNo(row, "in_use").value_or(true)};
    }

    DepotChoice startIn(int row) const
    {
        const std::optional<double> x = m_records.number(row, "start_x");
        const std::optional<double> y = m_records.number(row, "start_y");
        if (x.has_value() != y.has_value()) {
            throw m_records.refusal(row, x ? "start_y" : "start_x",
                                    tr("Give both coordinates of the start, or neither."));
        }
        if (x) {
            return {.point = Point{*x, *y}};
        }
        const QString start = m_records.text(row, "start");
        if (!isNumber(start) && parseDate(start, true).isValid()) {
            throw m_records.refusal(row, "start",
                                    tr(R"(That column is for a place. Call a column of dates "available".)"));
        }
        return DepotChoice::parse(start);
    }

    const Table& m_table;
    Records m_records;
    const Calendar& m_calendar;
};

} // namespace

FleetTable FleetTable::read(const Table& table, const Calendar& calendar)
{
    return RigReader(table, calendar).read();
}

double fleetLikeness(const Table& table)
{
    try {
        const Records records(table, fleetColumns());
        return records.has("metres_per_shift") + records.has("day_rate") + records.has("speed_kmh") +
               records.has("setup_hours") +
               table.format.sheet.contains(
                   QRegularExpression("fleet|rig", QRegularExpression::CaseInsensitiveOption));
    } catch (const InputError&) {
        return 0;
    }
}

QByteArray fleetCsv(const std::vector<Rig>& rigs)
{
    CsvText csv;
    for (const char* name :
         {"name", "type", "metres_per_shift", "depth_capacity_m", "speed_kmh", "setup_hours", "day_rate",
          "price_per_m", "available", "start", "returns", "in_use"}) {
        csv << name;
    }
    csv.endRow();
    for (const Rig& rig : rigs) {
        csv << rig.name << rig.type;
        for (const std::optional<double>& figure : {rig.metresPerShift, rig.depthCapacity, rig.speed,
                                                    rig.setUpHours, rig.dayRate, rig.metrePrice}) {
            if (figure) {
                csv << *figure;
            } else {
                csv << QString();
            }
        }
        csv << rig.available.toString(Qt::ISODate) << rig.start.text() << (rig.returns ? "yes" : "no")
            << (rig.isOut ? "no" : "yes");
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace rigroute::drilling
