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
    const QString mob = "mob|mobili[sz]ation|mobili[sz]e|movilizacion|mobilizacao|mobdemob";
    const QString demob = "demob|demobili[sz]ation|demobili[sz]e|desmovilizacion|desmobilizacao";
    const QString standby = "stand ?by|standbyrate|(idle|waiting) (day )?(rate|cost|price|charge)";
    const auto unless = [](const QString& others, const QString& wanted) {
        return fill(R"(^(?!.*\b(%1)\b).*\b(%2))", others, wanted);
    };
    const QString noLumpSum =
        "date|from|fecha|data|time|days?|weeks?|hours?|hrs?|h|km|miles?|distance|phone|no|number";
    return {
        {"standby_rate", unless("date|days|hours|hrs|time(?! (rate|cost|price))|pct|percent", standby)},
        {"mobilisation", unless(noLumpSum, mob)},
        {"demobilisation", unless(noLumpSum, demob)},
        {"price_per_m", fill("(price|cost|rate|charge)( ?per)? ?(metre|meter|foot)|(price|cost|charge) "
                             "(m|ft)|(price|cost|rate|charge|usd|aud|cad|eur)? ?(?<!\\w )per "
                             "(%1)|(price|cost|rate|charge) .*per (%1)|(metre|meter) (rate|price|cost)",
                             length)},
        {"metres_per_shift",
         fill("(%1)( ?per| por| a)? "
              "?(shift|day|d|hour|hr|h|turno|dia)|mps|production|productivity|penetration|advance|avance|"
              "rendimiento|(drill|drilling|shift) (rate|speed)|^rate( m)?$",
              length)},
        {"day_rate",
         unless(mob + '|' + demob + '|' + standby, "day ?rate|daily|per day|rate day|cost|tarifa")},
        {"depth_capacity_m", "capacity|capacidad|depth|maxdepth|reach|profundidad|profundidade"},
        {"speed_kmh", "speed|kmh|kph|km per h|mph|velocidad|velocidade|vitesse"},
        {"setup_hours", "set ?up|rig ?up|instalacion"},
        {"returns", "returns?|round trip|retorno|retour"},
        {"in_use", "in use|active|use"},
        {"start_x", "x|easting|east|este|lon|long|longitude"},
        {"start_y", "y|northing|north|norte|lat|latitude"},
        {"available", unless(demob, "available|availability|avail|date|from|starts|disponible|fecha")},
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
        for (const char* column : {"mobilisation", "demobilisation", "standby_rate"}) {
            if (holdsNoPrices(column)) {
                fleet.warnings.append(fill(
                    tr(R"(%1: the column "%2" holds no prices, and was ignored. Give a sum of money there, and a rig's first day under "available".)"),
                    m_table.name(), m_records.header(column)));
            }
        }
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

    /// "Mobilisation" also heads dates, and "Standby" yes or no, or a share of the day rate.
    bool holdsNoPrices(const QString& column) const
    {
        const auto isOther = [&](int row) {
            const QString text = m_records.text(row, column);
            return text.endsWith('%') ||
                   (!isNumber(text) && (parseDate(text, true).isValid() || parseYesOrNo(text).has_value()));
        };
        const auto isPrice = [&](int row) { return isNumber(withoutCurrency(m_records.text(row, column))); };
        return m_records.header(column).contains('%') || (std::ranges::any_of(m_records.rows(), isOther) &&
                                                          std::ranges::none_of(m_records.rows(), isPrice));
    }

    std::optional<double> pricePerDay(int row, const QString& column) const
    {
        return converted(m_records.number(row, column, "/day"), column,
                         {{"shift", m_calendar.shiftsPerDay}, {"hour|hourly|hr|h", m_calendar.dayHours()}});
    }

    /// The way there and the way back may each have a column.
    std::optional<double> mobilisationIn(int row) const
    {
        std::optional<double> sum;
        for (const char* column : {"mobilisation", "demobilisation"}) {
            if (!m_records.text(row, column).isEmpty() && !holdsNoPrices(column)) {
                sum = sum.value_or(0) + m_records.required(row, column, 0, limits::price);
            }
        }
        return sum;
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
                .dayRate = pricePerDay(row, "day_rate"),
                .metrePrice = number("price_per_m", "/m", {{"ft|foot|feet", 1 / metresIn(LengthUnit::Foot)}}),
                .available = in.date(row, "available"),
                .start = startIn(row),
                .returns = in.yesOrNo(row, "returns").value_or(true),
                .isOut = !in.yesOrNo(row, "in_use").value_or(true),
                .mobilisation = mobilisationIn(row),
                .standbyRate =
                    holdsNoPrices("standby_rate") ? std::nullopt : pricePerDay(row, "standby_rate")};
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
          "price_per_m", "available", "start", "returns", "in_use", "mobilisation", "standby_rate"}) {
        csv << name;
    }
    csv.endRow();
    const auto write = [&csv](std::initializer_list<std::optional<double>> figures) {
        for (const std::optional<double>& figure : figures) {
            if (figure) {
                csv << *figure;
            } else {
                csv << QString();
            }
        }
    };
    for (const Rig& rig : rigs) {
        csv << rig.name << rig.type;
        write(
            {rig.metresPerShift, rig.depthCapacity, rig.speed, rig.setUpHours, rig.dayRate, rig.metrePrice});
        csv << rig.available.toString(Qt::ISODate) << rig.start.text() << (rig.returns ? "yes" : "no")
            << (rig.isOut ? "no" : "yes");
        write({rig.mobilisation, rig.standbyRate});
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace rigroute::drilling
