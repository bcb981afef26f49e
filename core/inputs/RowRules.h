#pragma once

#include "inputs/MapProject.h"

namespace rigroute {

/// Which rows of a table a plan uses, and which of their problems matter. Planning, the map and the review of
/// the table all go by this.
class RowRules {
public:
    /// The table must outlive it.
    RowRules(const MapProject& project, const CollarTable& table)
        : RowRules(project, table, project.hasHoles())
    {
    }
    /// Unless they are read `asHoles`, all rows are places to visit, whatever their depth and status.
    RowRules(const MapProject& project, const CollarTable& table, bool asHoles);

    /// The row that is named as the depot, else the first that can stand in. Null if the depot is a point, if
    /// the project has none, or if there is no such row.
    const Collar* depot() const { return m_depot; }
    /// Whether a row is named as the depot or as a start, and so needs no depth.
    bool isNamedPlace(const Collar& row) const { return std::ranges::count(m_namedPlaces, &row) > 0; }

    /// A row's depth, or else the default one, which a named place does not get.
    double metresToDrill(const Collar& row) const;

    /// Whether a problem is one that the user should look at.
    bool matters(const Collar& row, const Problem& problem) const;
    bool blocks(const Collar& row, const Problem& problem) const
    {
        return problem.blocks() && matters(row, problem);
    }
    bool isUsable(const Collar& row) const;

    /// Throws InputError, which names the rows that are blocked, unless the project leaves those out.
    std::vector<const Collar*> usableRows(QStringList& warnings) const;

private:
    bool isWanted(const Collar& row) const;

    const CollarTable& m_table;
    bool m_asHoles;
    std::optional<double> m_defaultDepth;
    bool m_skipsBadRows;
    const Collar* m_depot = nullptr;
    std::vector<const Collar*> m_namedPlaces;
};

} // namespace rigroute
