#include "gis/export/LandXml.h"

#include "base/Units.h"
#include "earthworks/FinishedGround.h"
#include "gis/export/StreamedFile.h"
#include "terrain/Surface.h"

#include <QDateTime>
#include <QXmlStreamWriter>

#include <set>

namespace rigroute {
namespace {

class LandXmlWriter {
public:
    LandXmlWriter(QIODevice& device, const Design& design, const MapFrame& frame, const Crs& crs, Job job)
        : m_xml(&device),
          m_job(std::move(job)),
          m_design(design),
          m_link(frame, crs),
          m_crs(crs),
          m_metresPerUnit(crs.isLocal() ? frame.metresPerUnit() : crs.metresPerUnit())
    {
    }

    bool write()
    {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(0);
        m_xml.writeStartDocument();
        const QDateTime now = QDateTime::currentDateTime();
        open("LandXML", {{"xmlns", "http://www.landxml.org/schema/LandXML-1.2"},
                         {"version", "1.2"},
                         {"date", now.date().toString(Qt::ISODate)},
                         {"time", now.time().toString(Qt::ISODate)}});
        writeUnits();
        if (!m_crs.isLocal()) {
            open("CoordinateSystem", {{"name", m_crs.name()}, {"ogcWktCode", m_crs.wkt()}});
            if (m_crs.code().startsWith("EPSG:")) {
                m_xml.writeAttribute("epsgCode", m_crs.code().section(':', 1));
            }
            close();
        }
        writePads();
        if (!m_design.roads.empty()) {
            open("Alignments");
            for (int piece = 0; piece < std::ssize(m_design.roads); ++piece) {
                writeAlignment(m_design.roads[piece].alignment, fill("Road %1", piece + 1));
            }
            close();
        }
        writeSurface();
        m_xml.writeEndDocument();
        return !m_xml.hasError();
    }

private:
    using Attributes = std::initializer_list<std::pair<const char*, QString>>;

    static QString number(double value, int decimals = 6) { return QString::number(value, 'f', decimals); }
    static QString northEast(Point at, int decimals = 6)
    {
        return number(at.y, decimals) + ' ' + number(at.x, decimals);
    }
    QString withHeight(Point at, double z) const
    {
        return northEast(at, 3) + ' ' + number(z / m_metresPerUnit, 3);
    }

    void open(const QString& name, Attributes attributes = {})
    {
        m_job.throwIfStopped();
        m_xml.writeStartElement(name);
        for (const auto& [key, value] : attributes) {
            m_xml.writeAttribute(key, value);
        }
    }
    void close() { m_xml.writeEndElement(); }
    void leaf(const QString& name, const QString& text, Attributes attributes = {})
    {
        open(name, attributes);
        m_xml.writeCharacters(text);
        close();
    }

    void writeUnits()
    {
        open("Units");
        if (m_metresPerUnit == 1) {
            open("Metric", {{"linearUnit", "meter"},
                            {"areaUnit", "squareMeter"},
                            {"volumeUnit", "cubicMeter"},
                            {"temperatureUnit", "celsius"},
                            {"pressureUnit", "milliBars"}});
        } else {
            const bool isSurveyFoot = std::abs(m_metresPerUnit - metresIn(LengthUnit::SurveyFoot)) < 1e-9;
            if (!isSurveyFoot && std::abs(m_metresPerUnit - metresIn(LengthUnit::Foot)) > 1e-9) {
                throw InputError(
                    tr("LandXML needs a coordinate system in metres or feet. Choose one (--export-crs)."));
            }
            open("Imperial", {{"linearUnit", isSurveyFoot ? "USSurveyFoot" : "foot"},
                              {"areaUnit", "squareFoot"},
                              {"volumeUnit", "cubicYard"},
                              {"temperatureUnit", "fahrenheit"},
                              {"pressureUnit", "inHG"}});
        }
        close();
        close();
    }

    void writePads()
    {
        open("CgPoints", {{"name", "Pad corners"}});
        for (int index = 0; index < std::ssize(m_design.pads); ++index) {
            const Pad& pad = m_design.pads[index];
            for (int corner = 0; corner < 4 && !pad.isBuilt; ++corner) {
                leaf("CgPoint", withHeight(m_link.fromMap(pad.square.corners()[corner]), pad.level),
                     {{"name", fill("Pad %1-%2", m_design.pieceOfPad(index) + 1, corner + 1)}});
            }
        }
        close();
    }

