#pragma once

#include "gis/SystemCatalogue.h"

namespace rigroute {

/// What some words say of a coordinate system: "MGA94_51", "Este PSAD56", "NAD 1927 UTM zone 11N",
/// "EPSG:24879". They seldom say all of it.
struct SystemName {
    Crs whole;                        ///< If they give a code, or a projected system's full name.
    std::vector<ListedSystem> datums; ///< Those that they may mean: "MGA" has two. The likeliest is first.
    QString projection;               ///< A word of its listed name, in lower case: "utm", "kruger", "lo".
    int zone = 0;
    QChar zoneLetter; ///< In lower case: n or s, or a band of latitude.

    /// Among other words, as in a header or a title. A datum's name that is also a plain word, such as Cape,
    /// counts only where `degrees` lies in its area, or a zone goes with it.
    static SystemName within(const QString& text, Point degrees);
    /// From a cell that holds nothing else, and so may be a bare code or a full name.
    static SystemName ofCell(const QString& text);
    /// From a cell that holds a zone, which may be a bare number.
    static SystemName ofZone(const QString& text);

    bool namesDatum() const { return !whole.isLocal() || !datums.empty(); }
    bool isEmpty() const { return !namesDatum() && zone == 0; }
    /// With what it leaves open taken from another.
    SystemName orElse(const SystemName& other) const;
};

} // namespace rigroute
