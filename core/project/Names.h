#pragma once

#include "Project.h"

// The words that stand for each choice, on the command line and in project files. They never change.

namespace rigroute {

/// In the order of the enumerators.
template <class Enum>
inline const QStringList namesOf;

template <>
inline const QStringList namesOf<Algorithm>{"memetic", "nsga2", "movns", "2ppls", "exact"};
template <>
inline const QStringList namesOf<Crossover>{"spx", "tpx", "ox", "pmx"};
template <>
inline const QStringList namesOf<Mutation>{"swap", "insertion", "simple-inversion", "inversion",
                                           "displacement"};
template <>
inline const QStringList namesOf<RoadLayout>{"direct", "shared"};
template <>
inline const QStringList namesOf<Normalisation>{"vector", "min-max"};
template <>
inline const QStringList namesOf<LengthUnit>{"m", "ft", "us-ft"};
template <>
inline const QStringList namesOf<GradeUnit>{"degrees", "percent"};
template <>
inline const QStringList namesOf<DecimalMark>{"point", "comma"};
template <>
inline const QStringList namesOf<Delimiter>{"tab", "semicolon", "pipe", "comma", "space"};
template <>
inline const QStringList namesOf<Role>{"id", "x", "y", "z", "depth", "rig-type", "priority", "rig", "status"};
template <>
inline const QStringList namesOf<Status>{"planned", "done", "cancelled"};
template <>
inline const QStringList namesOf<Balance>{"metres", "finish"};
template <>
inline const QStringList namesOf<Criterion>{"cost", "finish", "road"};
template <>
inline const QStringList namesOf<ExportFormat>{"shp", "gpkg", "dxf", "kml", "gpx", "xlsx", "csv"};
template <>
inline const QStringList namesOf<UnitSystem>{"metric", "imperial"};

template <>
inline const QStringList namesOf<ProjectKind>{"drilling", "tour", "rounds", "haulage"};
template <>
inline const QStringList namesOf<tour::Method>{"auto",       "nn",   "nn-star", "savings",   "grasp",
                                               "grasp-star", "tabu", "exact",   "exact-flow"};
template <>
inline const QStringList namesOf<rounds::Method>{"auto", "ep"};
template <>
inline const QStringList namesOf<haulage::Algorithm>{"auto", "movns", "2ppls", "nsga2"};
template <>
inline const QStringList namesOf<MineTable>{"faces", "shovels", "trucks", "compatibility", "goals"};

template <class Enum>
QString nameOf(Enum value)
{
    return namesOf<Enum>.at(static_cast<int>(value));
}

template <class Enum>
std::optional<Enum> named(const QString& name)
{
    const auto index = namesOf<Enum>.indexOf(name.toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<Enum>(index));
}

} // namespace rigroute
