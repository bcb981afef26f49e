rigroute_library(document
    SOURCES Autosave.cpp Backdrop.cpp Document.cpp Focus.cpp Look.cpp PlanView.cpp Runner.cpp Units.cpp
            Worker.cpp
    USES rigroute::workflow Qt6::Widgets)
rigroute_precompile(rigroute_document widgets)
