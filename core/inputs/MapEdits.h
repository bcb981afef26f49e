#pragma once

#include "inputs/Inputs.h"

namespace rigroute {

// Changes that a user makes on the map. Places are in map metres. They are kept in the project, and the
// collar table's file is never written to.

/// In the coordinates of the collar table, or of one of its rows, to about a decimetre.
Point tablePoint(const Inputs& inputs, Point place, const Collar* row = nullptr);

/// Returns their ids: the prefix, and the lowest numbers that are free.
QStringList addHoles(MapProject& project, const Inputs& inputs, std::span<const Point> places, double depth,
                     const QString& prefix);
void moveHole(MapProject& project, const Inputs& inputs, const QString& id, Point place);
/// A hole of the file is left out, and one that was added is forgotten.
void removeHoles(MapProject& project, const Inputs& inputs, const QStringList& ids);
/// Sets a value of holes by their ids. Throws InputError for an id that is not in the table.
void mark(MapProject& project, const CollarTable& table, const QStringList& ids, Role role,
          const QString& value);

struct HolePattern {
    double alongLines = 100;
    double betweenLines = 100;
    double azimuth = 90; ///< Of the lines, in degrees clockwise from north.
    bool isStaggered = false;

    /// Those that fall in `area`, line by line, with one at its centre. It stops after `most`.
    Line pointsIn(const Box& area, std::size_t most) const;
};

/// Whether a hole could stand there, as far as the ground is known.
bool isOpenGround(const Inputs& inputs, Point place);

void addNoGoArea(MapProject& project, const Inputs& inputs, Line outline);
/// The index of a drawn area that holds the place.
std::optional<int> drawnNoGoAt(const MapProject& project, const Inputs& inputs, Point place);

} // namespace rigroute
