rigroute_library(workflow
    SOURCES Delivery.cpp Deploying.cpp Export.cpp FleetSizes.cpp Ground.cpp HoleRules.cpp MapEdits.cpp
            Misplacement.cpp PlanFigures.cpp PlanLayers.cpp PlanSheets.cpp Planning.cpp Replanning.cpp
            RoadBuilding.cpp Schedule.cpp Sites.cpp SteepPieces.cpp Survey.cpp
    USES rigroute::io)
rigroute_precompile(rigroute_workflow core)
