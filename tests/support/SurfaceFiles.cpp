#include "support/SurfaceFiles.h"

#include <QByteArrayList>
#include <QtEndian>

#include <numbers>

namespace rigroute {

using namespace surfaces;

namespace {

QByteArray text(double value)
{
    return QByteArray::number(value, 'g', 15);
}

QByteArray joined(std::initializer_list<double> values, const char* separator = " ")
{
    QByteArrayList parts;
    std::ranges::transform(values, std::back_inserter(parts), text);
    return parts.join(separator);
}

template <class... Values>
QByteArray packed(bool isBigEndian, Values... values)
{
    const auto one = [=](auto value) {
        QByteArray bytes(sizeof(value), 0);
        if (isBigEndian) {
            qToBigEndian(value, bytes.data());
        } else {
            qToLittleEndian(value, bytes.data());
        }
        return bytes;
    };
    QByteArray all;
    (all.append(one(values)), ...);
    return all;
}

QByteArray surpacRecord(int string, Vertex at, const QByteArray& note, bool isBinary)
{
    return isBinary ? packed(true, string, at.y, at.x, at.z) + note + '\0'
                    : QByteArray(joined({1.0 * string, at.y, at.x, at.z}, ", ") + ", " + note + "\r\n");
}

} // namespace

Mesh meshOf(const Box& area, double step, const HeightFunction& surface, Point origin)
{
    const int columns = static_cast<int>(area.width() / step) + 1;
    const int rows = static_cast<int>(area.height() / step) + 1;
    Mesh mesh;
    for (int i = 0; i < columns * rows; ++i) {
        const auto [row, column] = std::div(i, columns);
        const Point at = area.low + Point{1.0 * column, 1.0 * row} * step;
        mesh.vertices.push_back({origin.x + at.x, origin.y + at.y, surface(at)});
        if (row > 0 && column > 0) {
            mesh.faces.push_back({i, i - 1, i - columns - 1});
            mesh.faces.push_back({i, i - columns - 1, i - columns});
        }
    }
    return mesh;
}

std::vector<Polyline> roundContours(Point centre, double lowest, double highest, double interval,
                                    const std::function<double(double)>& radiusAt)
{
    constexpr int sides = 90;
    std::vector<Polyline> lines;
    for (int level = 0; lowest + level * interval <= highest; ++level) {
        const double height = lowest + level * interval;
        Polyline& line = lines.emplace_back();
        for (int side = 0; side <= sides; ++side) {
            const Point at =
                centre + directionOf(side % sides * 2 * std::numbers::pi / sides) * radiusAt(height);
            line.push_back({at.x, at.y, height});
        }
    }
    return lines;
}

QByteArray dxfGroups(const QByteArray& words)
{
    return words.simplified().replace(' ', '\n') + '\n';
}

QByteArray dxfOf(const QByteArray& entities, const QByteArray& sections)
{
    return sections + dxfGroups("0 SECTION 2 ENTITIES") + entities + dxfGroups("0 ENDSEC 0 EOF");
}

QByteArray dxfPoint(int code, Vertex at)
{
    return dxfGroups(joined({code + 0.0, at.x, code + 10.0, at.y, code + 20.0, at.z}));
}

QByteArray dxfFaces(const Mesh& mesh, const QByteArray& layer)
{
    QByteArray all;
    for (const Face& face : mesh.faces) {
        const auto [a, b, c] = mesh.corners(face);
        all += dxfGroups("0 3DFACE 8 " + layer) + dxfPoint(10, a) + dxfPoint(11, b) + dxfPoint(12, c) +
               dxfPoint(13, c);
    }
    return all;
}

QByteArray dxfPolyface(const Mesh& mesh)
{
    QByteArray all = dxfGroups("0 POLYLINE 8 0 66 1 70 64");
    for (const Vertex& vertex : mesh.vertices) {
        all += dxfGroups("0 VERTEX 70 192") + dxfPoint(10, vertex);
    }
    for (const auto [a, b, c] : mesh.faces) {
        all += dxfGroups("0 VERTEX 70 128 " + joined({71, a + 1.0, 72, -b - 1.0, 73, c + 1.0})) +
               dxfPoint(10, {});
    }
    return all + dxfGroups("0 SEQEND");
}

QByteArray dxfMesh(const Mesh& mesh)
{
    QByteArray all = dxfGroups("0 MESH 8 0 91 0 92 " + QByteArray::number(mesh.vertices.size()));
    for (const Vertex& vertex : mesh.vertices) {
        all += dxfPoint(10, vertex);
    }
    all += dxfGroups("93 " + QByteArray::number(4 * mesh.faces.size()));
    for (const auto [a, b, c] : mesh.faces) {
        all += dxfGroups(joined({90, 3, 90, 1.0 * a, 90, 1.0 * b, 90, 1.0 * c}));
    }
    return all + dxfGroups("94 1 90 0 90 1 95 0 90 0");
}

QByteArray dxfContours(const std::vector<Polyline>& lines, const QByteArray& layer)
{
    QByteArray all;
    for (const Polyline& line : lines) {
        all += dxfGroups("0 LWPOLYLINE 8 " + layer + " 38 " + text(line.front().z));
        for (const Vertex& vertex : line) {
            all += dxfGroups(joined({10, vertex.x, 20, vertex.y}));
        }
    }
    return all;
}

QByteArray surpacStrings(const Mesh& mesh, bool isBinary)
{
    QByteArray all = "generated,01-Jan-27,,\r\n0, 0, 0, 0, 0, 0, 0\r\n" + QByteArray(isBinary ? 5 : 0, 0);
    for (std::size_t i = 0; i < mesh.vertices.size(); ++i) {
        all += surpacRecord(7, mesh.vertices[i], "peg", isBinary);
        if (i % 3 == 2) {
            all += surpacRecord(0, {}, {}, isBinary);
        }
    }
    return all + surpacRecord(0, {}, "END", isBinary);
}

QByteArray surpacDtm(const Mesh& mesh, bool isBinary)
{
    QByteArray all = "old name.str,1;algorithm=standard\r\n" + QByteArray(isBinary ? 5 : 0, 0);
    all += surpacRecord(0, {}, "END", isBinary);
    all += isBinary ? packed(true, 1, 1, '\0', 2, 1, '\0') : QByteArray("OBJECT, 1,\r\nTRISOLATION, 1,\r\n");
    const auto record = [](int vertex) { return vertex + vertex / 3 + 1; };
    int number = 0;
    for (const auto [a, b, c] : mesh.faces) {
        ++number;
        all += isBinary ? packed(true, 3, number, record(a), record(b), record(c), 0, 0, 0, '\0')
                        : QByteArray(joined({1.0 * number, 1.0 * record(a), 1.0 * record(b), 1.0 * record(c),
                                             0, 0, 0},
                                            ", ") +
                                     ",\r\n");
    }
    return all + (isBinary ? QByteArray(8, '\xff') : QByteArray("END\r\n"));
}

QByteArray landXmlOf(const Mesh& mesh, const QByteArray& head)
{
    QByteArray all = "<LandXML>" + head + "<Surfaces><Surface name='EG'><Definition surfType='TIN'><Pnts>\n";
    int id = 100;
    for (const auto [x, y, z] : mesh.vertices) {
        all += "<P id='" + QByteArray::number(id++) + "'>" + joined({y, x, z}) + "</P>\n";
    }
    all += "</Pnts><Faces>";
    for (const auto [a, b, c] : mesh.faces) {
        all += "<F>" + joined({a + 100.0, b + 100.0, c + 100.0}) + "</F>\n";
    }
    // An invisible face across the whole surface.
    return all + "<F i='1'>100 101 " + QByteArray::number(id - 1) +
           "</F></Faces></Definition></Surface></Surfaces></LandXML>";
}

QByteArray objOf(const Mesh& mesh)
{
    QByteArray all = "# generated\n";
    for (const auto [x, y, z] : mesh.vertices) {
        all += "v " + joined({x, y, z}) + "\nvn 0 0 1\n";
    }
    for (const auto [a, b, c] : mesh.faces) {
        all += "f " + text(a + 1) + "//1 " + text(b + 1) + "/2/1 " +
               QByteArray::number(c - std::ssize(mesh.vertices)) + '\n';
    }
    return all;
}

QByteArray plyOf(const Mesh& mesh, const QByteArray& format)
{
    QByteArray all =
        "ply\nformat " + format + " 1.0\nelement vertex " + QByteArray::number(mesh.vertices.size()) +
        "\nproperty uchar red\nproperty double x\nproperty double y\nproperty double z\nelement face " +
        QByteArray::number(mesh.faces.size()) + "\nproperty list uchar int vertex_indices\nend_header\n";
    const bool isBig = format.contains("big");
    for (const auto [x, y, z] : mesh.vertices) {
        all += format == "ascii" ? QByteArray(joined({9, x, y, z}) + '\n') : packed(isBig, '\n', x, y, z);
    }
    for (const auto [a, b, c] : mesh.faces) {
        all += format == "ascii" ? QByteArray(joined({3, 1.0 * a, 1.0 * b, 1.0 * c}) + '\n')
                                 : packed(isBig, '\3', a, b, c);
    }
    return all;
}

QByteArray stlOf(const Mesh& mesh, bool isBinary)
{
    QByteArray all = QByteArray("solid generated").leftJustified(80);
    all += isBinary ? packed(false, static_cast<int>(mesh.faces.size())) : QByteArray("\n");
    for (const Face& face : mesh.faces) {
        all += isBinary ? packed(false, 0.F, 0.F, 1.F) : QByteArray("facet normal 0 0 1\nouter loop\n");
        for (const auto [x, y, z] : mesh.corners(face)) {
            all += isBinary
                       ? packed(false, static_cast<float>(x), static_cast<float>(y), static_cast<float>(z))
                       : QByteArray("vertex " + joined({x, y, z}) + '\n');
        }
        all += isBinary ? QByteArray(2, 0) : QByteArray("endloop\nendfacet\n");
    }
    return all + (isBinary ? "" : "endsolid\n");
}

QByteArray lasOf(const std::vector<std::pair<Vertex, int>>& points, int pointFormat,
                 const std::map<int, int>& keys)
{
    using Short = std::uint16_t;
    const bool isExtended = pointFormat >= 6;
    constexpr Short recordBytes = 34;
    QByteArray directory = packed(false, Short{1}, Short{1}, Short{0}, static_cast<Short>(keys.size()));
    for (const auto& [key, value] : keys) {
        directory += packed(false, static_cast<Short>(key), Short{0}, Short{1}, static_cast<Short>(value));
    }
    QByteArray all = QByteArray("LASF").leftJustified(isExtended ? 375 : 227, 0);
    const auto put = [&](int offset, auto... values) {
        const QByteArray bytes = packed(false, values...);
        all.replace(offset, bytes.size(), bytes);
    };
    const Vertex origin = points.front().first;
    put(24, '\1', isExtended ? '\4' : '\2');
    put(94, static_cast<Short>(all.size()), static_cast<int>(all.size() + 54 + directory.size()), 1,
        static_cast<char>(pointFormat), recordBytes, isExtended ? 0 : static_cast<int>(points.size()));
    put(131, 0.001, 0.001, 0.001, origin.x, origin.y, 0.0);
    if (isExtended) {
        put(247, static_cast<qint64>(points.size()));
    }
    all += QByteArray(2, 0) + QByteArray("LASF_Projection").leftJustified(16, 0) +
           packed(false, Short{34'735}, static_cast<Short>(directory.size())) + QByteArray(32, 0) + directory;
    const auto whole = [](double value) { return static_cast<int>(std::lround(value * 1000)); };
    for (const auto& [at, kind] : points) {
        QByteArray record = packed(false, whole(at.x - origin.x), whole(at.y - origin.y), whole(at.z))
                                .leftJustified(recordBytes, 0);
        record[isExtended ? 16 : 15] = static_cast<char>(kind);
        all += record;
    }
    return all;
}

} // namespace rigroute
