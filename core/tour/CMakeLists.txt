rigroute_library(tour
    SOURCES Constructions.cpp ExactTour.cpp HeldKarp.cpp IntegerModel.cpp LinKernighan.cpp Ring.cpp Tabu.cpp
            TourSearch.cpp Undirected.cpp
    USES rigroute::pareto rigroute::routing HIDES GLPK::GLPK)
