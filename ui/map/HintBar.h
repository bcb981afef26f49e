#pragma once

#include "map/MapView.h"

#include <QLabel>

namespace rigroute {

/// A line above a map, where it covers nothing. It has the map's hint, or else says how to move about.
class HintBar : public QLabel {
public:
    explicit HintBar(const MapView& map);

    /// What it says while the map has no hint. Empty for how to move the map.
    void setGuide(const QString& guide);

private:
    void refresh();

    const MapView& m_map;
    QString m_hint;
    QString m_guide;
};

} // namespace rigroute
