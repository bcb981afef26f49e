rigroute_library(workflow
    SOURCES Export.cpp Ground.cpp Misplacement.cpp PlanFigures.cpp Planning.cpp RoadBuilding.cpp Sites.cpp Survey.cpp
    USES rigroute::io)
rigroute_precompile(rigroute_workflow core)
