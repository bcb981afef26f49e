# rigroute_folder(<folder> [PRECOMPILE core|widgets] [USES ...] [HIDES ...])
#
# Makes a library of the sources in a folder. Folders are named from the top of the tree, such as core/roads.
# A folder may include the headers of those that it USES or HIDES, and of those that they USE in turn. Any
# other include fails the build (CheckIncludes.cmake). Both lists may also name other packages' targets.
function(rigroute_folder folder)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "PRECOMPILE" "USES;HIDES")
    set(path ${PROJECT_SOURCE_DIR}/${folder})
    file(GLOB sources CONFIGURE_DEPENDS ${path}/*.cpp ${path}/*.h)
    rigroute_targets(target ${folder})
    rigroute_targets(used ${ARG_USES})
    rigroute_targets(hidden ${ARG_HIDES})
    string(REGEX MATCH "^[^/]+" root ${folder})

    add_library(${target} STATIC ${sources})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/${root})
    target_link_libraries(${target} PUBLIC ${used} PRIVATE ${hidden})
    if(ARG_PRECOMPILE)
        rigroute_precompile(${target} ${ARG_PRECOMPILE})
    endif()

    rigroute_visible_through(offered ${ARG_USES})
    rigroute_visible_through(private ${ARG_HIDES})
    set_property(GLOBAL PROPERTY rigroute_offered_by_${folder} ${folder} ${offered})
    string(JOIN " " rule ${folder} ${offered} ${private})
    set_property(GLOBAL APPEND PROPERTY rigroute_include_rules ${rule})
endfunction()

# Sets <result> to the targets of the folders that follow it. A name that is no folder is kept.
function(rigroute_targets result)
    list(TRANSFORM ARGN REPLACE / _)
    set(${result} ${ARGN} PARENT_SCOPE)
endfunction()

function(rigroute_visible_through result)
    set(visible)
    foreach(folder IN LISTS ARGN)
        get_property(offered GLOBAL PROPERTY rigroute_offered_by_${folder})
        list(APPEND visible ${offered})
    endforeach()
    list(REMOVE_DUPLICATES visible)
    set(${result} ${visible} PARENT_SCOPE)
endfunction()

# Adds the check of all the folders so far to every build.
function(rigroute_check_includes)
    get_property(rules GLOBAL PROPERTY rigroute_include_rules)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/include_rules.txt CONTENT "${rules}")
    add_custom_target(check_includes ALL
        COMMAND ${CMAKE_COMMAND} -D RULES=${PROJECT_BINARY_DIR}/include_rules.txt -P cmake/CheckIncludes.cmake
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
endfunction()

# rigroute_precompile(<target> core|widgets)
#
# Most of a file's compile time goes into Qt's headers and the standard ones. The first target to ask for a
# set compiles it, and the others use that.
function(rigroute_precompile target set)
    if(NOT TARGET rigroute_pch_${set})
        set(source ${PROJECT_BINARY_DIR}/pch_${set}.cpp)
        file(CONFIGURE OUTPUT ${source} CONTENT "")
        add_library(rigroute_pch_${set} OBJECT ${source})
        set_target_properties(rigroute_pch_${set} PROPERTIES AUTOMOC OFF)
        target_precompile_headers(rigroute_pch_${set} PRIVATE
            <algorithm> <chrono> <cmath> <functional> <map> <memory> <numeric> <optional> <span> <stop_token>
            <unordered_map> <vector> <QCoreApplication> <QDir> <QHash> <QJsonArray> <QJsonObject>
            <QRegularExpression> <QStringList> <QVariant>)
        target_link_libraries(rigroute_pch_${set} PRIVATE Qt6::Core Threads::Threads)
        if(set STREQUAL widgets)
            target_precompile_headers(rigroute_pch_${set} PRIVATE <QtWidgets>)
            target_link_libraries(rigroute_pch_${set} PRIVATE Qt6::Widgets)
        endif()
    endif()
    target_precompile_headers(${target} REUSE_FROM rigroute_pch_${set})
endfunction()
