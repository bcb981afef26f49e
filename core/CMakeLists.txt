# Each folder, and those below it. A folder that is listed after another may use it, and never the reverse.
rigroute_folder(core/base USES Qt6::Core Threads::Threads Boost::headers)
rigroute_folder(core/terrain USES core/base)
rigroute_folder(core/routing USES core/base)
rigroute_folder(core/pareto USES core/base)
rigroute_folder(core/roads USES core/terrain core/routing)
rigroute_folder(core/earthworks USES core/roads)
rigroute_folder(core/earthworks/designer USES core/earthworks)

rigroute_folder(core/tables PRECOMPILE core USES core/pareto)
rigroute_folder(core/collars PRECOMPILE core USES core/tables)
rigroute_folder(core/files PRECOMPILE core USES core/earthworks HIDES resources)
rigroute_folder(core/settings PRECOMPILE core USES core/files core/pareto)
rigroute_folder(core/gis PRECOMPILE core USES core/files core/tables HIDES GDAL::GDAL PROJ::proj)
rigroute_folder(core/gis/export PRECOMPILE core USES core/gis HIDES GDAL::GDAL)
rigroute_folder(core/inputs PRECOMPILE core USES core/collars core/gis/export core/settings HIDES core/earthworks/designer)

add_subdirectory(planners)
rigroute_folder(core/project PRECOMPILE core USES core/settings HIDES core/planners core/tables)
