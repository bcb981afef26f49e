rigroute_library(routing SOURCES DistanceMatrix.cpp IndexedRoutes.cpp LinkedRoutes.cpp USES rigroute::base)
