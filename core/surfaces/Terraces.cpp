#include "surfaces/Terraces.h"

#include <queue>

#include <algorithm>
#include <ranges>
#include <unordered_map>

namespace rigroute::surfaces {
namespace {

/// One side of one face.
struct Edge {
    int face;
    int side;
};

/// Level faces that adjoin with no line between them.
struct Terrace {
    double level = 0;
    std::vector<Edge> chords; ///< Its edges that lie on no line, each once.
    double area = 0;
    // Over its edges on lines that have sloping ground beyond:
    double lengthBelowRise = 0;
    double lengthAboveFall = 0;
    double riseBeyond = 0; ///< Weighted by length.
    double areaBeyond = 0;

    double rimLength() const { return lengthBelowRise + lengthAboveFall; }
    /// Contours never have ground that rises on one side of a level strip and falls on the other.
    bool isBench() const { return std::min(lengthBelowRise, lengthAboveFall) > 0.15 * rimLength(); }
};

/// The middle of a chord. Together they form a tree along the terrace's medial axis.
struct AxisNode {
    Edge chord;
    Vertex at;
    double toTip; ///< The length of the longest branch from here to the contour.
    int parent = -1;
    Vertex source; ///< Of a node with no parent: the vertex from which the ground runs to it.
    double reached = infinity;
};

class TerraceRemover {
public:
    explicit TerraceRemover(Tin tin) : m_tin(std::move(tin)), m_isSeen(m_tin.faces.size()) {}

    Mesh run() &&
    {
        std::vector<Terrace> terraces;
        double area = 0;
        double benchArea = 0;
        for (int face = 0; face < std::ssize(m_tin.faces); ++face) {
            if (!m_isSeen[face] && isLevel(face)) {
                const Terrace& terrace = terraces.emplace_back(explore(face));
                area += terrace.area;
                benchArea += terrace.isBench() ? terrace.area : 0;
            }
        }
        // With so much bench, the lines are the toes and crests of a design.
        const bool isDesign = benchArea > 0.2 * area;
        for (const Terrace& terrace : terraces) {
            if (!isDesign && !terrace.isBench() && terrace.rimLength() > 0 && !terrace.chords.empty()) {
                addAxis(terrace);
            }
        }
        splitFaces();
        return {std::move(m_tin.vertices), std::move(m_tin.faces)};
    }

private:
    bool isLevel(int face) const
    {
        const auto [a, b, c] = m_tin.corners(m_tin.faces[face]);
        return a.z == b.z && b.z == c.z;
    }

    std::pair<int, int> endsOf(Edge edge) const
    {
        const Face& face = m_tin.faces[edge.face];
        return std::minmax(face[(edge.side + 1) % 3], face[(edge.side + 2) % 3]);
    }

    /// The same from both faces of the edge.
    std::int64_t keyOf(Edge edge) const
    {
        const auto [a, b] = endsOf(edge);
        return (std::int64_t{a} << 32) + b;
    }

    double lengthOf(Edge edge) const
    {
        const auto [a, b] = endsOf(edge);
        return distance(m_tin.vertices[a].plan(), m_tin.vertices[b].plan());
    }

    int beyond(Edge edge) const { return m_tin.sides[edge.face][edge.side].neighbour; }

    /// The far corner of the face beyond an edge, unless there is none or it is level.
    std::optional<Vertex> slopeBeyond(Edge edge) const
    {
        const int other = beyond(edge);
        if (other == Tin::outside || isLevel(other)) {
            return std::nullopt;
        }
        const auto& sides = m_tin.sides[other];
        const auto side = std::ranges::find(sides, edge.face, &Tin::Side::neighbour) - sides.begin();
        return m_tin.vertices[m_tin.faces[other][side]];
    }

    void addRim(Terrace& terrace, Edge edge) const
    {
        if (const std::optional<Vertex> corner = slopeBeyond(edge)) {
            const double rise = corner->z - terrace.level;
            (rise > 0 ? terrace.lengthBelowRise : terrace.lengthAboveFall) += lengthOf(edge);
            terrace.riseBeyond += rise * lengthOf(edge);
            terrace.areaBeyond += planArea(m_tin.corners(m_tin.faces[beyond(edge)]));
        }
    }

    Terrace explore(int first)
    {
        Terrace terrace{.level = m_tin.vertices[m_tin.faces[first][0]].z};
        m_isSeen[first] = true;
        for (std::vector waiting{first}; !waiting.empty();) {
            const int face = waiting.back();
            waiting.pop_back();
            terrace.area += planArea(m_tin.corners(m_tin.faces[face]));
            for (int side = 0; side < 3; ++side) {
                const auto [other, isOnLine] = m_tin.sides[face][side];
                if (isOnLine) {
                    addRim(terrace, {face, side});
                    continue;
                }
                const bool isInner = other != Tin::outside && isLevel(other);
                if (!isInner || face < other) {
                    terrace.chords.push_back({face, side});
                }
                if (isInner && !m_isSeen[other]) {
                    m_isSeen[other] = true;
                    waiting.push_back(other);
                }
            }
        }
        return terrace;
    }

