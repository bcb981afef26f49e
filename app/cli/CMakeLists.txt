find_package(CLI11 2.1 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(rigroute-cli ${sources})
target_include_directories(rigroute-cli PRIVATE ..)
rigroute_targets(used
    core/project core/planners core/planners/drilling/export core/planners/drilling/planning
    core/planners/tour core/planners/rounds core/planners/haulage)
target_link_libraries(rigroute-cli PRIVATE ${used} CLI11::CLI11)
rigroute_precompile(rigroute-cli core)
install(TARGETS rigroute-cli)
