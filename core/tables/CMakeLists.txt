rigroute_library(tables
    SOURCES AmplData.cpp CellTable.cpp CollarChecks.cpp CollarColumns.cpp CollarTable.cpp ColumnNames.cpp
            Compatibility.cpp CsvText.cpp DelimitedText.cpp FleetTable.cpp HeaderWords.cpp HoleMarks.cpp
            MatrixTable.cpp MineReader.cpp MineTables.cpp Numbers.cpp OptionTable.cpp Records.cpp
            RoundsTables.cpp Sheet.cpp Table.cpp TextDecoding.cpp Tsplib.cpp
    USES rigroute::project)
rigroute_precompile(rigroute_tables core)
