rigroute_library(pareto SOURCES SearchClock.cpp Topsis.cpp USES rigroute::base)
