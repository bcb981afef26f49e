#pragma once

#include "collars/CollarColumns.h"
#include "tables/GridReference.h"

namespace rigroute {

/// A row's x and y as text, wherever the table keeps them: in a cell each, both in one, or with their
/// degrees, minutes and seconds in a column each.
class PositionCells {
public:
    /// Both must outlive it.
    PositionCells(const Table& table, const CollarColumns& columns);

    struct Texts {
        QString x;
        QString y;
        std::optional<GridReference> reference; ///< If that is what they came from.
    };
    Texts of(int row) const;

    /// Takes apart well-known text, a grid reference, or a latitude with a longitude. Two plain numbers count
    /// only under a header that says which comes first.
    static std::optional<Texts> split(QStringView cell, const QString& header);

private:
    /// The columns that follow one of degrees, and the hemisphere that its header names.
    struct Axis {
        int column;
        std::vector<int> parts;
        int sideColumn = CollarColumns::none;
        QString side;
    };

    Axis axisOf(Role role) const;
    QString textOf(int row, const Axis& axis) const;

    const Table& m_table;
    const CollarColumns& m_columns;
    Axis m_x;
    Axis m_y;
};

} // namespace rigroute
