#pragma once

#include "planners/field/FieldSites.h"

namespace rigroute::rounds {

/// What the user has typed for a site in place of its file's cells. The file itself is never written to.
struct SiteEdit {
    QString id;         ///< As the file has it.
    int occurrence = 0; ///< Among the rows that have this id.
    field::SiteNeed need;

    bool operator==(const SiteEdit&) const = default;
    bool isFor(const Collar& row) const { return id == row.fileId && occurrence == row.occurrence; }
};

} // namespace rigroute::rounds
