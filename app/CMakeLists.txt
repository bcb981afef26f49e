add_subdirectory(cli)
add_subdirectory(window)

# The window finds the samples beside itself, in the build folder as in an installation.
file(GLOB_RECURSE samples CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/sample_projects/*)
foreach(file IN LISTS samples)
    configure_file(${PROJECT_SOURCE_DIR}/${file} ${PROJECT_BINARY_DIR}/share/rigroute/${file} COPYONLY)
endforeach()
install(DIRECTORY ${PROJECT_SOURCE_DIR}/sample_projects DESTINATION share/rigroute)
