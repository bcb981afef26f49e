rigroute_library(details
    SOURCES ChangesTab.cpp CostsTab.cpp DetailTab.cpp DetailsPane.cpp HoleModel.cpp HolesTab.cpp
            ProfileTab.cpp ScenariosTab.cpp ScheduleTab.cpp
    USES rigroute::editing rigroute::fleet)
rigroute_precompile(rigroute_details widgets)
