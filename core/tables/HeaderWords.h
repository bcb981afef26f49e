#pragma once

#include "tables/Table.h"

#include <QRegularExpression>

// The words by which the columns of small tables are known.
namespace rigroute {

/// Lower case, without accents.
QString folded(QStringView text);

/// In lower case, without accents, parted by single spaces. A slash is the word "per".
QString wordsOf(QStringView text);

/// The regular expression, which ignores case. It is compiled only once, though every cell asks for it.
QRegularExpression compiled(const QString& pattern);

/// Whether a regular expression matches some of those words, whole.
bool says(const QString& words, const QString& pattern);

/// Whether a text is nothing but a unit, such as "m/shift", "(t/h)" or "%".
bool isUnitText(QStringView text);

QStringView withoutBrackets(QStringView text);

/// Whether a row has no numbers, and mostly units. In a table whose records all have numbers, such as
/// coordinates, a single unit of length or angle is enough.
bool isUnitRow(const Table& table, int row, bool recordsHaveNumbers = false);

} // namespace rigroute
