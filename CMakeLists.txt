cmake_minimum_required(VERSION 3.25)
project(RigRoute VERSION 0.1.0 DESCRIPTION "Drill campaign planner" LANGUAGES C CXX)

option(RIGROUTE_PROGRAMS "Build the window and the command line, not only the core" ON)
option(RIGROUTE_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
set(RIGROUTE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

include(CTest)
include(GNUInstallDirs)
include(cmake/Toolchain.cmake)
include(cmake/Targets.cmake)

find_package(Threads REQUIRED)
find_package(GDAL 3.6 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)

set(RIGROUTE_APP_ID org.rigroute.RigRoute)
add_compile_definitions(QT_NO_KEYWORDS RIGROUTE_VERSION="${PROJECT_VERSION}")

add_subdirectory(core)
if(RIGROUTE_PROGRAMS)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts)
    add_subdirectory(ui)
    add_subdirectory(app)
    add_subdirectory(packaging)
endif()
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
