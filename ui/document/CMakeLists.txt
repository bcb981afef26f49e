rigroute_library(document
    SOURCES Autosave.cpp Backdrop.cpp Document.cpp Look.cpp Runner.cpp Worker.cpp
    USES rigroute::workflow Qt6::Widgets)
rigroute_precompile(rigroute_document widgets)