    /// How far the middle of a closed contour lies above it, or below. It follows from the slope outside.
    static double domeHeight(const Terrace& terrace, double radius)
    {
        const double interval = terrace.riseBeyond / terrace.rimLength();
        const double contourSpacing = 2 * terrace.areaBeyond / terrace.rimLength();
        // A paraboloid that just misses the next contour has 2.4, and a cone 1. Much more is a plateau.
        const double widths = radius / contourSpacing;
        return widths < 4 ? -interval * std::min(0.5 * widths, 0.9) : 0;
    }

    /// Starts the axis at each chord that opens on a slope, or else at the widest.
    void findSources(const Terrace& terrace, std::vector<AxisNode>& nodes) const
    {
        bool isOpen = false;
        for (AxisNode& node : nodes) {
            if (const std::optional<Vertex> corner = slopeBeyond(node.chord)) {
                node.source = *corner;
                node.reached = distance(corner->plan(), node.at.plan());
                isOpen = true;
            }
        }
        if (!isOpen) {
            AxisNode& widest = *std::ranges::max_element(nodes, {}, &AxisNode::toTip);
            widest.source = widest.at;
            widest.source.z += domeHeight(terrace, widest.toTip);
            widest.reached = 0;
        }
    }

    /// Dijkstra's search from the sources. Returns the nodes in the order in which they were reached.
    std::vector<int> joinIntoTree(std::vector<AxisNode>& nodes) const
    {
        std::unordered_map<std::int64_t, int> nodeOn;
        std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>>
            queue;
        for (int node = 0; node < std::ssize(nodes); ++node) {
            nodeOn[keyOf(nodes[node].chord)] = node;
            if (nodes[node].reached < infinity) {
                queue.emplace(nodes[node].reached, node);
            }
        }
        const auto stepAcross = [&](int from, int face) {
            for (int side = 0; side < 3 && face != Tin::outside && isLevel(face); ++side) {
                const auto to = nodeOn.find(keyOf({face, side}));
                if (to == nodeOn.end()) {
                    continue;
                }
                AxisNode& next = nodes[to->second];
                const double reached = nodes[from].reached + distance(nodes[from].at.plan(), next.at.plan());
                if (reached < next.reached) {
                    next.reached = reached;
                    next.parent = from;
                    queue.emplace(reached, to->second);
                }
            }
        };
        std::vector<int> order;
        while (!queue.empty()) {
            const auto [reached, node] = queue.top();
            queue.pop();
            if (reached == nodes[node].reached) {
                order.push_back(node);
                stepAcross(node, nodes[node].chord.face);
                stepAcross(node, beyond(nodes[node].chord));
            }
        }
        return order;
    }

    void addAxis(const Terrace& terrace)
    {
        std::vector<AxisNode> nodes;
        for (const Edge chord : terrace.chords) {
            const auto [a, b] = endsOf(chord);
            const Point middle = between(m_tin.vertices[a].plan(), m_tin.vertices[b].plan(), 0.5);
            nodes.push_back({chord, {middle.x, middle.y, terrace.level}, lengthOf(chord) / 2});
        }
        findSources(terrace, nodes);
        const std::vector<int> order = joinIntoTree(nodes);
        for (const int index : std::views::reverse(order)) {
            if (const AxisNode& node = nodes[index]; node.parent >= 0) {
                AxisNode& parent = nodes[node.parent];
                parent.toTip = std::max(parent.toTip, node.toTip + node.reached - parent.reached);
            }
        }
        for (const int index : order) {
            AxisNode& node = nodes[index];
            const Vertex& from = node.parent < 0 ? node.source : nodes[node.parent].at;
            const double share = node.toTip / (node.toTip + distance(from.plan(), node.at.plan()));
            node.at.z += (from.z - terrace.level) * share;
            m_middleOf[keyOf(node.chord)] = static_cast<int>(m_tin.vertices.size());
            m_tin.vertices.push_back(node.at);
        }
    }

    /// Cuts each face at the middles of its chords. The new edges join those middles, along the axis.
    void splitFaces()
    {
        const int count = m_middleOf.empty() ? 0 : static_cast<int>(m_tin.faces.size());
        std::vector<int> ring;
        for (int face = 0; face < count; ++face) {
            ring.clear();
            std::ptrdiff_t lastMiddle = -1;
            for (int corner = 0; corner < 3; ++corner) {
                ring.push_back(m_tin.faces[face][corner]);
                if (const auto middle = m_middleOf.find(keyOf({face, (corner + 2) % 3}));
                    middle != m_middleOf.end()) {
                    lastMiddle = std::ssize(ring);
                    ring.push_back(middle->second);
                }
            }
            if (lastMiddle >= 0) {
                std::ranges::rotate(ring, ring.begin() + lastMiddle);
                m_tin.addFace(ring);
                m_tin.faces[face] = m_tin.faces.back();
                m_tin.faces.pop_back();
            }
        }
    }

    Tin m_tin;
    std::vector<bool> m_isSeen;
    std::unordered_map<std::int64_t, int> m_middleOf; ///< The new vertex on each chord.
};

} // namespace

Mesh withoutTerraces(Tin tin)
{
    return TerraceRemover(std::move(tin)).run();
}

} // namespace rigroute::surfaces
