#pragma once

#include "collars/CollarTable.h"
#include "gis/MapFrame.h"

namespace rigroute {

/// The coordinate systems that a table names in its title, its headers, or row by row.
struct RowSystems {
    Crs crs;                           ///< That of the table as a whole. A local grid if it names none.
    std::map<std::size_t, Crs> others; ///< Of the collars that are in another, by their index.
    QStringList notes;
    QStringList warnings;

    struct Setting {
        Crs given; ///< By the user or by the file. It holds unless the rows name several systems.
        Crs dem;
        Point degrees = noPlace; ///< The longitude and latitude of the project, if they are known.
        std::optional<MineGrid> mineGrid;
    };
    /// A row whose system is not known, among rows whose systems are, gets a problem.
    static RowSystems of(CollarTable& table, const Setting& setting);
};

} // namespace rigroute
