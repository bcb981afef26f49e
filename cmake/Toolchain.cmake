# Language level, warnings, sanitizers, and the tools that make a build quick where they are installed.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF) # moc need not wait for the libraries below
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(MSVC)
    add_compile_options(/W4 /utf-8 /permissive-)
else()
    # "Checked" keeps the assertions, yet runs fast enough for the searches' tests.
    set(CMAKE_CXX_FLAGS_CHECKED "-O1 -g1 -D_GLIBCXX_ASSERTIONS")
    add_compile_options(
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
        -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
        -Wno-missing-field-initializers # designated initialisers name only what differs from the default
        -ffp-contract=off               # the same roads and plans on every processor
        -fno-math-errno -fno-trapping-math -fno-semantic-interposition)
endif()
# Boost 1.74's own headers cast -1 to an enumeration, which Clang 16 to 19 refuse even in a system header.
if(CMAKE_CXX_COMPILER_ID MATCHES Clang AND CMAKE_CXX_COMPILER_VERSION MATCHES "^1[6-9]")
    add_compile_options(-Wno-enum-constexpr-conversion)
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${RIGROUTE_WARNINGS_AS_ERRORS})

if(RIGROUTE_SANITIZE)
    add_compile_options(-fsanitize=${RIGROUTE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${RIGROUTE_SANITIZE})
endif()

# Only at link time does GCC see two types of one name together.
if(RIGROUTE_CHECK_ODR)
    add_compile_options(-flto)
    add_link_options(-flto=auto -Werror=odr)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold HAVE_MOLD)
if(HAVE_MOLD)
    add_link_options(-fuse-ld=mold)
endif()
