#pragma once

#include "base/Geometry.h"
#include "base/Units.h"
#include "tables/Table.h"

#include <algorithm>
#include <map>

namespace rigroute {

/// What a column of a collar table holds.
enum class Role {
    Id,
    X,
    Y,
    Z,
    Depth,
    RigType,
    Priority,
    Rig,
    Status,
    Dip,
    Azimuth,
    Datum,
    Zone,
    NotBefore,
    NotAfter,
    After,
    Value,
    Started,
    Finished
};
template <>
inline const QStringList namesOf<Role>{"id",       "x",        "y",       "z",          "depth",
                                       "rig-type", "priority", "rig",     "status",     "dip",
                                       "azimuth",  "datum",    "zone",    "not-before", "not-after",
                                       "after",    "value",    "started", "finished"};

enum class Status { Planned, Done, Cancelled };
template <>
inline const QStringList namesOf<Status>{"planned", "done", "cancelled"};

/// A change to one row of the collar table. The file itself is never written to.
struct RowEdit {
    QString id;
    int occurrence = 0; ///< Among the rows that have this id.
    std::map<Role, QString> values;
    bool isLeftOut = false;
    bool isAdded = false; ///< The row is not in the file.

    bool operator==(const RowEdit&) const = default;
};

struct CollarSource {
    QString path;
    TableFormat format;
    /// A column's name, or its number from 1. An empty text says that no column has the role.
    std::map<Role, QString> columns;
    QString crs;
    std::optional<LengthUnit> coordinateUnit;
    std::optional<LengthUnit> depthUnit;
    QString filterColumn; ///< Only the rows that have one of the values in this column are read.
    QStringList filterValues;
    std::optional<double> defaultDepth; ///< Metres.
    bool skipsBadRows = false;
    std::vector<RowEdit> edits;

    bool operator==(const CollarSource&) const = default;
    /// Whether there is a file, or a hole that was placed on the map.
    bool isGiven() const { return !path.isEmpty() || std::ranges::any_of(edits, &RowEdit::isAdded); }

    /// The edit of a row, which is made if there is none.
    RowEdit& editOf(const QString& id, int occurrence = 0)
    {
        const auto found = std::ranges::find_if(
            edits, [&](const RowEdit& edit) { return edit.id == id && edit.occurrence == occurrence; });
        return found != edits.end() ? *found : edits.emplace_back(RowEdit{id, occurrence});
    }
};

} // namespace rigroute
