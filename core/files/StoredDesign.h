#pragma once

#include "base/Names.h"
#include "earthworks/Design.h"

#include <QJsonValue>

namespace rigroute {

template <>
inline const QStringList namesOf<Breach::Kind>{"grade", "radius", "wall",        "off-pad",   "traffic",
                                               "no-go", "lease",  "off-terrain", "side-slope"};

QJsonValue designToJson(const Design& design);
/// Throws InputError, which names `path`, for one that is damaged.
Design designFromJson(const QJsonValue& json, const QString& path);

} // namespace rigroute
