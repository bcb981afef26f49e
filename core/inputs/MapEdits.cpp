#include "inputs/MapEdits.h"

#include <QSet>

#include <numbers>

namespace rigroute {
namespace {

const Collar& requireRow(const CollarTable& table, const QString& id)
{
    if (const Collar* row = table.rowNamed(id)) {
        return *row;
    }
    throw InputError(fill(tr("%1 has no hole \"%2\". Check its id."), table.table->name(), id));
}

void setPlace(RowEdit& edit, Point at)
{
    edit.values[Role::X] = plainNumber(at.x, 7);
    edit.values[Role::Y] = plainNumber(at.y, 7);
}

} // namespace

Point tablePoint(const Inputs& inputs, Point place, const Collar* row)
{
    const double precision =
        (inputs.collars ? inputs.collarCrs : inputs.frame.crs()).isGeographic() ? 1e7 : 10;
    const Point exact = inputs.toTable(place, row) * precision;
    return {std::round(exact.x) / precision, std::round(exact.y) / precision};
}

QStringList addHoles(MapProject& project, const Inputs& inputs, std::span<const Point> places, double depth,
                     const QString& prefix)
{
    QSet<QString> taken;
    for (const Collar& collar :
         inputs.collars ? std::span(inputs.collars->collars) : std::span<const Collar>()) {
        taken << collar.id.toLower() << collar.fileId.toLower();
    }
    for (const RowEdit& edit : project.collars.edits) {
        taken << edit.id.toLower();
    }
    if (!inputs.collars) {
        project.collars.crs = inputs.frame.crs().wkt();
    }
    QStringList ids;
    for (int number = 1; ids.size() < std::ssize(places); ++number) {
        if (const QString id = prefix.simplified() + QString::number(number).rightJustified(3, '0');
            !taken.contains(id.toLower())) {
            RowEdit& edit = project.collars.edits.emplace_back(
                RowEdit{.id = id, .values = {{Role::Depth, plainNumber(depth) + " m"}}, .isAdded = true});
            setPlace(edit, tablePoint(inputs, places[ids.size()]));
            ids.append(id);
        }
    }
    return ids;
}

void moveHole(MapProject& project, const Inputs& inputs, const QString& id, Point place)
{
    const Collar& row = requireRow(*inputs.collars, id);
    RowEdit& edit = project.collars.editOf(row.fileId, row.occurrence);
    setPlace(edit, tablePoint(inputs, place, &row));
    if (row.z) {
        edit.values[Role::Z].clear();
    }
}

void removeHoles(MapProject& project, const Inputs& inputs, const QStringList& ids)
{
    for (const QString& id : ids) {
        const Collar& row = requireRow(*inputs.collars, id);
        project.collars.editOf(row.fileId, row.occurrence).isLeftOut = true;
    }
    std::erase_if(project.collars.edits, [](const RowEdit& edit) { return edit.isAdded && edit.isLeftOut; });
}

void mark(MapProject& project, const CollarTable& table, const QStringList& ids, Role role,
          const QString& value)
{
    for (const QString& id : ids) {
        const Collar& row = requireRow(table, id);
        project.collars.editOf(row.fileId, row.occurrence).values[role] = value;
    }
}

Line HolePattern::pointsIn(const Box& area, std::size_t most) const
{
    const double turn = azimuth * std::numbers::pi / 180;
    const Point along{std::sin(turn), std::cos(turn)};
    const Point across{along.y, -along.x};
    const double reach = distance(area.low, area.high) / 2;
    const auto countEachWay = [reach](double spacing) {
        return static_cast<int>(std::min(reach / spacing + 1, 3000.0));
    };
    Line points;
    for (int line = -countEachWay(betweenLines); line <= countEachWay(betweenLines); ++line) {
        const double shift = isStaggered && line % 2 != 0 ? 0.5 : 0;
        for (int hole = -countEachWay(alongLines); hole <= countEachWay(alongLines) && points.size() < most;
             ++hole) {
            if (const Point at =
                    area.centre() + across * (line * betweenLines) + along * ((hole + shift) * alongLines);
                area.grown(1e-6).contains(at)) {
                points.push_back(at);
            }
        }
    }
    return points;
}

bool isOpenGround(const Inputs& inputs, Point place)
{
    const Ground* ground = inputs.ground.get();
    if (ground && ground->terrain.grid().bounds().contains(place)) {
        return !std::isnan(ground->terrain.heightAt(place)) && !ground->constraints.isNoGo(place);
    }
    return !inputs.dem ||
           inputs.dem->covers(std::array{place * (1 / inputs.frame.metresPerUnit())}, inputs.frame.crs())
               .front();
}

void addNoGoArea(MapProject& project, const Inputs& inputs, Line outline)
{
    ConstraintSources& constraints = project.constraints;
    if (constraints.drawnNoGo.empty()) {
        constraints.drawnCrs = inputs.frame.crs().wkt();
    }
    MapFrame::Link(inputs.frame, Crs::parse(constraints.drawnCrs)).fromMap(outline);
    constraints.drawnNoGo.push_back(std::move(outline));
}

std::optional<int> drawnNoGoAt(const MapProject& project, const Inputs& inputs, Point place)
{
    const ConstraintSources& constraints = project.constraints;
    for (int index = 0; index < std::ssize(constraints.drawnNoGo); ++index) {
        Line ring = constraints.drawnNoGo[index];
        ring.push_back(ring.front());
        MapFrame::Link(inputs.frame, Crs::parse(constraints.drawnCrs)).toMap(ring);
        if (Area{{ring}}.contains(place)) {
            return index;
        }
    }
    return std::nullopt;
}

} // namespace rigroute
