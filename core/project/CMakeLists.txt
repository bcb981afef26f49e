rigroute_library(project SOURCES Calendar.cpp Fleet.cpp Project.cpp Result.cpp Words.cpp
    USES rigroute::drilling rigroute::roads Qt6::Core)
rigroute_precompile(rigroute_project core)
