rigroute_library(panels
    SOURCES ChoicePanel.cpp Controls.cpp FigureTable.cpp LayoutComparison.cpp MapPanel.cpp MessageBar.cpp PlanPanel.cpp
            Prompts.cpp RunBar.cpp SettingsDialogs.cpp SetupPanel.cpp StudyDialog.cpp WeightBand.cpp
    USES rigroute::map rigroute::charts)
rigroute_precompile(rigroute_panels widgets)
