rigroute_library(shift
    SOURCES HaulPlanning.cpp MineChecks.cpp
    USES rigroute::workflow)
rigroute_precompile(rigroute_shift core)
