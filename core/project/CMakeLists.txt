rigroute_library(project
    SOURCES Calendar.cpp Fieldwork.cpp Findings.cpp Fleet.cpp Project.cpp Result.cpp Words.cpp
    USES rigroute::drilling rigroute::tour rigroute::rounds rigroute::haulage rigroute::roads Qt6::Core)
rigroute_precompile(rigroute_project core)
