#pragma once

#include "gis/Crs.h"

#include <proj.h>

// PROJ's own interface, for what GDAL does not pass on. No other folder may include it.

namespace rigroute {

template <auto destroy>
struct ProjDeleter {
    void operator()(auto* object) const { destroy(object); }
};
using ProjObject = std::unique_ptr<PJ, ProjDeleter<proj_destroy>>;
using ProjList = std::unique_ptr<PJ_OBJ_LIST, ProjDeleter<proj_list_destroy>>;

/// This thread's context, which prints nothing and makes no network request.
PJ_CONTEXT* projContext();

ProjObject toProj(const Crs& crs);
/// Null gives a local grid.
Crs fromProj(const PJ* system);

/// None if the system or operation declares none.
std::optional<AreaOfUse> areaOf(const PJ* object);

} // namespace rigroute
