rigroute_library(import SOURCES CollarModel.cpp ImportDialog.cpp USES rigroute::panels)
rigroute_precompile(rigroute_import widgets)
