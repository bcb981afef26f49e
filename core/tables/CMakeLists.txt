rigroute_library(tables
    SOURCES CollarChecks.cpp CollarColumns.cpp CollarTable.cpp ColumnNames.cpp CsvText.cpp DelimitedText.cpp
            FleetTable.cpp HoleMarks.cpp MatrixTable.cpp Numbers.cpp OptionTable.cpp Records.cpp Sheet.cpp
            Table.cpp TextDecoding.cpp
    USES rigroute::project)
rigroute_precompile(rigroute_tables core)
