rigroute_library(drilling
    SOURCES Annealer.cpp Campaign.cpp CampaignMoves.cpp Chromosome.cpp ExactFront.cpp FrontSearch.cpp Graft.cpp
            MemeticBreeder.cpp PublishedBreeder.cpp Rebuilder.cpp Study.cpp Surroundings.cpp
    USES rigroute::pareto rigroute::routing)
