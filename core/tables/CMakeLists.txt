rigroute_library(tables
    SOURCES CollarChecks.cpp CollarColumns.cpp CollarTable.cpp ColumnNames.cpp CsvText.cpp DelimitedText.cpp
            MatrixTable.cpp Numbers.cpp OptionTable.cpp Table.cpp TextDecoding.cpp
    USES rigroute::project)
rigroute_precompile(rigroute_tables core)
