rigroute_library(report
    SOURCES Pages.cpp PdfReport.cpp Pictures.cpp Unattended.cpp
    USES rigroute::panels)
rigroute_precompile(rigroute_report widgets)