    /// A projection keeps small shapes, so an arc stays an arc, and only its scale changes.
    void writeAlignment(const Alignment& alignment, const QString& name)
    {
        const std::vector<Alignment::Element> elements = alignment.elements();
        const Point origin = alignment.corners.front().at;
        constexpr double baseline = 100;
        const double scale =
            distance(m_link.fromMap(origin), m_link.fromMap(origin + Point{baseline, 0})) / baseline;
        open("Alignment",
             {{"name", name}, {"length", number(alignment.planLength() * scale)}, {"staStart", "0"}});
        open("CoordGeom");
        for (const Alignment::Element& element : elements) {
            const Point start = m_link.fromMap(element.start);
            const Point end = m_link.fromMap(element.end);
            if (element.curvature == 0) {
                open("Line", {{"length", number(element.length * scale)}});
                leaf("Start", northEast(start));
            } else {
                const Point centre =
                    between(start, end, 0.5) +
                    leftOf(end - start) * (0.5 / std::tan(element.length * element.curvature / 2));
                open("Curve", {{"rot", element.curvature > 0 ? "ccw" : "cw"},
                               {"crvType", "arc"},
                               {"radius", number(distance(centre, start))},
                               {"length", number(element.length * scale)}});
                leaf("Start", northEast(start));
                leaf("Center", northEast(centre));
            }
            leaf("End", northEast(end));
            close();
        }
        close();
        open("Profile");
        open("ProfAlign", {{"name", name}});
        for (const auto [station, height] : alignment.profile) {
            leaf("PVI", number(station * scale) + ' ' + number(height / m_metresPerUnit, 4));
        }
        close();
        close();
        close();
    }

    /// Two triangles for each square of a grid that has disturbed ground, so that the surface ends on natural
    /// ground.
    void writeSurface()
    {
        using Corner = FinishedGround::Corner;
        constexpr double mostPoints = 1.5e6;
        const int step = static_cast<int>(std::sqrt(m_design.total().area / mostPoints)) + 1;
        const FinishedGround finished(m_design, m_job.part(0, 0.3));
        std::set<Corner> squares;
        finished.forEachDisturbed([&](Corner corner, const FinishedGround::Cell&) {
            m_job.throwIfStopped();
            for (const int x : {corner.first - 1, corner.first}) {
                for (const int y : {corner.second - 1, corner.second}) {
                    squares.insert(FinishedGround::cornerOf({1.0 * x / step, 1.0 * y / step}));
                }
            }
        });
        if (squares.empty()) {
            return;
        }
        const auto cornersOf = [step](Corner square) {
            const int x = square.first * step;
            const int y = square.second * step;
            return std::array<Corner, 4>{{{x, y}, {x + step, y}, {x + step, y + step}, {x, y + step}}};
        };

        open("Surfaces");
        open("Surface", {{"name", "Finished ground"}});
        open("Definition", {{"surfType", "TIN"}});
        open("Pnts");
        const Surface ground(m_design.ground);
        std::map<Corner, std::pair<QString, double>> points;
        for (const Corner& square : squares) {
            for (const Corner& corner : cornersOf(square)) {
                if (const auto [point, isNew] = points.try_emplace(corner); isNew) {
                    const Point at = FinishedGround::centreOf(corner);
                    point->second = {QString::number(points.size()),
                                     ground.heightAt(at) + finished.at(corner).change};
                    leaf("P", withHeight(m_link.fromMap(at), point->second.second),
                         {{"id", point->second.first}});
                }
            }
        }
        close();
        m_job.report(0.7);
        open("Faces");
        for (const Corner& square : squares) {
            const auto at = [&, corners = cornersOf(square)](int index) -> const auto& {
                return points.at(corners[index % 4]);
            };
            // The more level diagonal is the one that follows the edge of a bed.
            const int first =
                std::abs(at(0).second - at(2).second) <= std::abs(at(1).second - at(3).second) ? 0 : 1;
            for (const int start : {first, first + 2}) {
                leaf("F", at(start).first + ' ' + at(start + 1).first + ' ' + at(start + 2).first);
            }
        }
    }

    QXmlStreamWriter m_xml;
    Job m_job;
    const Design& m_design;
    MapFrame::Link m_link;
    Crs m_crs;
    double m_metresPerUnit;
};

} // namespace

void writeLandXml(const QString& path, const Design& design, const MapFrame& frame, const Crs& crs,
                  const Job& job)
{
    writeStreamed(path,
                  [&](QIODevice& file) { return LandXmlWriter(file, design, frame, crs, job).write(); });
}

} // namespace rigroute
