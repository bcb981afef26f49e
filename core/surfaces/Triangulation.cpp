#include "surfaces/Triangulation.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

// The only user of CGAL, which is slow to compile.

namespace rigroute::surfaces {
namespace {

using Traits = CGAL::Projection_traits_xy_3<CGAL::Exact_predicates_inexact_constructions_kernel>;
using Structure =
    CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_with_info_2<int, Traits>,
                                         CGAL::Constrained_triangulation_face_base_2<
                                             Traits, CGAL::Triangulation_face_base_with_info_2<int, Traits>>>;
using Delaunay = CGAL::Constrained_Delaunay_triangulation_2<Traits, Structure, CGAL::Exact_predicates_tag>;

Delaunay::Point pointOf(const Vertex& vertex)
{
    return {vertex.x, vertex.y, vertex.z};
}

/// All at once, since CGAL then sorts them along a curve, and finds each from the one before.
void insertVertices(Delaunay& delaunay, std::span<const Vertex> points, std::span<const Polyline> lines)
{
    std::vector<Delaunay::Point> all;
    std::ranges::transform(points, std::back_inserter(all), pointOf);
    for (const Polyline& line : lines) {
        std::ranges::transform(line, std::back_inserter(all), pointOf);
    }
    delaunay.insert(all.begin(), all.end());
}

bool insertLines(Delaunay& delaunay, std::span<const Polyline> lines, const Job& job)
{
    const std::size_t mostVertices = 2 * delaunay.number_of_vertices() + 10'000;
    Delaunay::Face_handle near;
    for (const Polyline& line : lines) {
        job.throwIfStopped();
        Delaunay::Vertex_handle last;
        for (const Vertex& vertex : line) {
            const Delaunay::Vertex_handle next = delaunay.insert(pointOf(vertex), near);
            if (last != Delaunay::Vertex_handle() && last != next) {
                delaunay.insert_constraint(last, next);
            }
            if (delaunay.number_of_vertices() > mostVertices) {
                return false;
            }
            last = next;
            near = next->face();
        }
    }
    return true;
}

Tin tinOf(const Delaunay& delaunay)
{
    Tin tin;
    tin.vertices.reserve(delaunay.number_of_vertices());
    for (const Delaunay::Vertex_handle vertex : delaunay.finite_vertex_handles()) {
        vertex->info() = static_cast<int>(tin.vertices.size());
        tin.vertices.push_back({vertex->point().x(), vertex->point().y(), vertex->point().z()});
    }
    int count = 0;
    for (const Delaunay::Face_handle face : delaunay.all_face_handles()) {
        face->info() = delaunay.is_infinite(face) ? Tin::outside : count++;
    }
    tin.faces.reserve(count);
    tin.sides.reserve(count);
    for (const Delaunay::Face_handle face : delaunay.finite_face_handles()) {
        const auto side = [&](int i) {
            return Tin::Side{face->neighbor(i)->info(), face->is_constrained(i)};
        };
        tin.faces.push_back({face->vertex(0)->info(), face->vertex(1)->info(), face->vertex(2)->info()});
        tin.sides.push_back({side(0), side(1), side(2)});
    }
    return tin;
}

} // namespace

std::optional<Tin> triangulate(std::span<const Vertex> points, std::span<const Polyline> lines,
                               const Job& job)
{
    Delaunay delaunay;
    insertVertices(delaunay, points, lines);
    if (delaunay.dimension() == 2 && !insertLines(delaunay, lines, job)) {
        return std::nullopt;
    }
    return tinOf(delaunay);
}

} // namespace rigroute::surfaces
