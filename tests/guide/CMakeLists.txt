add_executable(Screenshots Screenshots.cpp)
# Beside the programs, where it finds the samples.
target_link_libraries(Screenshots PRIVATE driver surface_files)
rigroute_precompile(Screenshots widgets)
