set(CMAKE_AUTOMOC ON)

rigroute_folder(ui/widgets PRECOMPILE widgets USES core/gis/dem Qt6::Widgets)
rigroute_folder(ui/document PRECOMPILE widgets USES ui/widgets core/inputs core/project)
# Qt Charts is deprecated, so this is the only folder that may see it.
rigroute_folder(ui/charts PRECOMPILE widgets USES ui/widgets HIDES Qt6::Charts)
rigroute_folder(ui/controls PRECOMPILE widgets USES ui/document)
rigroute_folder(ui/report PRECOMPILE widgets USES ui/document)
rigroute_folder(ui/map PRECOMPILE widgets USES ui/document)
rigroute_folder(ui/scene/drawing PRECOMPILE widgets USES ui/map HIDES Qt6::OpenGL)
rigroute_folder(ui/scene PRECOMPILE widgets USES ui/scene/drawing)
rigroute_folder(ui/choice PRECOMPILE widgets USES ui/charts ui/controls)
rigroute_folder(ui/import PRECOMPILE widgets USES ui/controls ui/map)
rigroute_folder(ui/workspace PRECOMPILE widgets USES ui/import ui/report)

add_subdirectory(planners)
rigroute_folder(ui/window PRECOMPILE widgets USES ui/planners)
