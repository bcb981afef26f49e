rigroute_library(fleet
    SOURCES CalendarDialog.cpp FleetDialog.cpp FleetModel.cpp FleetSizesDialog.cpp PlanAgainDialog.cpp
    USES rigroute::panels)
rigroute_precompile(rigroute_fleet widgets)
