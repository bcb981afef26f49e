add_executable(SearchBench SearchBench.cpp)
set_target_properties(SearchBench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(SearchBench PRIVATE rigroute::shapes)
