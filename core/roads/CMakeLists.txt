rigroute_library(roads
    SOURCES DirectRoads.cpp Lattice.cpp MoveCosts.cpp MoveShape.cpp Relaxation.cpp Road.cpp RoadAtlas.cpp
            RoadNetwork.cpp RoadSearch.cpp RoadTree.cpp RoadWorks.cpp SharedRoads.cpp
    USES rigroute::terrain rigroute::routing)
