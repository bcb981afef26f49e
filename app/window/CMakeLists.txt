add_executable(rigroute WIN32 main.cpp)
target_link_libraries(rigroute PRIVATE rigroute::window)
rigroute_precompile(rigroute widgets)
install(TARGETS rigroute)
