rigroute_library(drilling
    SOURCES Annealer.cpp Campaign.cpp CampaignMoves.cpp Chromosome.cpp ExactFleetFront.cpp ExactFront.cpp
            FrontSearch.cpp GoalLadder.cpp Graft.cpp MemeticBreeder.cpp PadBundles.cpp PublishedBreeder.cpp
            Rebuilder.cpp Staffing.cpp Study.cpp Surroundings.cpp Workloads.cpp
    USES rigroute::pareto rigroute::routing)
