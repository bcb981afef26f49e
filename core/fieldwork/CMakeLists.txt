rigroute_library(fieldwork
    SOURCES FieldExport.cpp FieldPlanning.cpp FieldSites.cpp
    USES rigroute::workflow)
rigroute_precompile(rigroute_fieldwork core)
