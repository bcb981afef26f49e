#include "files/Files.h"
#include "support/SurfaceFiles.h"

using namespace rigroute;
using namespace rigroute::surfaces;

/// Writes a small surface in each format into the folder that is named, for the fuzzer to start from.
int main(int count, char** arguments)
{
    if (count != 2) {
        return 2;
    }
    const Mesh mesh = meshOf({{0, 0}, {200, 200}}, 100, hills);
    const std::vector<Polyline> contours{{{0, 0, 5}, {90, 10, 5}, {50, 80, 5}, {0, 0, 5}},
                                         {{30, 20, 9}, {60, 20, 9}, {55, 40, 9}, {45, 50, 9}, {30, 20, 9}}};
    const std::vector<std::pair<Vertex, int>> points{
        {{0, 0, 5}, 2}, {{9, 0, 6}, 2}, {{0, 9, 7}, 2}, {{3, 3, 20}, 5}};
    const QByteArray curves =
        dxfGroups("0 INSERT 2 B 41 2 50 30 0 ARC 10 5 20 5 30 7 40 9 50 10 51 200 0 SPLINE 71 1 40 0 "
                  "40 0 40 1 40 1 10 1 20 2 30 3 10 40 20 50 30 6 0 POLYLINE 70 1 0 VERTEX 10 1 42 1 "
                  "0 VERTEX 10 9 0 SEQEND");
    int number = 0;
    for (const QByteArray& bytes :
         QByteArrayList{dxfOf(dxfPolyface(mesh) + dxfMesh(mesh)),
                        dxfOf(dxfContours(contours, "TOPO") + curves,
                              dxfGroups("0 SECTION 2 BLOCKS 0 BLOCK 2 B") + dxfFaces(mesh)),
                        surpacStrings(mesh, false), surpacStrings(mesh, true),
                        surpacDtm(mesh, false) + "\n\f" + surpacStrings(mesh, false),
                        surpacDtm(mesh, true) + "\n\f" + surpacStrings(mesh, true), landXmlOf(mesh),
                        objOf(mesh), plyOf(mesh, "ascii"), plyOf(mesh, "binary_big_endian"),
                        stlOf(mesh, false), stlOf(mesh, true), lasOf(points, 1, {{3072, 32'611}}),
                        lasOf(points, 6), "x;y;z\n0;0;1,5\n5;0;2\n0;5;3\n5;5;\"4\"\n"}) {
        writeFile(fill("%1/%2", arguments[1], ++number), bytes);
    }
    return 0;
}
