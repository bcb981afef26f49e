#pragma once

#include "tables/workbooks/Worksheet.h"

// What the format of a cell adds to its number. It can make a date, a percentage or a label of it, or give it
// a unit. It never rounds it.

namespace rigroute {

/// The text of a cell that holds a number.
struct CellValue {
    Worksheet::Kind kind;
    QString text;
};

/// For a number that the spreadsheet shows as `shown`. A label such as DDH-001 or 007 is taken as shown. Of a
/// quantity, all the digits are kept, with its unit only where the bare number would be misread.
CellValue numberShownAs(double number, const QString& shown);

CellValue bareNumber(double number);
/// "12.5%" for 0.125.
CellValue percentage(double share);
/// 37°02'45.5" for a time of 37 hours, 2 minutes and 45.5 seconds, which is how a spreadsheet is made to show
/// an angle.
CellValue angleOfTime(double days, const QString& shown);

/// A format code of xlsx, such as `0.00`, `"DDH-"000` or `d-mmm-yy`.
class NumberFormat {
public:
    NumberFormat() = default;
    explicit NumberFormat(QStringView code);
    /// One of those that a file names by number alone.
    static NumberFormat builtIn(int id);

    /// A date comes out in ISO order. Its number counts days from the end of 1899, or else from 1904.
    CellValue apply(double number, bool countsFrom1904) const;

private:
    enum class Style { Bare, Digits, Percentage, Date, Time, Angle };

    /// The number with the format's literal text and leading zeros, and with all of its decimals.
    QString shown(double number) const;

    Style m_style = Style::Bare;
    /// The literal text before each place for a digit of the whole part, and then that after the number.
    QStringList m_literals{QString()};
    int m_leastDigits = 0;
    bool m_hasDecimals = false;
    bool m_hasSeconds = false;
};

} // namespace rigroute
