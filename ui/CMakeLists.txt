set(CMAKE_AUTOMOC ON)

add_subdirectory(document)
add_subdirectory(map)
add_subdirectory(charts)
add_subdirectory(panels)
add_subdirectory(import)
add_subdirectory(window)
