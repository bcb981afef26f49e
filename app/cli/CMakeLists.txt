find_package(CLI11 2.1 REQUIRED)

add_executable(rigroute-cli
    Command.cpp FleetFlags.cpp FrontReport.cpp HolesCommand.cpp MatrixCommand.cpp PlanCommand.cpp
    ProjectFlags.cpp RankCommand.cpp Report.cpp SizesCommand.cpp StudyCommand.cpp main.cpp)
target_link_libraries(rigroute-cli PRIVATE rigroute::workflow CLI11::CLI11)
rigroute_precompile(rigroute-cli core)
install(TARGETS rigroute-cli)
