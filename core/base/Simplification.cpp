#include "base/Geometry.h"

#include <boost/geometry/algorithms/simplify.hpp>
#include <boost/geometry/geometries/register/linestring.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/strategies/strategies.hpp>

BOOST_GEOMETRY_REGISTER_POINT_2D(rigroute::Point, double, boost::geometry::cs::cartesian, x, y)
BOOST_GEOMETRY_REGISTER_LINESTRING(rigroute::Line)

namespace rigroute {

// Apart from Geometry.cpp, since Boost.Geometry is slow to compile.
Line simplified(const Line& line, double tolerance)
{
    Line fewer;
    boost::geometry::simplify(line, fewer, tolerance);
    return fewer;
}

} // namespace rigroute
