#pragma once

#include "base/Job.h"
#include "surfaces/SurfaceFile.h"

#include <string_view>

// Each adds what the bytes hold to the file, and throws InputError if they are not of its format.

namespace rigroute::surfaces {

void parseDxf(std::string_view bytes, SurfaceFile& file, const Job& job);
void parseLandXml(std::string_view bytes, SurfaceFile& file, const Job& job);
void parseObj(std::string_view bytes, SurfaceFile& file, const Job& job);
void parsePly(std::string_view bytes, SurfaceFile& file, const Job& job);
void parseStl(std::string_view bytes, SurfaceFile& file, const Job& job);
void parseLas(std::string_view bytes, SurfaceFile& file, const Job& job);
/// Delimited text with x, y and a height in each row.
void parsePointText(std::string_view bytes, SurfaceFile& file, const Job& job);
/// What heads the columns of such a text.
QStringList pointColumnNames(std::string_view bytes, const QString& path);

void parseSurpacStrings(std::string_view bytes, SurfaceFile& file, const Job& job);
/// `strings` are the bytes of the file at `stringsPath`, which holds the corners.
void parseSurpacDtm(std::string_view bytes, std::string_view strings, const QString& stringsPath,
                    SurfaceFile& file, const Job& job);
/// The name of the string file that the first line of a DTM gives, without any folder.
QString stringsNamedBy(std::string_view dtm);

/// Refuses a LAS file by its header alone, if it is compressed or has too many points.
void checkLasHeader(std::string_view header, const QString& path);

} // namespace rigroute::surfaces
