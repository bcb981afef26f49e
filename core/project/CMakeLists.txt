rigroute_library(project SOURCES Project.cpp Result.cpp Words.cpp USES rigroute::drilling rigroute::roads Qt6::Core)
rigroute_precompile(rigroute_project core)
