#pragma once

#include "base/Messages.h"

#include <functional>
#include <map>
#include <set>

namespace rigroute {

/// One sheet of a workbook, as its file stores it. Rows and columns count from 0.
struct Worksheet {
    /// Those of Excel and of LibreOffice.
    static constexpr int mostRows = 1 << 20;
    static constexpr int mostColumns = 1 << 14;

    enum class Kind {
        Text,
        Number,      ///< Its text has a decimal point, and no grouping.
        Error,       ///< Such as #REF!.
        Uncalculated ///< A formula that was saved without its value.
    };
    struct Cell {
        int column;
        Kind kind;
        QString text;
    };
    /// The cells that are not empty, from left to right.
    using Row = std::vector<Cell>;
    /// A range of cells that are shown as one. It includes its last row and column.
    struct Merge {
        int top;
        int left;
        int bottom;
        int right;
    };

    QString name;
    bool isHidden = false;
    std::map<int, Row> rows;
    std::vector<Merge> merges;
    std::set<int> hiddenRows; ///< By hand or by a filter.
    std::set<int> hiddenColumns;
};

/// Gives a member of a workbook's archive, such as "xl/styles.xml", or nothing if there is no such member.
using WorkbookParts = std::function<QByteArray(const QString& name)>;

} // namespace rigroute
