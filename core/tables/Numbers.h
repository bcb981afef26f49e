#pragma once

#include "base/Units.h"
#include "tables/Angles.h"
#include "tables/Table.h"

// Numbers as people write them, whatever the locale of the machine.

namespace rigroute {

/// Reads "1234.5", "1.234,5", "1 234,5" and the like. `mark` settles only what could be either: "1,234".
std::optional<double> parseNumber(QStringView text, DecimalMark mark = DecimalMark::Point);

std::optional<LengthUnit> parseUnit(QStringView text);

/// A number that may name its unit, as in "120 m".
struct Length {
    double value;
    std::optional<LengthUnit> unit;
};
std::optional<Length> parseLength(QStringView text, DecimalMark mark);

/// Whether the text is a number, a length, an angle, or a grid reference in several parts.
bool isNumber(QStringView text);

/// How one column writes its numbers.
struct ColumnMark {
    DecimalMark mark = DecimalMark::Point;
    std::optional<int>
        doubtfulRow; ///< A row that could be read two ways, where nothing shows which is meant.
};

/// Looks at the column's rows from `firstRow` on, and where they leave doubt, at the other columns.
ColumnMark markOf(const Table& table, int column, int firstRow);

/// Asks which way a doubtful number is meant.
QString doubtAbout(const Table& table, int row, int column);

} // namespace rigroute
