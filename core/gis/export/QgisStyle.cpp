#include "gis/export/QgisStyle.h"

#include "files/Files.h"

namespace rigroute {
namespace {

QString labelFieldOf(const Layer& layer)
{
    const auto id = std::ranges::find_if(
        layer.fields, [](const Layer::Field& field) { return field.name.endsWith("_id"); });
    return (id == layer.fields.end() ? layer.fields.front() : *id).name;
}

} // namespace

QString hexColour(std::uint32_t rgb)
{
    return '#' + QString::number(rgb, 16).rightJustified(6, '0');
}

QByteArray qgisStyle(const Layer& layer)
{
    const bool isGrouped = !layer.groupField.isEmpty();
    const bool hasPoints = layer.shape == Layer::Shape::Points;
    const bool isLabelled = hasPoints && !layer.fields.empty();
    QString categories;
    QString symbols;
    for (int index = 0; const auto& [name, rgb] : layer.groups) {
        if (isGrouped) {
            categories +=
                fill(resourceText("qgis/category.xml"), index + 1, index, name.simplified().toHtmlEscaped());
        }
        symbols += fill(resourceText(std::array{"qgis/marker.xml", "qgis/line.xml",
                                                "qgis/fill.xml"}[static_cast<int>(layer.shape)]),
                        index++, fill("%1,%2,%3,255", rgb >> 16U, rgb >> 8U & 0xffU, rgb & 0xffU));
    }
    return fill(resourceText("qgis/layer.qml"), isLabelled ? 1 : 0,
                isGrouped ? "categorizedSymbol" : "singleSymbol", layer.groupField, categories, symbols,
                isLabelled ? fill(resourceText("qgis/labels.xml"), labelFieldOf(layer)) : QString())
        .toUtf8();
}

} // namespace rigroute
