#include "base/Units.h"
#include "surfaces/formats/Parsers.h"
#include "surfaces/formats/Scanners.h"

#include <QBuffer>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace rigroute::surfaces {
namespace {

class LandXmlParser {
public:
    LandXmlParser(QIODevice& source, SurfaceFile& file, const Job& job)
        : m_xml(&source), m_file(file), m_job(job)
    {
        m_xml.setNamespaceProcessing(false);
    }

    void run()
    {
        if (!m_xml.readNextStartElement() || name() != u"LandXML") {
            throw InputError(
                fill(tr("%1 is not a LandXML file. Export the surface as LandXML."), fileName(m_file.path)));
        }
        while (!m_xml.atEnd()) {
            if (m_xml.readNext() == QXmlStreamReader::StartElement) {
                startElement();
            } else if (m_xml.isEndElement() && name() == u"Surface" && m_surface) {
                endSurface();
            }
        }
        if (m_xml.hasError()) {
            throw fault(m_xml.errorString().remove(QRegularExpression(R"(\.$)")));
        }
    }

private:
    QStringView name() const
    {
        const QStringView whole = m_xml.qualifiedName();
        return whole.sliced(whole.indexOf(':') + 1);
    }

    QString attribute(const char* key) const
    {
        return m_xml.attributes().value(QLatin1String(key)).toString();
    }

    InputError fault(const QString& what) const
    {
        return InputError(fill(tr("%1, line %2: %3. Export the file again."), fileName(m_file.path),
                               m_xml.lineNumber(), what));
    }

    void startElement()
    {
        if (name() == u"Metric" || name() == u"Imperial") {
            static const QHash<QString, double> units{{"meter", 1},
                                                      {"millimeter", 0.001},
                                                      {"centimeter", 0.01},
                                                      {"inch", 0.0254},
                                                      {"foot", metresIn(LengthUnit::Foot)},
                                                      {"feet", metresIn(LengthUnit::Foot)},
                                                      {"ussurveyfoot", metresIn(LengthUnit::SurveyFoot)}};
            m_file.metresPerUnit = units.value(attribute("linearUnit").toLower(),
                                               name() == u"Metric" ? 1 : metresIn(LengthUnit::Foot));
            m_file.metresPerHeight = units.value(attribute("elevationUnit").toLower(), *m_file.metresPerUnit);
        } else if (name() == u"CoordinateSystem") {
            const QString code = attribute("epsgCode");
            m_file.crs = code.toInt() > 0 ? "EPSG:" + code : attribute("ogcWktCode");
        } else if (name() == u"Surface") {
            m_surface = attribute("name");
        } else if (m_surface) {
            startInSurface();
        }
    }

    void startInSurface()
    {
        if (name() == u"P") {
            const QByteArray id = attribute("id").toUtf8().trimmed();
            const Polyline point = readVertices();
            if (point.size() != 1) {
                throw fault(tr("a point needs a northing, an easting and a height"));
            }
            m_vertexWithId.insert(id, static_cast<int>(m_mesh.vertices.size()));
            m_mesh.vertices.push_back(point.front());
            requirePointsAtMost(m_file.path, std::ssize(m_mesh.vertices));
        } else if (name() == u"F") {
            readFace();
        } else if (name() == u"Boundaries" || name() == u"Watersheds") {
            m_xml.skipCurrentElement();
        } else if (name() == u"DataPoints" || name() == u"Breakline" || name() == u"Contour") {
            m_isInDataPoints = name() == u"DataPoints";
            m_contourHeight =
                attribute("elev").isEmpty() ? std::nullopt : std::optional(attribute("elev").toDouble());
        } else if (name() == u"PntList3D" && m_isInDataPoints) {
            m_sources.add({.points = readVertices()});
        } else if (name() == u"PntList3D") {
            m_sources.addLine(readVertices());
        } else if (name() == u"PntList2D" && m_contourHeight) {
            m_sources.addLine(readVertices(m_contourHeight));
        }
    }

    /// Each is a northing, an easting, and a height unless that is given.
    Polyline readVertices(std::optional<double> height = {})
    {
        const QByteArray bytes = m_xml.readElementText().toLatin1().trimmed();
        std::string_view text(bytes.constData(), bytes.size());
        const auto number = [&] {
            if (const std::optional<double> value = numberIn(takeWord(text))) {
                return *value;
            }
            throw fault(tr("a point needs a northing, an easting and a height"));
        };
        Polyline vertices;
        while (!text.empty()) {
            const double northing = number();
            vertices.push_back({number(), northing, height ? *height : number()});
        }
        return vertices;
    }

    void readFace()
    {
        m_job.throwIfStopped();
        m_hasFaces = true;
        const bool isInvisible = attribute("i") == "1";
        std::vector<int> corners;
        for (const QByteArray& id : m_xml.readElementText().toUtf8().simplified().split(' ')) {
            corners.push_back(m_vertexWithId.value(id, -1));
            if (corners.back() < 0) {
                throw fault(fill(tr("there is no point \"%1\""), QString::fromUtf8(id.left(40))));
            }
        }
        if (!isInvisible) {
            m_mesh.addFace(corners);
            requireTrianglesAtMost(m_file.path, std::ssize(m_mesh.faces));
        }
    }

    /// A surface without faces is made from what it was defined by.
    void endSurface()
    {
        Shapes& shapes = m_file.layer(*m_surface).shapes;
        if (m_hasFaces) {
            shapes.add({.mesh = std::move(m_mesh)});
        } else {
            shapes.add(std::move(m_sources));
            shapes.add({.points = std::move(m_mesh.vertices)});
        }
        m_mesh = {};
        m_sources = {};
        m_vertexWithId.clear();
        m_hasFaces = false;
        m_surface.reset();
    }

    QXmlStreamReader m_xml;
    SurfaceFile& m_file;
    const Job& m_job;
    std::optional<QString> m_surface; ///< The name of the one that is being read.
    Mesh m_mesh;
    Shapes m_sources;
    QHash<QByteArray, int> m_vertexWithId;
    bool m_hasFaces = false;
    bool m_isInDataPoints = false;
    std::optional<double> m_contourHeight;
};

} // namespace

void parseLandXml(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    // From a device, the text is decoded a piece at a time.
    QByteArray raw = QByteArray::fromRawData(std::to_address(bytes.begin()), std::ssize(bytes));
    QBuffer buffer(&raw);
    buffer.open(QIODevice::ReadOnly);
    LandXmlParser(buffer, file, job).run();
}

} // namespace rigroute::surfaces
