#include "gis/dem/HeightUnits.h"

#include "base/Units.h"
#include "gis/Gdal.h"
#include "tables/HeaderWords.h"

namespace rigroute {

std::optional<double> heightUnitNamed(const QString& name)
{
    const QString words = wordsOf(name);
    const QString metres = "m(eter|etre|etro)s?";
    if (says(words, "ft|foot|feet|ftus|usft|sft|ift|pies?|pieds?|pes|fuss")) {
        // The feet of old surveys differ from these by a few parts in a million.
        return metresIn(says(words, "us|u s|survey|ftus|usft|sft") ? LengthUnit::SurveyFoot
                                                                   : LengthUnit::Foot);
    }
    for (const auto& [pattern, size] : {std::pair<QString, double>{"mm|milli ?" + metres, 0.001},
                                        {"cm|centi ?" + metres, 0.01},
                                        {"dm|de[cz]i ?" + metres, 0.1},
                                        {"km|kilo ?" + metres, 1000},
                                        {"m|masl|mamsl|mahd|msnm|mrl|м|" + metres, 1},
                                        {"yd|yards?", 0.9144},
                                        {"fathoms?", 1.8288},
                                        {"inch|inches|^in$", 0.0254}}) {
        if (says(words, pattern)) {
            return size;
        }
    }
    return std::nullopt;
}

std::optional<double> heightUnitOfSystem(const OGRSpatialReference* reference)
{
    if (reference && reference->IsCompound()) {
        return reference->GetTargetLinearUnits("VERT_CS");
    }
    return std::nullopt;
}

std::optional<double> heightUnitOfSystem(const QString& definition)
{
    const GdalErrors errors;
    OGRSpatialReference reference;
    const bool isKnown =
        !definition.isEmpty() &&
        reference.SetFromUserInput(definition.trimmed().toUtf8(),
                                   OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) == OGRERR_NONE;
    if (const std::optional<double> unit = heightUnitOfSystem(isKnown ? &reference : nullptr)) {
        return unit;
    }
    return heightUnitNamed(compiled(R"(\+vunits=(\S+))").match(definition).captured(1));
}

std::optional<double> heightUnitOfPrj(const QString& text)
{
    const QString unit = compiled(R"((?m)^\s*Zunits\s+(\S+))").match(text).captured(1);
    if (const double perMetre = unit.toDouble(); perMetre > 0) {
        return 1 / perMetre;
    }
    return unit.isEmpty() ? heightUnitOfSystem(text) : heightUnitNamed(unit);
}

} // namespace rigroute
