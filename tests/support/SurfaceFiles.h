#pragma once

#include "support/Shapes.h"
#include "surfaces/Shapes.h"

#include <QByteArray>

#include <map>

// Surfaces in the formats that mines keep them in, written from each format's description.

namespace rigroute {

/// Squares of `step` over `area`, each as two triangles, moved by `origin`.
surfaces::Mesh meshOf(const Box& area, double step, const HeightFunction& surface, Point origin = {});

/// Of a cone or any other hill that is round: `radiusAt` gives the radius of each height's contour.
std::vector<surfaces::Polyline> roundContours(Point centre, double lowest, double highest, double interval,
                                              const std::function<double(double)>& radiusAt);

/// A drawing's entities, with anything that goes before them.
QByteArray dxfOf(const QByteArray& entities, const QByteArray& sections = {});
/// "code value code value", a group to each pair of lines.
QByteArray dxfGroups(const QByteArray& words);
QByteArray dxfPoint(int code, surfaces::Vertex at);
QByteArray dxfFaces(const surfaces::Mesh& mesh, const QByteArray& layer = "0");
QByteArray dxfPolyface(const surfaces::Mesh& mesh);
QByteArray dxfMesh(const surfaces::Mesh& mesh);
QByteArray dxfContours(const std::vector<surfaces::Polyline>& lines, const QByteArray& layer);

/// The string file has a separator after every third point.
QByteArray surpacStrings(const surfaces::Mesh& mesh, bool isBinary);
QByteArray surpacDtm(const surfaces::Mesh& mesh, bool isBinary);
QByteArray landXmlOf(const surfaces::Mesh& mesh, const QByteArray& head = {});
QByteArray objOf(const surfaces::Mesh& mesh);
QByteArray plyOf(const surfaces::Mesh& mesh, const QByteArray& format);
QByteArray stlOf(const surfaces::Mesh& mesh, bool isBinary);

/// Each point with its class. Point formats from 6 on make it LAS 1.4. The keys are GeoTIFF's.
QByteArray lasOf(const std::vector<std::pair<surfaces::Vertex, int>>& points, int pointFormat,
                 const std::map<int, int>& keys = {});

} // namespace rigroute
