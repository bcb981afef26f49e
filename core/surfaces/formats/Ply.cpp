#include "surfaces/formats/Parsers.h"
#include "surfaces/formats/Scanners.h"

namespace rigroute::surfaces {
namespace {

using TakeValue = double (*)(ByteScanner&);

template <class Value>
double takeAs(ByteScanner& bytes)
{
    return bytes.take<Value>();
}

struct Property {
    std::string_view name;
    TakeValue value = nullptr;
    TakeValue count = nullptr; ///< If it is a list.
};

struct Element {
    std::string_view name;
    int count;
    std::vector<Property> properties;
};

class PlyParser {
public:
    PlyParser(std::string_view bytes, SurfaceFile& file, const Job& job)
        : m_lines(bytes, file.path, job), m_file(file), m_shapes(file.layer().shapes)
    {
    }

    void run()
    {
        for (const Element& element : readHeader()) {
            for (int item = 0; item < element.count && !element.properties.empty(); ++item) {
                readItem(element);
            }
        }
        for (const Face& face : m_shapes.mesh.faces) {
            if (std::ranges::max(face) >= std::ssize(m_shapes.mesh.vertices)) {
                throw cutShort(m_file.path);
            }
        }
        if (m_shapes.mesh.faces.empty()) {
            m_shapes.points = std::exchange(m_shapes.mesh.vertices, {});
        }
    }

private:
    TakeValue typeNamed(std::string_view name) const
    {
        static const std::map<std::string_view, TakeValue> types{
            {"char", takeAs<std::int8_t>},     {"int8", takeAs<std::int8_t>},
            {"uchar", takeAs<std::uint8_t>},   {"uint8", takeAs<std::uint8_t>},
            {"short", takeAs<std::int16_t>},   {"int16", takeAs<std::int16_t>},
            {"ushort", takeAs<std::uint16_t>}, {"uint16", takeAs<std::uint16_t>},
            {"int", takeAs<std::int32_t>},     {"int32", takeAs<std::int32_t>},
            {"uint", takeAs<std::uint32_t>},   {"uint32", takeAs<std::uint32_t>},
            {"float", takeAs<float>},          {"float32", takeAs<float>},
            {"double", takeAs<double>},        {"float64", takeAs<double>}};
        if (!types.contains(name)) {
            throw m_lines.fault(fill(tr("\"%1\" is not a type of PLY"), textOf(name.substr(0, 40))));
        }
        return types.at(name);
    }

    Property propertyIn(std::string_view line) const
    {
        Property property;
        std::string_view type = takeWord(line);
        if (type == "list") {
            property.count = typeNamed(takeWord(line));
            type = takeWord(line);
        }
        property.value = typeNamed(type);
        property.name = takeWord(line);
        return property;
    }

    std::vector<Element> readHeader()
    {
        if (trimmed(m_lines.next()) != "ply") {
            throw m_lines.fault(tr("a PLY file begins with \"ply\""));
        }
        std::vector<Element> elements;
        std::string_view format;
        for (std::string_view word; word != "end_header";) {
            std::string_view line = m_lines.next();
            word = takeWord(line);
            if (word == "format") {
                format = takeWord(line);
            } else if (word == "element") {
                elements.push_back({takeWord(line), m_lines.whole(takeWord(line))});
            } else if (word == "property" && !elements.empty()) {
                elements.back().properties.push_back(propertyIn(line));
            }
        }
        std::ranges::for_each(elements, std::bind_front(&PlyParser::check, this));
        if (format != "ascii") {
            m_bytes.emplace(m_lines.rest(),
                            format == "binary_big_endian" ? std::endian::big : std::endian::little,
                            m_file.path);
        }
        return elements;
    }

    void check(const Element& element) const
    {
        if (element.name == "face") {
            requireTrianglesAtMost(m_file.path, element.count);
        } else if (element.name == "vertex") {
            requirePointsAtMost(m_file.path, element.count);
            for (const char* axis : {"x", "y", "z"}) {
                if (std::ranges::count(element.properties, axis, &Property::name) == 0) {
                    throw m_lines.fault(fill(tr("the vertices have no %1"), axis));
                }
            }
        }
    }

    double take(TakeValue type) { return m_bytes ? type(*m_bytes) : m_lines.number(takeWord(m_line)); }

    int takeCount(TakeValue type)
    {
        const double value = take(type);
        if (!(value >= 0 && value <= std::numeric_limits<int>::max())) {
            throw cutShort(m_file.path);
        }
        return static_cast<int>(value);
    }

    void readList(const Property& property, bool areCorners)
    {
        m_corners.clear();
        for (int left = takeCount(property.count); left > 0; --left) {
            if (areCorners) {
                m_corners.push_back(takeCount(property.value));
            } else {
                take(property.value);
            }
        }
        m_shapes.mesh.addFace(m_corners);
    }

    void readItem(const Element& element)
    {
        for (m_line = {}; !m_bytes && m_line.empty();) {
            m_line = trimmed(m_lines.next());
        }
        Vertex vertex;
        for (const Property& property : element.properties) {
            if (property.count) {
                readList(property, element.name == "face" && property.name.starts_with("vertex_ind"));
            } else if (const double value = take(property.value); property.name == "x") {
                vertex.x = value;
            } else if (property.name == "y") {
                vertex.y = value;
            } else if (property.name == "z") {
                vertex.z = value;
            }
        }
        if (element.name == "vertex") {
            m_shapes.mesh.vertices.push_back(vertex);
        }
    }

    LineScanner m_lines;
    std::optional<ByteScanner> m_bytes; ///< If the body is binary.
    std::string_view m_line;            ///< What is left of an item, if it is text.
    std::vector<int> m_corners;
    SurfaceFile& m_file;
    Shapes& m_shapes;
};

} // namespace

void parsePly(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    PlyParser(bytes, file, job).run();
}

} // namespace rigroute::surfaces
