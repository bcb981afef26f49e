rigroute_library(map
    SOURCES HolePainter.cpp MapFurniture.cpp MapPainter.cpp MapScene.cpp MapSymbols.cpp MapView.cpp
            Overlays.cpp
    USES rigroute::document)
rigroute_precompile(rigroute_map widgets)
