# rigroute_library(<name> SOURCES ... [USES ...] [HIDES ...])
#
# Makes the current folder the library rigroute::<name>. Only the headers of the folders that it
# USES (publicly) or HIDES (privately) are on its include path, so an include that runs the wrong
# way does not compile.
function(rigroute_library name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;USES;HIDES")
    add_library(rigroute_${name} STATIC ${ARG_SOURCES})
    add_library(rigroute::${name} ALIAS rigroute_${name})
    target_include_directories(rigroute_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(rigroute_${name} PUBLIC ${ARG_USES} PRIVATE ${ARG_HIDES})
endfunction()
