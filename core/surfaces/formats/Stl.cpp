#include "surfaces/formats/Parsers.h"
#include "surfaces/formats/Scanners.h"

namespace rigroute::surfaces {
namespace {

constexpr std::size_t titleBytes = 80;
constexpr std::size_t headerBytes = 84;
constexpr std::size_t facetBytes = 50;

void parseBinary(std::string_view bytes, SurfaceFile& file)
{
    ByteScanner scanner(bytes, std::endian::little, file.path);
    scanner.take(titleBytes);
    const auto count = scanner.take<std::uint32_t>();
    if (scanner.rest().size() / facetBytes < count) {
        throw cutShort(file.path);
    }
    requireTrianglesAtMost(file.path, count);
    const auto vertex = [&] {
        return Vertex{scanner.take<float>(), scanner.take<float>(), scanner.take<float>()};
    };
    Mesh& mesh = file.layer().shapes.mesh;
    mesh.vertices.reserve(std::size_t{3} * count);
    for (std::uint32_t facet = 0; facet < count; ++facet) {
        vertex(); // Its normal.
        mesh.addFace(std::array{vertex(), vertex(), vertex()});
        scanner.take<std::uint16_t>();
    }
}

bool isWord(std::string_view word, const char* wanted)
{
    return QByteArrayView(word).compare(wanted, Qt::CaseInsensitive) == 0;
}

void parseText(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    Mesh& mesh = file.layer().shapes.mesh;
    Polyline loop;
    bool isEnded = false;
    for (LineScanner lines(bytes, file.path, job); !lines.atEnd();) {
        std::string_view line = lines.next();
        const std::string_view word = takeWord(line);
        if (isWord(word, "vertex")) {
            loop.push_back(lines.takeVertex(line));
        } else if (isWord(word, "endloop")) {
            if (loop.size() < 3) {
                throw lines.fault(tr("a face has fewer than three corners"));
            }
            mesh.addFace(loop);
            loop.clear();
            requireTrianglesAtMost(file.path, std::ssize(mesh.faces));
        }
        isEnded = isWord(word, "endsolid") || (isEnded && !isWord(word, "facet"));
    }
    if (!isEnded) {
        throw cutShort(file.path);
    }
}

} // namespace

void parseStl(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    // A binary file may begin with "solid" too. But the top byte of its count is 0, which no text has.
    if (bytes.size() >= headerBytes && bytes[headerBytes - 1] == '\0') {
        parseBinary(bytes, file);
    } else {
        parseText(bytes, file, job);
    }
}

} // namespace rigroute::surfaces
