rigroute_library(editing
    SOURCES GridDialog.cpp HoleActions.cpp MapTools.cpp
    USES rigroute::panels)
rigroute_precompile(rigroute_editing widgets)
