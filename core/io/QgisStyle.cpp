#include "QgisStyle.h"

#include <QXmlStreamWriter>

namespace rigroute {
namespace {

class Xml {
public:
    using Attributes = std::initializer_list<std::pair<QString, QString>>;

    explicit Xml(QByteArray& bytes) : m_writer(&bytes) { m_writer.setAutoFormatting(true); }

    void element(const QString& name, Attributes attributes, const std::function<void()>& content = [] {})
    {
        m_writer.writeStartElement(name);
        for (const auto& [key, value] : attributes) {
            m_writer.writeAttribute(key, value);
        }
        content();
        m_writer.writeEndElement();
    }

private:
    QXmlStreamWriter m_writer;
};

void writeSymbol(Xml& xml, const QString& name, Layer::Shape shape, std::uint32_t rgb)
{
    const bool isLine = shape == Layer::Shape::Lines;
    xml.element("symbol", {{"name", name}, {"type", isLine ? "line" : "marker"}, {"alpha", "1"}}, [&] {
        xml.element("layer", {{"class", isLine ? "SimpleLine" : "SimpleMarker"}, {"enabled", "1"}}, [&] {
            const auto set = [&](const QString& key, const QString& value) {
                xml.element("prop", {{"k", key}, {"v", value}});
            };
            set(isLine ? "line_color" : "color",
                fill("%1,%2,%3,255", rgb >> 16U, rgb >> 8U & 0xffU, rgb & 0xffU));
            set(isLine ? "line_width" : "size", isLine ? "0.7" : "2.8");
            set(isLine ? "capstyle" : "outline_color", isLine ? "round" : "255,255,255,255");
            set("joinstyle", "round");
        });
    });
}

void writeRenderer(Xml& xml, const Layer& layer)
{
    const bool isGrouped = !layer.groupField.isEmpty();
    xml.element("renderer-v2",
                {{"type", isGrouped ? "categorizedSymbol" : "singleSymbol"}, {"attr", layer.groupField}},
                [&] {
                    xml.element("categories", {}, [&] {
                        for (int index = 0; isGrouped && index < std::ssize(layer.groups); ++index) {
                            xml.element("category", {{"value", QString::number(index + 1)},
                                                     {"symbol", QString::number(index)},
                                                     {"label", layer.groups[index].name},
                                                     {"render", "true"}});
                        }
                    });
                    xml.element("symbols", {}, [&] {
                        for (int index = 0; const Layer::Group& group : layer.groups) {
                            writeSymbol(xml, QString::number(index++), layer.shape, group.rgb);
                        }
                    });
                });
}

} // namespace

QString hexColour(std::uint32_t rgb)
{
    return '#' + QString::number(rgb, 16).rightJustified(6, '0');
}

QByteArray qgisStyle(const Layer& layer)
{
    const bool isLabelled = layer.shape == Layer::Shape::Points && !layer.fields.empty();
    QByteArray bytes = "<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>\n";
    QByteArray body;
    Xml xml(body);
    xml.element(
        "qgis",
        {{"version", "3.22.0"},
         {"styleCategories", "Symbology|Labeling"},
         {"labelsEnabled", isLabelled ? "1" : "0"}},
        [&] {
            writeRenderer(xml, layer);
            if (isLabelled) {
                xml.element("labeling", {{"type", "simple"}}, [&] {
                    xml.element("settings", {}, [&] {
                        xml.element("text-style",
                                    {{"fieldName", layer.fields.front().name},
                                     {"fontSize", "8"},
                                     {"textColor", "30,30,30,255"},
                                     {"textOpacity", "1"}},
                                    [&] {
                                        xml.element("text-buffer", {{"bufferDraw", "1"},
                                                                    {"bufferSize", "0.8"},
                                                                    {"bufferSizeUnits", "MM"},
                                                                    {"bufferColor", "255,255,255,255"},
                                                                    {"bufferOpacity", "1"}});
                                    });
                        xml.element("placement", {{"placement", "0"}, {"dist", "1.6"}, {"distUnits", "MM"}});
                        xml.element("rendering", {{"drawLabels", "1"}});
                    });
                });
            }
        });
    return bytes + body;
}

} // namespace rigroute
