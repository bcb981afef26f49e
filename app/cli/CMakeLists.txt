find_package(CLI11 2.1 REQUIRED)

add_executable(rigroute-cli
    Command.cpp FieldCommands.cpp FleetFlags.cpp FrontReport.cpp HaulCommand.cpp HolesCommand.cpp
    MatrixCommand.cpp OtherPlannersFlags.cpp PlanCommand.cpp ProjectFlags.cpp RankCommand.cpp Report.cpp
    SizesCommand.cpp StudyCommand.cpp main.cpp)
target_link_libraries(rigroute-cli PRIVATE rigroute::fieldwork rigroute::shift CLI11::CLI11)
rigroute_precompile(rigroute-cli core)
install(TARGETS rigroute-cli)
