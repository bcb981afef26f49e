rigroute_library(terrain SOURCES Constraints.cpp Terrain.cpp Voids.cpp USES rigroute::base)
