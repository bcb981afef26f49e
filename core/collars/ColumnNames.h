#pragma once
#include "collars/CollarSource.h"

namespace rigroute {

/// A column's header, taken apart into the words that mining software and spreadsheets use, in English,
/// Spanish, Portuguese, French and Russian.
class ColumnName {
public:
    explicit ColumnName(const QString& header);

    /// How well the name suits a role: 0 for not at all, about 10 for a plain match.
    double fit(Role role) const;
    /// Whether it has a word that no column of the role has, such as "date" for an id.
    bool isRuledOut(Role role) const;
    /// Whether it speaks of longitude or latitude.
    bool isGeographic() const;
    /// Whether it heads a column of units for the depths: "Depth_UOM", or plain "Units".
    bool isDepthUnit() const;
    std::optional<LengthUnit> unit() const { return m_unit; }
    /// Whether the two differ in their units alone.
    bool isTwinOf(const ColumnName& other) const
    {
        return m_words == other.m_words && m_unit && other.m_unit && m_unit != other.m_unit;
    }
    /// The words beside the axis, which an easting and its northing have in common: "mga" for MGA_East.
    QStringList qualifiers() const;

private:
    QStringList m_words;
    std::optional<LengthUnit> m_unit;
};

} // namespace rigroute
