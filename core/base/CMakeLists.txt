rigroute_library(base SOURCES Geometry.cpp Job.cpp USES Threads::Threads)
