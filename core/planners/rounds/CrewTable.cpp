#include "planners/rounds/CrewTable.h"

#include "base/Limits.h"
#include "tables/Records.h"

namespace rigroute::rounds {
namespace {

CrewTable::Row crewIn(const Records& in, int row)
{
    const auto coordinate = [&](const QString& name) {
        const std::optional<double> angle = parseAngle(in.text(row, name));
        return angle ? *angle : in.required(row, name, -limits::coordinate, limits::coordinate);
    };
    constexpr int mostVisits = 1'000'000;
    CrewTable::Row crew{in.text(row, "id").left(limits::nameLength),
                        {coordinate("x"), coordinate("y")},
                        {in.whole(row, "min_visits", 0, mostVisits).value_or(0),
                         in.whole(row, "max_visits", 0, mostVisits),
                         toMillimetres(in.within(row, "fixed_cost", 0, 1e10).value_or(0))}};
    if (crew.terms.leastVisits > crew.terms.mostVisits.value_or(mostVisits)) {
        throw in.refusal(row, "min_visits", tr("That is more than the crew's most visits. Lower it."));
    }
    return crew;
}

} // namespace

CrewTable CrewTable::read(const Table& table)
{
    const Records in(
        table,
        {{"min_visits", "min|minimum|least|minvisits"},
         {"max_visits", "max|maximum|most|maxvisits"},
         {"fixed_cost", "cost|fixedcost|costo|custo"},
         {"x", "x|easting|east|este|lon|long|lng|longitude"},
         {"y", "y|northing|north|norte|lat|latitude"},
         {"id", "^(crew|team|technician|cuadrilla|equipe)? ?(id|name|no|number|nombre|nome|nom)?$(?<=.)"}});
    if (in.rows().empty() || std::ssize(in.rows()) > limits::rigs) {
        throw InputError(fill(tr("%1 lists %2 crews. Give from 1 to %3, one in each row."), table.name(),
                              in.rows().size(), limits::rigs));
    }
    CrewTable found{.warnings = in.warnings()};
    QStringList names;
    for (const int row : in.rows()) {
        Row& crew = found.crews.emplace_back(crewIn(in, row));
        if (crew.name.isEmpty()) {
            crew.name = fill("Crew %1", found.crews.size());
        }
        if (names.contains(crew.name, Qt::CaseInsensitive)) {
            throw in.refusal(row, "id", tr("An earlier crew has that name. Give each its own."));
        }
        names.append(crew.name);
    }
    return found;
}

CrewTable CrewTable::read(const Cells& cells)
{
    return read(tableOf(cells, tr("The table of crews")));
}

Cells CrewTable::cells() const
{
    Cells all = {{"Crew", "X", "Y", "Min visits", "Max visits", "Fixed cost"}};
    for (const auto& [name, base, terms] : crews) {
        all.append({name, cellOf(base.x), cellOf(base.y), cellOf(terms.leastVisits), cellOf(terms.mostVisits),
                    cellOf(toMetres(terms.fixedCost))});
    }
    return all;
}

} // namespace rigroute::rounds
