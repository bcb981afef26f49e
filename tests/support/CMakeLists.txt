rigroute_library(shapes SOURCES Shapes.cpp USES rigroute::roads rigroute::drilling)

rigroute_library(sandbox SOURCES Sandbox.cpp USES rigroute::shapes rigroute::workflow GDAL::GDAL)
target_compile_definitions(rigroute_sandbox PUBLIC RIGROUTE_SOURCE="${PROJECT_SOURCE_DIR}")
rigroute_precompile(rigroute_sandbox core)

if(RIGROUTE_PROGRAMS)
    rigroute_library(driver SOURCES Driver.cpp USES rigroute::sandbox rigroute::window Qt6::Test)
    rigroute_precompile(rigroute_driver widgets)
endif()
