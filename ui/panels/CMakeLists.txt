rigroute_library(panels
    SOURCES CellsEditor.cpp ChoiceChart.cpp ChoiceFrame.cpp ChoicePanel.cpp Comparison.cpp Controls.cpp
            FigureTable.cpp FormDialog.cpp FrontChart.cpp MapPanel.cpp MessageBar.cpp PlanPanel.cpp
            Prompts.cpp RunBar.cpp SettingsDialogs.cpp SetupPanel.cpp SheetDialog.cpp StepBar.cpp
            StudyDialog.cpp WeightBand.cpp
    USES rigroute::map rigroute::charts)
rigroute_precompile(rigroute_panels widgets)
