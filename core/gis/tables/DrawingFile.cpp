#include "gis/tables/DrawingFile.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "gis/Gdal.h"
#include "tables/TextDecoding.h"

#include <QRegularExpression>
#include <QUuid>

namespace rigroute {
namespace {

/// The value of a variable in the file's header, such as $INSUNITS. It follows the line of its group code.
QByteArray headerValue(const QByteArray& bytes, const char* variable)
{
    const qsizetype at = bytes.indexOf(variable);
    return at < 0 ? QByteArray() : bytes.mid(at, 100).split('\n').value(2).trimmed();
}

/// Files since AutoCAD 2007 are UTF-8, though they still name a code page; and many programs name the Western
/// one whatever they write.
void settleEncoding(const QByteArray& bytes, const QString& path, Drawing& drawing)
{
    const QString found = encodingOf(bytes);
    const int declared = headerValue(bytes, "$DWGCODEPAGE").toUpper().replace("ANSI_", "").toInt();
    if (found != "UTF-8" && declared != 0 && declared != 1252) {
        drawing.encoding = fill("CP%1", declared);
        return;
    }
    drawing.encoding = found;
    if (found != "UTF-8" && !(found == "Windows-1252" && declared == 1252)) {
        drawing.warnings.append(guessedEncodingWarning(path, found));
    }
}

/// Older files spell what their code page lacks as \U+0421.
QString unescaped(const char* utf8)
{
    static const QRegularExpression escape(R"(\\U\+([0-9A-Fa-f]{4}))");
    const QString text = QString::fromUtf8(utf8);
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain +=
            text.sliced(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + text.sliced(done);
}

/// GDAL gives a circle as a ring of many points, and older files do not say that it was one.
std::optional<Point> centreOfCircle(std::span<const RoadPoint> ring)
{
    constexpr std::size_t fewestPoints = 12;
    constexpr double roundness = 0.98;
    if (ring.size() < fewestPoints) {
        return std::nullopt;
    }
    Point sum;
    for (const RoadPoint& point : ring) {
        sum = sum + (point.at - ring.front().at);
    }
    const Point centre = ring.front().at + sum * (1.0 / static_cast<double>(ring.size()));
    const auto radiusOf = [centre](const RoadPoint& point) { return distance(point.at, centre); };
    const auto [nearest, furthest] = std::ranges::minmax(ring, {}, radiusOf);
    return radiusOf(nearest) > roundness * radiusOf(furthest) ? std::optional(centre) : std::nullopt;
}

class EntityReader {
public:
    EntityReader(const OGRFeature& entity, Drawing& drawing)
        : m_entity(entity), m_drawing(drawing), m_layer(field("Layer"))
    {
    }

    void read()
    {
        static const QRegularExpression annotation("Leader|Dimension|Hatch|AttributeDefinition");
        const OGRGeometry* const shape = m_entity.GetGeometryRef();
        if (!shape || shape->IsEmpty() || field("PaperSpace") == "1") {
            return;
        }
        const OGRwkbGeometryType type = wkbFlatten(shape->getGeometryType());
        if (type == wkbPoint && !field("SubClasses").contains("Dimension")) {
            readPoint(*shape->toPoint());
        } else if (type == wkbLineString && !field("SubClasses").contains(annotation)) {
            readLine(*shape->toLineString());
        } else if (type == wkbMultiLineString && !field("SubClasses").contains(annotation)) {
            for (const OGRLineString* line : *shape->toMultiLineString()) {
                readLine(*line);
            }
        }
    }

private:
    QString field(const char* name) const
    {
        const int index = m_entity.GetFieldIndex(name);
        return index < 0 ? QString() : unescaped(m_entity.GetFieldAsString(index));
    }

    static bool isOnEarth(const OGRPoint& point)
    {
        return std::abs(point.getX()) + std::abs(point.getY()) + std::abs(point.getZ()) < limits::coordinate;
    }

    void readPoint(const OGRPoint& point)
    {
        static const QRegularExpression size(R"(,s:([\d.]+)g)");
        if (!isOnEarth(point)) {
            return;
        }
        const Point at{point.getX(), point.getY()};
        if (const QString style = m_entity.GetStyleString(); style.startsWith("LABEL")) {
            m_drawing.texts.push_back({at, size.match(style).captured(1).toDouble(), field("Text")});
            return;
        }
        Drawing::Mark mark{m_layer, at, point.getZ()};
        const int index = m_entity.GetFieldIndex("BlockAttributes");
        const CPLStringList attributes(index < 0 ? nullptr
                                                 : CSLDuplicate(m_entity.GetFieldAsStringList(index)));
        for (int i = 0; i < attributes.size(); ++i) {
            const QString attribute = unescaped(attributes[i]);
            mark.attributes[attribute.section(' ', 0, 0)] = attribute.section(' ', 1);
        }
        m_drawing.marks.push_back(std::move(mark));
    }

    void readLine(const OGRLineString& line)
    {
        std::vector<RoadPoint> points;
        for (const OGRPoint& point : line) {
            if (!isOnEarth(point)) {
                return;
            }
            points.push_back({{point.getX(), point.getY()}, point.getZ()});
        }
        if (points.size() < 2) {
            return;
        }
        constexpr double millimetre = 0.001;
        if (distance(points.front().at, points.back().at) + std::abs(points.front().z - points.back().z) >
            millimetre) {
            m_drawing.strokes.push_back({m_layer, std::move(points)});
        } else if (const std::optional<Point> centre = centreOfCircle(std::span(points).subspan(1))) {
            m_drawing.marks.push_back({m_layer, *centre, points.front().z});
        }
    }

    const OGRFeature& m_entity;
    Drawing& m_drawing;
    QString m_layer;
};

/// GDAL knows no keyword that has a space after it.
QByteArray withoutTrailingSpaces(const QByteArray& bytes)
{
    QByteArray trimmed;
    trimmed.reserve(bytes.size());
    for (const char byte : bytes) {
        while ((byte == '\n' || byte == '\r') && (trimmed.endsWith(' ') || trimmed.endsWith('\t'))) {
            trimmed.chop(1);
        }
        trimmed += byte;
    }
    return trimmed;
}

/// Lends bytes to GDAL as a file, while it lives.
class MemoryFile {
public:
    explicit MemoryFile(QByteArray bytes) : m_bytes(std::move(bytes))
    {
        prepareGdal();
        VSIFCloseL(
            VSIFileFromMemBuffer(m_name, reinterpret_cast<GByte*>(m_bytes.data()), m_bytes.size(), FALSE));
    }
    ~MemoryFile() { VSIUnlink(m_name); }
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;

    const char* name() const { return m_name; }

private:
    QByteArray m_bytes;
    QByteArray m_name = "/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128) + ".dxf";
};

/// Adds the entities to a drawing that has none. A block is a mark, unless it is exploded into its parts.
Drawing withEntities(Drawing drawing, const MemoryFile& file, const QString& path, bool explodesBlocks)
{
    const GdalErrors errors;
    const CPLConfigOptionSetter encoding("DXF_ENCODING", drawing.encoding.toLatin1(), false);
    const CPLConfigOptionSetter inlining("DXF_INLINE_BLOCKS", explodesBlocks ? "TRUE" : "FALSE", false);
    const CPLConfigOptionSetter merging("DXF_MERGE_BLOCK_GEOMETRIES", "FALSE", false);
    constexpr std::array<const char*, 2> drivers{"DXF", nullptr};
    const GDALDatasetUniquePtr dataset(GDALDataset::Open(file.name(), GDAL_OF_VECTOR, drivers.data()));
    OGRLayer* const entities = dataset ? dataset->GetLayerByName("entities") : nullptr;
    if (entities) {
        for (int count = 0; const auto& entity : *entities) {
            // An array of blocks can multiply a few bytes without end.
            if (++count > limits::tableRows) {
                throw InputError(fill(tr("%1 has more than %2 entities. Save only the layers of the holes."),
                                      fileName(path), limits::tableRows));
            }
            EntityReader(*entity, drawing).read();
        }
    }
    if (!entities || errors.any()) {
        throw damaged(path, errors);
    }
    return drawing;
}

} // namespace

Drawing readDrawing(const QString& path, const QString& encoding)
{
    const QByteArray bytes = readFile(path, limits::vectorTextBytes);
    if (bytes.startsWith("AutoCAD Binary DXF")) {
        throw InputError(fill(tr("%1 is a binary DXF. Save it again as an ASCII DXF."), fileName(path)));
    }
    // The codes of feet and of US survey feet. That of inches is left by templates, and means nothing.
    const int units = headerValue(bytes, "$INSUNITS").toInt();
    Drawing blank{.isInFeet = units == 2 || units == 21, .encoding = encoding};
    if (encoding.isEmpty()) {
        settleEncoding(bytes, path, blank);
    } else {
        requireEncoding(encoding);
    }
    const MemoryFile file(withoutTrailingSpaces(bytes));
    const Drawing drawing = withEntities(blank, file, path, false);
    // Blocks that all stand at one place hold the drawing itself, and are not its symbols.
    const bool isWrapped =
        !drawing.marks.empty() && std::ranges::all_of(drawing.marks, [&](const Drawing::Mark& mark) {
            return mark.at == drawing.marks.front().at && mark.attributes.isEmpty();
        });
    return isWrapped ? withEntities(blank, file, path, true) : drawing;
}

} // namespace rigroute
