# What a desktop needs beside the programs, and the Debian package.

set(share ${CMAKE_INSTALL_DATADIR})
install(FILES ${RIGROUTE_APP_ID}.desktop DESTINATION ${share}/applications)
install(FILES ${RIGROUTE_APP_ID}.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES ${RIGROUTE_APP_ID}.xml DESTINATION ${share}/mime/packages)
install(FILES ../resources/icon.svg DESTINATION ${share}/icons/hicolor/scalable/apps RENAME ${RIGROUTE_APP_ID}.svg)
install(FILES copyright DESTINATION ${share}/doc/rigroute)

foreach(page rigroute.1 rigroute-cli.1)
    file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz PATHS ${CMAKE_CURRENT_SOURCE_DIR}/${page}
         FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

set(CPACK_PACKAGE_NAME rigroute)
set(CPACK_PACKAGE_CONTACT RigRoute)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "planner of roads and routes for drill rigs")
set(CPACK_PACKAGE_DESCRIPTION
    "From a DEM and a table of holes, RigRoute finds grade-limited roads and the
rig routes that best trade distance against an even share of drilling or an
early finish. It exports the chosen plan for GIS, CAD and GPS.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# No scan of the programs can see these: a font for reports, and plugins that Qt loads as it runs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, libqt6svg6, qt6-qpa-plugins")
# Without a driver for OpenGL, only the 3D view is lost.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libgl1-mesa-dri, qt6-wayland, shared-mime-info")
set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
set(CPACK_GENERATOR DEB)
include(CPack)
