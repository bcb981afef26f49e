#pragma once

#include "Cells.h"

namespace rigroute {

/// A mine in the AMPL data format of the published instances, as the tables that say the same. Throws
/// InputError.
MineTables parseAmplMine(const QByteArray& bytes, const QString& path);

} // namespace rigroute
