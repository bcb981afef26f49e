#pragma once

#include "collars/CollarColumns.h"
#include "collars/HoleMarks.h"

#include <QDate>

namespace rigroute {

/// What is wrong with a row.
struct Problem {
    enum class Kind {
        Layout, ///< The cells are not under their headers.
        Id,
        Position,
        NoDepth,
        BadDepth,
        OffTerrain,
        Suspect, ///< Looks like a slip, but can be planned.
    };

    Kind kind;
    QString text; ///< Follows the hole's name: "has no depth".

    bool blocks() const { return kind != Kind::Suspect; }
};

/// One row, with its values in the file's own units.
struct Collar {
    int row = CollarColumns::none; ///< In the table; none for a hole that was added.
    QString id;
    /// Which edit applies to the row.
    QString fileId;
    int occurrence = 0;
    std::optional<Point> at;
    QString datum; ///< What the row says of its datum or grid, and of its zone. Either may hold both.
    QString zone;
    std::optional<double> z;
    std::optional<double> depth;
    bool isLeftOut = false;
    std::vector<Problem> problems;

    QString rigType;
    QString rig; ///< The one that it is pinned to.
    int priority = noPriority;
    Status status = Status::Planned;
    std::optional<double> dip; ///< Degrees from level, with either sign for down.
    std::optional<double> azimuth;

    QDate notBefore;
    QDate notAfter;
    QString after; ///< The holes that must be finished first, as the cell has them.
    std::optional<double> value;
    QDate started; ///< Of a hole that is done.
    QDate finished;

    bool has(Problem::Kind kind) const { return std::ranges::count(problems, kind, &Problem::kind) > 0; }
    /// Whether nothing is wrong with its position.
    bool isPlaced() const
    {
        return !has(Problem::Kind::Position) && !has(Problem::Kind::OffTerrain) &&
               !has(Problem::Kind::Layout);
    }
};

/// A collar table as it was understood. Reading never gives up on a row: it notes the row's problems.
struct CollarTable {
    std::shared_ptr<const Table> table;
    CollarColumns columns;
    std::vector<Collar> collars; ///< Without those that the filter turns away.
    QString crs;                 ///< The one that was given, else the file's own, else empty.
    QString title;               ///< The rows above the header that speak of coordinates.
    bool isGeographic = false;   ///< The names or the values say so.
    std::optional<LengthUnit> coordinateUnit;
    std::optional<LengthUnit> heightUnit;
    std::optional<LengthUnit> depthUnit;
    QStringList warnings;
    QStringList questions;

    static CollarTable read(std::shared_ptr<const Table> table, const CollarSource& source);
    /// For places that are only visited. Depths and all else that concerns drilling are passed over.
    static CollarTable readSites(std::shared_ptr<const Table> table, CollarSource source);

    bool hasPositions() const
    {
        return columns[Role::X] != CollarColumns::none && columns[Role::Y] != CollarColumns::none;
    }
    std::optional<double> metresOf(const Collar& collar) const;
    /// The middle of the rows' positions, which a few stray ones do not move. noPlace if there are none.
    Point middle() const;
    /// The first row in use that has this id, in this case if there is one. May be null.
    const Collar* rowNamed(const QString& id) const;

    /// "row 7 (DH003)".
    QString label(const Collar& collar) const;
    /// A line for each kind of problem that `wanted` picks, which names the rows that have it.
    QStringList describe(const std::function<bool(const Collar&, const Problem&)>& wanted) const;
    /// Says that a role has no column, and how to give it one.
    QString missing(Role role) const;
};

} // namespace rigroute
