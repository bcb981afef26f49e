# The entry points are always compiled and linted; only the "fuzz" preset, with Clang, links them to libFuzzer.
foreach(name Table Project Surface)
    if(RIGROUTE_SANITIZE MATCHES fuzzer)
        add_executable(${name}Fuzzer ${name}Fuzzer.cpp)
        target_link_options(${name}Fuzzer PRIVATE -fsanitize=fuzzer)
    else()
        add_library(${name}Fuzzer OBJECT ${name}Fuzzer.cpp)
    endif()
    target_link_libraries(${name}Fuzzer PRIVATE core_project core_planners_drilling_export core_planners_tour
                          core_planners_rounds core_planners_haulage core_surfaces_formats)
    rigroute_precompile(${name}Fuzzer core)
endforeach()

add_executable(SurfaceSeeds SurfaceSeeds.cpp)
target_link_libraries(SurfaceSeeds PRIVATE surface_files core_files)
rigroute_precompile(SurfaceSeeds core)
