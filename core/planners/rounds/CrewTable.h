#pragma once

#include "collars/CollarTable.h"
#include "planners/rounds/search/Rounds.h"
#include "tables/CellTable.h"

namespace rigroute::rounds {

/// A table with a crew in each row.
struct CrewTable {
    struct Row {
        QString name;
        Point base; ///< In the coordinates of the sites' table.
        Crew terms;
    };

    std::vector<Row> crews;
    QStringList warnings;

    /// Throws InputError.
    static CrewTable read(const Table& table);
    static CrewTable read(const Cells& cells);
    /// What read() reads back as the same crews.
    Cells cells() const;
};

} // namespace rigroute::rounds
