#pragma once

#include "routing/DistanceMatrix.h"
#include "tables/Table.h"

// A table of lengths in metres, with ids along the top and down the side. Rows lead from, columns to.

namespace rigroute {

/// The lengths between `ids`, in that order. An id may come twice, and the table may have others. A table
/// that fills only one triangle holds for both directions. Throws InputError.
DistanceMatrix readMatrix(const Table& table, const QStringList& ids);

QByteArray matrixCsv(const DistanceMatrix& distances, const QStringList& ids);

} // namespace rigroute
