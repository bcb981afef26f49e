rigroute_library(report
    SOURCES DispatchSheet.cpp Pages.cpp PdfReport.cpp Pictures.cpp Unattended.cpp
    USES rigroute::panels)
rigroute_precompile(rigroute_report widgets)
