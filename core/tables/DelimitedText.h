#pragma once

#include "tables/Table.h"

namespace rigroute {

/// Splits a text file into cells. Whatever `format` leaves open is found from the bytes.
Table parseDelimitedText(const QByteArray& bytes, const TableFormat& format, const QString& path);

} // namespace rigroute
