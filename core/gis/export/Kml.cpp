#include "gis/export/Kml.h"

#include "gis/export/StreamedFile.h"

#include <QXmlStreamWriter>

namespace rigroute {
namespace {

/// Without the control characters that XML cannot hold.
QString writable(QString text)
{
    return text.removeIf([](QChar letter) {
        return (letter < u' ' && letter != u'\n' && letter != u'\t') || letter.isNonCharacter();
    });
}

/// As aabbggrr.
QString colourOf(std::uint32_t rgb, std::uint32_t alpha = 0xff)
{
    const std::uint32_t turned = alpha << 24U | (rgb & 0xffU) << 16U | (rgb & 0xff00U) | rgb >> 16U;
    return QString::number(turned, 16).rightJustified(8, '0');
}

class KmlWriter {
public:
    KmlWriter(QIODevice& device, const MapFrame& frame)
        : m_xml(&device), m_link(frame, Crs::longitudeLatitude())
    {
    }

    bool write(std::span<const Layer> layers, const Job& job)
    {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(2);
        m_xml.writeStartDocument();
        open("kml", "xmlns", "http://www.opengis.net/kml/2.2");
        open("Document", "id", "root_doc");
        for (const Layer& layer : layers) {
            writeSchema(layer);
        }
        for (const Layer& layer : layers) {
            open("Document", "id", layer.name);
            m_xml.writeTextElement("name", layer.name);
            for (int number = 1; const Layer::Feature& feature : layer.features) {
                job.throwIfStopped();
                open("Placemark", "id", fill("%1.%2", layer.name, number++));
                m_xml.writeTextElement("name", writable(feature.label));
                writeStyle(layer.shape, layer.groups.empty() ? 0 : layer.groups[feature.group].rgb);
                writeValues(layer, feature.values);
                writeShape(layer.shape, feature);
                close();
            }
            close();
        }
        m_xml.writeEndDocument();
        return !m_xml.hasError();
    }

private:
    void open(const QString& name) { m_xml.writeStartElement(name); }
    void open(const QString& name, const QString& key, const QString& value)
    {
        open(name);
        m_xml.writeAttribute(key, value);
    }
    void close() { m_xml.writeEndElement(); }

    void writeSchema(const Layer& layer)
    {
        open("Schema", "id", layer.name + ".schema");
        for (const auto& [name, type] : layer.fields) {
            open("SimpleField", "name", name);
            // KML has no type for a date.
            m_xml.writeAttribute("type",
                                 std::array{"int", "float", "string", "string"}[static_cast<int>(type)]);
            close();
        }
        close();
    }

    void writeStyle(Layer::Shape shape, std::uint32_t rgb)
    {
        open("Style");
        open(shape == Layer::Shape::Points ? "LabelStyle" : "LineStyle");
        m_xml.writeTextElement("color", colourOf(rgb));
        if (shape != Layer::Shape::Points) {
            m_xml.writeTextElement("width", shape == Layer::Shape::Lines ? "3" : "1");
        }
        close();
        if (shape == Layer::Shape::Areas) {
            open("PolyStyle");
            m_xml.writeTextElement("color", colourOf(rgb, 0x60));
            close();
        }
        close();
    }

    void writeValues(const Layer& layer, const QVariantList& values)
    {
        open("ExtendedData");
        open("SchemaData", "schemaUrl", '#' + layer.name + ".schema");
        for (int field = 0; const QVariant& value : values) {
            const auto& [name, type] = layer.fields[field++];
            if (!cellText(value).isEmpty()) {
                open("SimpleData", "name", name);
                m_xml.writeCharacters(type >= Layer::Type::Text ? writable(cellText(value))
                                                                : plainNumber(value.toDouble(), 3));
                close();
            }
        }
        close();
        close();
    }

    void writeShape(Layer::Shape shape, const Layer::Feature& feature)
    {
        open(std::array{"Point", "LineString", "Polygon"}[static_cast<int>(shape)]);
        if (shape != Layer::Shape::Points) {
            m_xml.writeTextElement("tessellate", "1");
            m_xml.writeTextElement("altitudeMode", "clampToGround");
        }
        if (shape == Layer::Shape::Areas) {
            writeRing("outerBoundaryIs", feature.points);
            for (const std::vector<RoadPoint>& hole : feature.holes) {
                writeRing("innerBoundaryIs", hole);
            }
        } else {
            writeCoordinates(feature.points);
        }
        close();
    }

    void writeRing(const QString& boundary, const std::vector<RoadPoint>& points)
    {
        open(boundary);
        open("LinearRing");
        writeCoordinates(points);
        close();
        close();
    }

    void writeCoordinates(const std::vector<RoadPoint>& points)
    {
        Line places = Road{points}.line();
        m_link.fromMap(places);
        if (!std::ranges::all_of(places, &Point::isFinite)) {
            throw InputError(
                tr("The plan has no longitude and latitude, which KML needs. Check the holes' coordinate "
                   "system (--crs), or leave that format out (--formats)."));
        }
        const auto number = [](double value) { return QString::number(value, 'g', 15); };
        QStringList tuples;
        for (std::size_t i = 0; i < places.size(); ++i) {
            tuples.append(number(places[i].x) + ',' + number(places[i].y) + ',' + number(points[i].z));
        }
        m_xml.writeTextElement("coordinates", tuples.join('\n'));
    }

    QXmlStreamWriter m_xml;
    MapFrame::Link m_link;
};

} // namespace

void writeKml(const QString& path, std::span<const Layer> layers, const MapFrame& frame, const Crs& /*crs*/,
              const Job& job)
{
    writeStreamed(path, [&](QIODevice& file) { return KmlWriter(file, frame).write(layers, job); });
}

} // namespace rigroute
