rigroute_library(map SOURCES MapFurniture.cpp MapPainter.cpp MapScene.cpp MapView.cpp USES rigroute::document)
rigroute_precompile(rigroute_map widgets)
