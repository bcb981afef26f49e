#pragma once

#include "tables/TableChoice.h"

#include <span>

namespace rigroute {

/// One table of the points in the folders of a KML file, each of which GDAL gives as a layer. People file
/// their points in folders as they please, so it has every folder that is about as good as the best, unless
/// `named` is one folder or "all". Its warnings say what was passed over. Throws InputError.
Table joinFolders(std::span<const Table> folders, const QString& named, const TableMerit& merit);

} // namespace rigroute
