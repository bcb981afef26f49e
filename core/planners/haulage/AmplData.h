#pragma once

#include "planners/haulage/NamedMine.h"

namespace rigroute::haulage {

/// A mine in the AMPL data format of the published instances, as the tables that say the same. Throws
/// InputError.
MineTables parseAmplMine(const QByteArray& bytes, const QString& path);

} // namespace rigroute::haulage
