#pragma once

#include <QStringList>

#include <optional>

namespace rigroute {

/// The word for each enumerator, in their order, on the command line and in project files. Each enumeration
/// that is stored gives its own list. A word never changes once it is released.
template <class Enum>
inline const QStringList namesOf = Enum::hasNoNames;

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
