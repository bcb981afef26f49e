#include "base/Units.h"
#include "surfaces/formats/DxfShapes.h"
#include "surfaces/formats/Parsers.h"

#include <numbers>
#include <set>

// GDAL 3.6 does not read the MESH entity, so its DXF driver is not used for terrain.

namespace rigroute::surfaces {
namespace {

struct Insert {
    std::string_view block;
    std::string_view layer;
    Vertex at;
    Vertex scale;
    Point turn;
    Vertex normal;

    static Insert of(const DxfEntity& entity)
    {
        return {entity.text(2),
                entity.text(8),
                entity.point(10),
                {entity.number(41, 1), entity.number(42, 1), entity.number(43, 1)},
                directionOf(entity.number(50) * std::numbers::pi / 180),
                normalOf(entity)};
    }

    Vertex place(Vertex vertex, Vertex base) const
    {
        const Point plan = at.plan() + turn * ((vertex.x - base.x) * scale.x) +
                           leftOf(turn) * ((vertex.y - base.y) * scale.y);
        return fromObjectSystem({plan.x, plan.y, at.z + (vertex.z - base.z) * scale.z}, normal);
    }
};

using Layers = std::map<std::string_view, Shapes>;

/// The drawing itself is the block with no name.
struct Block {
    Vertex base;
    Layers layers;
    std::vector<Insert> inserts;
};

class DxfParser {
public:
    DxfParser(std::string_view bytes, SurfaceFile& file, const Job& job)
        : m_reader(bytes, file.path, job), m_file(file)
    {
    }

    void run()
    {
        Block drawing;
        Block* block = nullptr;
        for (const DxfEntity* entity = &m_reader.next(); entity->type != "EOF"; entity = &m_reader.next()) {
            if (entity->type == "SECTION") {
                block = entity->text(2) == "ENTITIES" ? &drawing : nullptr;
                readUnit(*entity);
            } else if (entity->type == "BLOCK") {
                block = &m_blocks[entity->text(2)];
                block->base = entity->point(10);
            } else if (entity->type == "LAYER" && ((entity->whole(70) & 1) != 0 || entity->whole(62) < 0)) {
                m_hidden.insert(entity->text(2));
            } else if (block) {
                addEntity(*entity, *block);
            }
        }
        expand(drawing, 0);
        for (auto& [name, shapes] : drawing.layers) {
            SurfaceLayer& layer = m_file.layer(layerName(name));
            layer.isHidden = m_hidden.contains(name);
            layer.shapes.add(std::move(shapes));
        }
    }

private:
    /// Older drawings write letters outside their code page as \U+00F1.
    static QString layerName(std::string_view bytes)
    {
        QString name = textOf(bytes);
        for (qsizetype at = 0; (at = name.indexOf("\\U+", at)) >= 0; ++at) {
            name.replace(at, 7, QChar(name.mid(at + 3, 4).toUShort(nullptr, 16)));
        }
        return name;
    }

    void readUnit(const DxfEntity& header)
    {
        static const std::map<std::string_view, double> units{{"1", 0.0254},
                                                              {"2", metresIn(LengthUnit::Foot)},
                                                              {"4", 0.001},
                                                              {"5", 0.01},
                                                              {"21", metresIn(LengthUnit::SurveyFoot)}};
        for (std::size_t i = 1; i < header.groups.size(); ++i) {
            if (header.groups[i - 1].text == "$INSUNITS" && units.contains(header.groups[i].text)) {
                m_file.metresPerUnit = units.at(header.groups[i].text);
            }
        }
    }

    void addEntity(const DxfEntity& entity, Block& block)
    {
        const bool isOnPaper = entity.whole(67) == 1;
        Shapes unused;
        Shapes& shapes = isOnPaper ? unused : block.layers[entity.text(8)];
        if (entity.type == "POLYLINE") {
            addDxfPolyline(DxfEntity(entity), m_reader, shapes, m_file.path);
        } else if (entity.type == "INSERT" && !isOnPaper) {
            block.inserts.push_back(Insert::of(entity));
        } else {
            addDxfEntity(entity, shapes, m_file.path);
        }
        requireTrianglesAtMost(m_file.path, std::ssize(shapes.mesh.faces));
    }

    /// A block that is a few metres wide as inserted is the symbol of a surveyed point.
    static bool isSymbol(const Block& block, const Insert& insert)
    {
        constexpr double widest = 15;
        return std::ranges::all_of(block.layers, [&](const auto& layer) {
            const Box box = layer.second.box();
            return box.isEmpty() || distance(box.low, box.high) * std::abs(insert.scale.x) < widest;
        });
    }

    /// Puts the shapes of a block's inserts into its layers.
    void expand(Block& block, int depth) // NOLINT(misc-no-recursion): blocks nest, to a limit.
    {
        constexpr int deepest = 16;
        for (const Insert& insert : std::exchange(block.inserts, {})) {
            const auto found = m_blocks.find(insert.block);
            if (found == m_blocks.end() || &found->second == &block || depth > deepest) {
                continue;
            }
            Block& inner = found->second;
            expand(inner, depth + 1);
            for (const auto& [name, shapes] : inner.layers) {
                requirePointsAtMost(m_file.path,
                                    m_copied += shapes.vertexCount() + std::ssize(shapes.mesh.faces) + 1);
            }
            if (isSymbol(inner, insert)) {
                block.layers[insert.layer].points.push_back(fromObjectSystem(insert.at, insert.normal));
                continue;
            }
            for (auto [name, shapes] : inner.layers) {
                Shapes::forEachVertex(shapes,
                                      [&](Vertex& vertex) { vertex = insert.place(vertex, inner.base); });
                // What is on layer 0 of a block takes the layer of its insert.
                block.layers[name == "0" ? insert.layer : name].add(std::move(shapes));
            }
        }
    }

    DxfReader m_reader;
    SurfaceFile& m_file;
    std::map<std::string_view, Block> m_blocks;
    std::set<std::string_view> m_hidden;
    std::int64_t m_copied = 0;
};

} // namespace

void parseDxf(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    DxfParser(bytes, file, job).run();
}

} // namespace rigroute::surfaces
