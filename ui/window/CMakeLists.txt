rigroute_library(window SOURCES MainWindow.cpp ProjectActions.cpp WelcomePage.cpp USES rigroute::import)
rigroute_precompile(rigroute_window widgets)
