#pragma once

#include "CollarTable.h"

namespace rigroute {

/// A table with a crew in each row.
struct CrewTable {
    struct Row {
        QString name;
        Point base; ///< In the coordinates of the sites' table.
        rounds::Crew terms;
    };

    std::vector<Row> crews;
    QStringList warnings;

    /// Throws InputError.
    static CrewTable read(const Table& table);
    static CrewTable read(const Cells& cells);
    /// What read() reads back as the same crews.
    Cells cells() const;
};

/// What a row of a table of sites asks for. Whatever it leaves blank is none.
struct SiteNeed {
    std::optional<int> visits;
    std::optional<int> gap;
    std::optional<double> minutes;
};

/// For each of `rows`. A site tour reads only the minutes. Throws InputError.
std::vector<SiteNeed> readNeeds(const CollarTable& table, const std::vector<const Collar*>& rows,
                                bool isTour);

} // namespace rigroute
