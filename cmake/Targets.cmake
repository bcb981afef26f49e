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
