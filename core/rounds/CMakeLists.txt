rigroute_library(rounds
    SOURCES Evolution.cpp Roster.cpp RosterRebuilder.cpp Rounds.cpp RoundsSearch.cpp
    USES rigroute::pareto rigroute::routing)
