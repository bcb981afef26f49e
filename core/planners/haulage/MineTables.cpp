#include "planners/haulage/MineTables.h"

#include "tables/CellTable.h"

namespace rigroute::haulage {
namespace {

QString limitCell(double most)
{
    return most < noMineLimit ? cellOf(most) : QString();
}

QStringList goalRow(const QString& name, const Target& target)
{
    return {name,
            cellOf(target.least),
            cellOf(target.goal),
            limitCell(target.most),
            cellOf(target.priceUnder),
            cellOf(target.priceOver)};
}

} // namespace

QString titleOf(MineTable table)
{
    return QStringList{"Faces", "Shovels", "Trucks", "Compatibility", "Goals"}[static_cast<int>(table)];
}

MineTables tablesOf(const NamedMine& named)
{
    const Mine& mine = named.mine;
    Cells faces{QStringList{"Face", "Material", "Cycle time, min", "Max, t/h"} + named.grades};
    for (int index = 0; const Face& face : mine.faces) {
        faces.append({named.faces[index++], face.isOre ? "ore" : "waste",
                      cellOf(static_cast<double>(face.cycle) / ticksPerMinute), limitCell(face.most)});
        for (const double grade : face.grades) {
            faces.last().append(face.isOre ? cellOf(grade) : QString());
        }
    }
    Cells shovels{{"Shovel", "Min, t/h", "Max, t/h"}};
    for (int index = 0; const Shovel& shovel : mine.shovels) {
        shovels.append({named.shovels[index++], cellOf(shovel.least), cellOf(shovel.most)});
    }
    Cells trucks{{"Truck", "Payload, t", "Utilisation, %"}};
    Cells compatibility{QStringList{"Truck"} + named.shovels};
    for (int index = 0; const Truck& truck : mine.trucks) {
        trucks.append({named.trucks[index], cellOf(truck.payload),
                       cellOf(100.0 * static_cast<double>(truck.time) / ticksPerHour)});
        compatibility.append(QStringList{named.trucks[index++]});
        for (const bool fits : truck.fits) {
            compatibility.last().append(fits ? "yes" : "no");
        }
    }
    Cells goals{{"Item", "Min", "Goal", "Max", "Price under", "Price over"},
                goalRow("ore", mine.ore),
                goalRow("waste", mine.waste)};
    for (int index = 0; const Target& target : mine.grades) {
        goals.append(goalRow(named.grades[index++], target));
    }
    return {{MineTable::Faces, faces},
            {MineTable::Shovels, shovels},
            {MineTable::Trucks, trucks},
            {MineTable::Compatibility, compatibility},
            {MineTable::Goals, goals}};
}

} // namespace rigroute::haulage
