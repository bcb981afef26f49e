#pragma once

// How ProjectFlags reads a flag's text as the member that it sets.

#include "JsonFields.h"
#include "ProjectFlags.h"

namespace rigroute {

/// Throws InputError, which names the flag.
Grade gradeFrom(const QString& text, const QString& flag);

template <class T>
T parsed(const QString& text, const QString& flag)
{
    if constexpr (isA<T, std::optional>) {
        return text == "none" ? T() : parsed<typename T::value_type>(text, flag);
    } else if constexpr (std::is_enum_v<T>) {
        return choiceFrom<T>(text, flag);
    } else if constexpr (std::is_same_v<T, Grade>) {
        return gradeFrom(text, flag);
    } else if constexpr (std::is_same_v<T, double>) {
        return numberFrom(text, flag);
    } else if constexpr (std::is_same_v<T, std::uint64_t>) {
        bool isWhole = false;
        const T number = text.toULongLong(&isWhole);
        return isWhole ? number : wholeFrom(text, flag);
    } else if constexpr (std::is_same_v<T, int>) {
        return wholeFrom(text, flag);
    } else {
        return text;
    }
}

template <class Enum>
QString choices()
{
    return namesOf<Enum>.join('|');
}

template <class Select>
void ProjectFlags::bind(Flags& flags, const char* name, const QString& valueName, const QString& help,
                        Select select)
{
    change(flags, name, valueName, help, [=](Project& project, const QString& text) {
        *select(project) = parsed<std::remove_reference_t<decltype(*select(project))>>(text, name);
    });
}

template <class Select>
void ProjectFlags::bindSearch(Flags& flags, const char* name, const QString& valueName, const QString& help,
                              Select select)
{
    bind(flags, name, valueName, help, [this, select](Project& project) {
        m_asksForSearch = true;
        return select(project);
    });
}

} // namespace rigroute
