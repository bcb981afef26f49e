#include "surfaces/formats/Parsers.h"
#include "surfaces/formats/Scanners.h"

namespace rigroute::surfaces {

void parseObj(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    Shapes& shapes = file.layer().shapes;
    std::vector<Vertex>& vertices = shapes.mesh.vertices;
    std::vector<int> corners;
    for (LineScanner lines(bytes, file.path, job); !lines.atEnd();) {
        std::string_view line = lines.next();
        line = takeField(line, '#');
        const std::string_view kind = takeWord(line);
        if (kind == "v") {
            vertices.push_back(lines.takeVertex(line));
            requirePointsAtMost(file.path, std::ssize(vertices));
        }
        if (kind != "f" && kind != "l") {
            continue;
        }
        corners.clear();
        for (std::string_view word = takeWord(line); !word.empty(); word = takeWord(line)) {
            if (word == "\\") {
                line = lines.next();
                continue;
            }
            // A negative number counts back from the last vertex.
            const int number = lines.whole(takeField(word, '/'));
            if (number == 0 || std::abs(number) > std::ssize(vertices)) {
                throw lines.fault(fill(tr("there is no vertex %1"), number));
            }
            corners.push_back(number > 0 ? number - 1 : static_cast<int>(vertices.size()) + number);
        }
        if (kind == "l") {
            Polyline polyline;
            std::ranges::transform(corners, std::back_inserter(polyline), [&](int i) { return vertices[i]; });
            shapes.addLine(std::move(polyline));
        } else if (corners.size() < 3) {
            throw lines.fault(tr("a face has fewer than three corners"));
        } else {
            shapes.mesh.addFace(corners);
            requireTrianglesAtMost(file.path, std::ssize(shapes.mesh.faces));
        }
    }
    if (!shapes.mesh.faces.empty()) {
        shapes.lines.clear();
    } else if (shapes.lines.empty()) {
        shapes.points = std::exchange(vertices, {});
    }
}

} // namespace rigroute::surfaces
