rigroute_library(field
    SOURCES FieldPlanPanel.cpp FieldSetup.cpp FieldWorkspace.cpp RoundsCalendar.cpp
    USES rigroute::import rigroute::panels)
rigroute_precompile(rigroute_field widgets)
