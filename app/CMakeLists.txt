add_subdirectory(cli)
add_subdirectory(window)

# The window finds the samples and the manual beside itself, in the build folder as in an installation.
file(GLOB_RECURSE shipped CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/sample_projects/* ${PROJECT_SOURCE_DIR}/docs/*)
foreach(file IN LISTS shipped)
    configure_file(${PROJECT_SOURCE_DIR}/${file} ${PROJECT_BINARY_DIR}/share/rigroute/${file} COPYONLY)
endforeach()
install(DIRECTORY ${PROJECT_SOURCE_DIR}/sample_projects ${PROJECT_SOURCE_DIR}/docs DESTINATION share/rigroute)
