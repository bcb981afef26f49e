rigroute_library(haul
    SOURCES HaulChart.cpp HaulChoice.cpp HaulWorkspace.cpp
    USES rigroute::panels)
rigroute_precompile(rigroute_haul widgets)
