rigroute_library(window
    SOURCES DrillWorkspace.cpp MainWindow.cpp Menus.cpp ProjectActions.cpp WelcomePage.cpp
    USES rigroute::details rigroute::field rigroute::haul rigroute::import rigroute::report)
rigroute_precompile(rigroute_window widgets)
