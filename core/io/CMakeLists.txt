rigroute_library(io
    SOURCES ConstraintFile.cpp Contours.cpp Crs.cpp DatasetWriter.cpp Dem.cpp DemResampling.cpp Files.cpp
            FindingsJson.cpp Gdal.cpp JsonFields.cpp LayerFile.cpp MapFrame.cpp MineFile.cpp Packing.cpp
            Photo.cpp ProjectFile.cpp QgisStyle.cpp ResultJson.cpp StagedFolder.cpp TableFile.cpp
    USES rigroute::project rigroute::tables
    HIDES GDAL::GDAL)
rigroute_precompile(rigroute_io core)
