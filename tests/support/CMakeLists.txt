add_library(shapes STATIC Shapes.cpp)
target_include_directories(shapes PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(shapes PUBLIC core_roads core_planners_drilling_search)

add_library(surface_files STATIC SurfaceFiles.cpp)
target_link_libraries(surface_files PUBLIC shapes core_surfaces)

add_library(sandbox STATIC Sandbox.cpp)
target_link_libraries(sandbox PUBLIC shapes core_project core_planners core_planners_drilling_export
                      core_planners_drilling_planning GDAL::GDAL)
target_compile_definitions(sandbox PUBLIC RIGROUTE_SOURCE="${PROJECT_SOURCE_DIR}")
rigroute_precompile(sandbox core)

if(RIGROUTE_PROGRAMS)
    add_library(driver STATIC Driver.cpp)
    target_link_libraries(driver PUBLIC sandbox ui_window ui_planners_drilling Qt6::Test)
    rigroute_precompile(driver widgets)
endif()
