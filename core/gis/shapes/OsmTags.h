#pragma once

#include "gis/Gdal.h"

namespace rigroute {

/// What OpenStreetMap says of a feature, whether its tags are fields of their own, are packed in
/// `other_tags`, or are summed up in Geofabrik's `fclass`. A feature from elsewhere has none, and is taken
/// for whatever the user gave it as.
class OsmTags {
public:
    explicit OsmTags(const OGRFeature& feature);

    /// What it is, such as "highway=footway", if a rig cannot drive on it or leave it. Else nothing.
    QString whyNoRoad() const;
    /// What it is, if it is neither a stream nor a body of water. Else nothing.
    QString whyNoWater() const;

private:
    QString value(const char* key) const;
    /// The first of its main tags, such as "railway=rail"; or nothing.
    QString kind() const;
    /// For a feature that lacks the wanted tag. `key` is the field that would hold it.
    QString otherKind(const char* key) const;

    const OGRFeature& m_feature;
    QByteArray m_packed;
};

} // namespace rigroute
