rigroute_library(haulage
    SOURCES Blend.cpp HaulSearch.cpp Ledger.cpp Mine.cpp Pool.cpp PoolAnnealing.cpp PoolMoves.cpp
            PublishedSearch.cpp Refill.cpp TripPacking.cpp
    USES rigroute::pareto)
