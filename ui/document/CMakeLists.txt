rigroute_library(document
    SOURCES Autosave.cpp Backdrop.cpp Document.cpp FindingsRuns.cpp Focus.cpp Look.cpp PlanView.cpp Runner.cpp
            Units.cpp Worker.cpp
    USES rigroute::fieldwork rigroute::shift Qt6::Widgets)
rigroute_precompile(rigroute_document widgets)
