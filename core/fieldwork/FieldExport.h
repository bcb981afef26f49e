#pragma once

#include "Delivery.h"
#include "Findings.h"

namespace rigroute {

/// A row for each leg of each trip, in the order of driving. With a crew, only its own.
Sheet daySheet(const FieldPlan& plan, const FieldSettings& settings, std::optional<int> crew = {});

/// The plan in the project's formats. Those that need places, or a place on the Earth, are left out with a
/// warning where it has none. Throws InputError.
Delivery deliveryOf(const FieldPlan& plan, const Project& project, QStringList& warnings);

/// A site tour in TSPLIB's format. Unless its ids are node numbers, sites are numbered as listed, the start
/// first.
QByteArray tourFile(const FieldPlan& plan, const QString& name);

} // namespace rigroute
