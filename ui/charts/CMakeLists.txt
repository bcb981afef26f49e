# Qt Charts is deprecated, so this is the only folder that may see it.
rigroute_library(charts
    SOURCES GanttChart.cpp GanttPainting.cpp ParetoChart.cpp ProfileChart.cpp
    USES rigroute::document HIDES Qt6::Charts)
rigroute_precompile(rigroute_charts widgets)
