#pragma once

#include "gis/shapes/Closure.h"

namespace rigroute {

/// A closure of the whole site from a text such as "15 Nov to 30 Apr" or "11-15..04-30". Throws InputError,
/// which says what is accepted, also where the day and the month could be taken for each other.
Closure parseSiteClosure(const QString& text);

/// "15 Nov to 30 Apr", which parseSiteClosure() reads back.
QString datesText(const Closure& closure);

} // namespace rigroute
