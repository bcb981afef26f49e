#include "surfaces/formats/Formats.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "surfaces/formats/Parsers.h"
#include "tables/TextDecoding.h"

#include <QDir>

namespace rigroute::surfaces {
namespace {

using Parser = void (*)(std::string_view, SurfaceFile&, const Job&);

std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

QString suffixOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

QByteArray headOf(const QString& path, qint64 bytes = 1024)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(bytes) : QByteArray();
}

QByteArray withoutUtf16(QByteArray bytes, const QString& path)
{
    const bool isUtf16 = bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF");
    if (isUtf16 && !QStringList{"xml", "landxml", "stl"}.contains(suffixOf(path))) {
        return decodeText(bytes, {}, path).text.toUtf8();
    }
    return bytes;
}

QByteArray bytesOf(const QString& path)
{
    return withoutUtf16(readFile(path, limits::surfaceBytes), path);
}

QString fileNamed(const QDir& folder, const QString& name)
{
    if (QFileInfo(folder, name).isFile()) {
        return folder.filePath(name);
    }
    for (const QString& each : folder.entryList(QDir::Files)) {
        if (each.compare(name, Qt::CaseInsensitive) == 0) {
            return folder.filePath(each);
        }
    }
    return {};
}

void parseDtmWithItsStrings(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    const QString strings = stringFileOf(file.path);
    if (strings.isEmpty()) {
        throw InputError(
            fill(tr("%1 needs its string file, %2.str, which holds the corners of its triangles. "
                    "Put that in the same folder."),
                 fileName(file.path), QFileInfo(file.path).completeBaseName()));
    }
    parseSurpacDtm(bytes, viewOf(bytesOf(strings)), strings, file, job);
}

void refuseDwg(std::string_view /*bytes*/, SurfaceFile& file, const Job& /*job*/)
{
    throw InputError(fill(tr("%1 is a DWG drawing, which RigRoute does not read. Save it as an ASCII DXF."),
                          fileName(file.path)));
}

const QHash<QString, Parser>& parsers()
{
    static const QHash<QString, Parser> bySuffix{
        {"dxf", parseDxf},           {"dwg", refuseDwg},    {"dtm", parseDtmWithItsStrings},
        {"str", parseSurpacStrings}, {"xml", parseLandXml}, {"landxml", parseLandXml},
        {"obj", parseObj},           {"ply", parsePly},     {"stl", parseStl},
        {"las", parseLas},           {"laz", parseLas}};
    return bySuffix;
}

/// Graphics programs write meshes with y up. Ground then faces along y, and is thin that way.
void turnUpright(SurfaceFile& file)
{
    Shapes& shapes = file.layer().shapes;
    double facingY = 0;
    double facingZ = 0;
    for (const Face& face : shapes.mesh.faces) {
        std::array corners = shapes.mesh.corners(face);
        facingZ += planArea(corners);
        for (Vertex& corner : corners) {
            corner.y = corner.z;
        }
        facingY += planArea(corners);
    }
    const Box box = shapes.box();
    const auto [lowest, highest] = shapes.heightRange();
    constexpr double highestGround = 20'000;
    if (facingY > 1.5 * facingZ && 2 * box.height() < highest - lowest && box.high.y < highestGround) {
        Shapes::forEachVertex(shapes, [](Vertex& vertex) { vertex = {vertex.x, -vertex.z, vertex.y}; });
        file.warn(
            tr("%1 has y upward, as graphics programs do. Its y was taken as the height, and -z as north."));
    }
}

} // namespace

bool hasSurfaceSuffix(const QString& path)
{
    return parsers().contains(suffixOf(path));
}

bool isText(const QString& path)
{
    const QByteArray head = headOf(path);
    const auto isControl = [](unsigned char byte) { return byte > 0 && byte < '\t'; };
    return std::ranges::none_of(head, isControl) && !head.contains(QByteArray(4, 0));
}

SurfaceFile readSurfaceFile(const QString& path, const Job& job)
{
    const Parser parse = parsers().value(suffixOf(path), parsePointText);
    requireFile(path);
    if (parse == parseLas) {
        checkLasHeader(viewOf(headOf(path)), path);
    }
    SurfaceFile file(path);
    parse(viewOf(bytesOf(path)), file, job);
    if (parse == parseObj || parse == parsePly || parse == parseStl) {
        turnUpright(file);
    }
    return file;
}

PointTextHead PointTextHead::of(const QString& path)
{
    const QByteArray bytes = withoutUtf16(headOf(path, 16 * limits::megabyte), path);
    return {pointColumnNames(viewOf(bytes), path), std::max(bytes.count('\n'), bytes.count('\r'))};
}

QString stringFileOf(const QString& path)
{
    if (suffixOf(path) != "dtm") {
        return {};
    }
    // The name inside goes stale when the pair is renamed, and may then be that of an older survey.
    const QString beside = fileBeside(path, "str");
    return beside.isEmpty() ? fileNamed(QFileInfo(path).dir(), stringsNamedBy(viewOf(headOf(path)))) : beside;
}

QString fileBeside(const QString& path, const QString& suffix)
{
    const QFileInfo file(path);
    return fileNamed(file.dir(), file.completeBaseName() + '.' + suffix);
}

} // namespace rigroute::surfaces
