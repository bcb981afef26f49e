#include "gis/tables/DrawnHoles.h"

#include "base/Collect.h"
#include "gis/tables/HoleLabels.h"
#include "gis/tables/LayerTable.h"
#include "gis/tables/PlaceIndex.h"
#include "tables/HeaderWords.h"
#include "tables/TableChoice.h"

#include <numbers>
#include <set>

namespace rigroute {
namespace {

using Stroke = Drawing::Stroke;

/// Entities this close in plan are at one place.
constexpr double samePlace = 0.1;
constexpr double degreesPerRadian = 180 / std::numbers::pi;

struct DrawnHole {
    QString layer;
    std::vector<RoadPoint> trace; ///< From the collar down. That of a mark has only the collar.
    QMap<QString, QString> attributes;
    QString label;

    bool isLine() const { return trace.size() > 1; }
    Point collar() const { return trace.front().at; }
    Point toe() const { return trace.back().at; }
};

double lengthAlong(std::span<const RoadPoint> points)
{
    double length = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        length += pieceLength(points[i - 1], points[i]);
    }
    return length;
}

/// In degrees below the horizontal.
double plungeBetween(const RoadPoint& from, const RoadPoint& to)
{
    return degreesPerRadian * std::atan2(from.z - to.z, distance(from.at, to.at));
}

bool isCalledHoles(const QString& layer)
{
    const QString words = wordsOf(layer);
    return words.contains(compiled(
               R"(hole|collar|drill|sond|furo|forage|taladro|скв|\b(d?dh|bh|rc|dd|traces?)(\b|\d))")) &&
           !says(words, "toes?|eoh|pads?|roads?|tracks?|access|sumps?");
}

/// The lines that go down as holes do, each from its upper end.
std::vector<Stroke> descendingStrokes(const Drawing& drawing)
{
    // No road or ramp is this steep. On a layer of holes, any line that is not level is one.
    constexpr double steep = 20;
    std::vector<Stroke> sloping;
    QHash<QString, int> steepLead;
    for (Stroke stroke : drawing.strokes) {
        if (stroke.points.front().z < stroke.points.back().z) {
            std::ranges::reverse(stroke.points);
        }
        const double drop = stroke.points.front().z - stroke.points.back().z;
        if (drop > samePlace) {
            steepLead[stroke.layer] +=
                drop >= lengthAlong(stroke.points) * std::sin(steep / degreesPerRadian) ? 1 : -1;
            sloping.push_back(std::move(stroke));
        }
    }
    std::erase_if(sloping, [&](const Stroke& stroke) {
        return steepLead[stroke.layer] < 0 && !isCalledHoles(stroke.layer);
    });
    return sloping;
}

/// To the centimetre.
using Vertex = std::array<long long, 3>;

Vertex vertexOf(const RoadPoint& point)
{
    return {std::llround(100 * point.at.x), std::llround(100 * point.at.y), std::llround(100 * point.z)};
}

/// A hole may be drawn as a line for each of its intervals, end to end. A branch, such as a wedge, is a hole
/// of its own, and a line that lies on an earlier one is a copy.
std::vector<DrawnHole> chained(std::vector<Stroke> strokes)
{
    std::set<std::pair<Vertex, Vertex>> drawn;
    std::erase_if(strokes, [&](const Stroke& stroke) {
        return !drawn.emplace(vertexOf(stroke.points.front()), vertexOf(stroke.points.back())).second;
    });
    std::map<Vertex, const Stroke*> firstFrom;
    for (const Stroke& stroke : strokes) {
        firstFrom.emplace(vertexOf(stroke.points.front()), &stroke);
    }
    std::map<const Stroke*, const Stroke*> nextOf;
    std::set<const Stroke*> continuations;
    for (const Stroke& stroke : strokes) {
        if (const auto next = firstFrom.extract(vertexOf(stroke.points.back()))) {
            nextOf[&stroke] = next.mapped();
            continuations.insert(next.mapped());
        }
    }
    std::vector<DrawnHole> holes;
    for (const Stroke& stroke : strokes) {
        if (!continuations.contains(&stroke)) {
            std::vector<RoadPoint>& trace = holes.emplace_back(DrawnHole{stroke.layer, stroke.points}).trace;
            for (const Stroke* next = nextOf[&stroke]; next; next = nextOf[next]) {
                trace.insert(trace.end(), next->points.begin() + 1, next->points.end());
            }
        }
    }
    return holes;
}

/// A mark on a line's collar gives that hole its attributes, and one further down is its toe or a target.
/// Marks at one place, such as a point in a circle, are one hole.
void addMarks(const std::vector<Drawing::Mark>& marks, std::vector<DrawnHole>& holes)
{
    constexpr int mostAtOnePlace = 16;
    Line vertices;
    for (const DrawnHole& hole : holes) {
        for (const RoadPoint& point : hole.trace) {
            vertices.push_back(point.at);
        }
    }
    const PlaceIndex traces(vertices);
    const PlaceIndex collars(collect(holes, &DrawnHole::collar));
    const PlaceIndex allMarks(collect(marks, &Drawing::Mark::at));
    std::map<int, std::size_t> holeOfMark;
    for (int index = 0; index < std::ssize(marks); ++index) {
        const Drawing::Mark& mark = marks[index];
        const std::vector<int> lines = collars.nearest(mark.at, 2, samePlace);
        const int first = allMarks.nearest(mark.at, mostAtOnePlace, samePlace).front();
        if (lines.size() == 1) {
            holes[lines.front()].attributes.insert(mark.attributes);
        } else if (const auto twin = holeOfMark.find(first);
                   twin != holeOfMark.end() &&
                   (mark.attributes.isEmpty() || holes[twin->second].attributes.isEmpty())) {
            DrawnHole& hole = holes[twin->second];
            hole.attributes.insert(mark.attributes);
            hole.layer = isCalledHoles(mark.layer) ? mark.layer : hole.layer;
        } else if (traces.nearest(mark.at, 1, samePlace).empty()) {
            holeOfMark[index] = holes.size();
            holes.push_back({mark.layer, {{mark.at, mark.z}}, mark.attributes});
        }
    }
}

void addLabels(std::span<const Drawing::Text> texts, std::vector<DrawnHole>& holes)
{
    const QStringList labels =
        labelsOfHoles(collect(holes, &DrawnHole::collar), collect(holes, &DrawnHole::toe), texts);
    for (std::size_t i = 0; i < holes.size(); ++i) {
        holes[i].label = labels[static_cast<qsizetype>(i)];
    }
}

/// Keeps the layers on which most holes pass a test, if there is any such layer.
void preferLayers(std::vector<DrawnHole>& holes, const std::function<bool(const DrawnHole&)>& test)
{
    QHash<QString, int> lead;
    for (const DrawnHole& hole : holes) {
        lead[hole.layer] += test(hole) ? 1 : -1;
    }
    if (std::ranges::any_of(lead, [](int votes) { return votes >= 0; })) {
        std::erase_if(holes, [&](const DrawnHole& hole) { return lead[hole.layer] < 0; });
    }
}

QStringList layersOf(const auto& entities)
{
    QStringList layers = collect<QStringList>(entities, [](const auto& entity) { return entity.layer; });
    layers.removeDuplicates();
    return layers;
}

/// The length, and the dip and the azimuth from the collar to the toe.
QStringList measuresOf(const DrawnHole& hole)
{
    if (!hole.isLine()) {
        return QStringList(3);
    }
    const Point step = hole.toe() - hole.collar();
    const double azimuth = std::fmod(360 + degreesPerRadian * std::atan2(step.x, step.y), 360);
    const std::array measures{lengthAlong(hole.trace), -plungeBetween(hole.trace.front(), hole.trace.back()),
                              azimuth};
    return collect<QStringList>(measures,
                                [](double value) { return exactText(std::round(1000 * value) / 1000); });
}

void writeRows(const std::vector<DrawnHole>& holes, bool isInFeet, Table& table)
{
    QStringList tags;
    for (const DrawnHole& hole : holes) {
        tags += hole.attributes.keys();
    }
    tags.removeDuplicates();
    // A drawing in plan has every height at 0. A column with nothing in it could be taken for the one meant.
    const bool hasHeights =
        std::ranges::any_of(holes, [](const DrawnHole& hole) { return hole.trace.front().z != 0; });
    const bool hasLabels =
        std::ranges::any_of(holes, [](const DrawnHole& hole) { return !hole.label.isEmpty(); });
    const bool hasLines = std::ranges::any_of(holes, &DrawnHole::isLine);
    const std::array isShown{true, true, hasHeights, hasLabels, hasLines, hasLines, hasLines};
    const auto addRow = [&](const QStringList& cells) {
        for (qsizetype column = 0; column < cells.size(); ++column) {
            if (column >= std::ssize(isShown) || isShown[column]) {
                table.addCell(cells[column]);
            }
        }
        table.endRow(table.rowCount());
    };
    addRow(QStringList{tr("X of the point"), tr("Y of the point"), "Elevation", "Label",
                       isInFeet ? "Length (ft)" : "Length", "Dip", "Azimuth", "Layer"} +
           tags);
    for (const DrawnHole& hole : holes) {
        const auto coordinate = [](double value) { return exactText(std::round(1e8 * value) / 1e8); };
        addRow(QStringList{coordinate(hole.collar().x), coordinate(hole.collar().y),
                           coordinate(hole.trace.front().z), hole.label} +
               measuresOf(hole) + QStringList{hole.layer} +
               collect<QStringList>(tags, [&](const QString& tag) { return hole.attributes.value(tag); }));
    }
}

QString summaryOf(const std::vector<DrawnHole>& holes, const Drawing& drawing, const Table& table)
{
    const auto lines = std::ranges::count_if(holes, &DrawnHole::isLine);
    const auto marks = std::ssize(holes) - lines;
    QStringList taken;
    if (lines > 0) {
        taken.append(fill(tr("%1 (from the upper end, with lengths in %2; --depth-unit)"),
                          countOf(lines, tr("line"), tr("lines")),
                          drawing.isInFeet ? tr("feet") : tr("metres")));
    }
    if (marks > 0) {
        taken.append(countOf(marks, tr("point, circle or block"), tr("points, circles or blocks")));
    }
    return fill(tr("%1: the holes are %2 on layer %3."), table.name(), listOf(taken), table.format.sheet);
}

} // namespace

Table tableOfHoles(const Drawing& drawing, const QString& path, const TableFormat& format)
{
    std::vector<DrawnHole> holes = chained(descendingStrokes(drawing));
    addMarks(drawing.marks, holes);
    if (holes.empty()) {
        throw InputError(
            fill(tr("%1 has no holes. Draw each as a point, a circle or a block, or as a 3D line "
                    "from its collar down to its toe."),
                 fileName(path)));
    }
    const QStringList layers = layersOf(holes);
    if (format.sheet.isEmpty()) {
        preferLayers(holes, [](const DrawnHole& hole) { return hole.isLine() || isCalledHoles(hole.layer); });
        addLabels(drawing.texts, holes);
        preferLayers(holes, [](const DrawnHole& hole) {
            return !hole.label.isEmpty() || !hole.attributes.isEmpty() ||
                   (hole.isLine() && isCalledHoles(hole.layer));
        });
    } else if (layers.contains(format.sheet, Qt::CaseInsensitive)) {
        preferLayers(holes, [&](const DrawnHole& hole) {
            return hole.layer.compare(format.sheet, Qt::CaseInsensitive) == 0;
        });
    } else if (!meansEverySheet(format.sheet)) {
        throw noSuchSheet(path, format.sheet, layers);
    }
    addLabels(drawing.texts, holes);

    const QStringList taken = layersOf(holes);
    Table table;
    table.path = path;
    table.hasGeometry = true;
    table.format = {.encoding = drawing.encoding, .decimalMark = format.decimalMark, .sheet = listOf(taken)};
    table.sheets = layers.size() > 1 ? layers + QStringList{everySheet} : layers;
    writeRows(holes, drawing.isInFeet, table);
    table.warnings = drawing.warnings + QStringList{summaryOf(holes, drawing, table)};
    QStringList passed = layers;
    passed.removeIf([&](const QString& layer) { return taken.contains(layer); });
    if (format.sheet.isEmpty() && !passed.isEmpty()) {
        table.warnings.append(
            fill(tr("%1: layer %2 was passed over. If it has holes, choose it, or \"%3\" (--sheet)."),
                 table.name(), listOf(passed), everySheet));
    }
    const auto level = std::ranges::count_if(drawing.strokes, [&](const Stroke& stroke) {
        return taken.contains(stroke.layer) &&
               std::abs(stroke.points.front().z - stroke.points.back().z) <= samePlace;
    });
    if (level > 0) {
        table.warnings.append(fill(tr("%1: %2 passed over, having no upper end to take for a collar."),
                                   table.name(),
                                   countOf(level, tr("level line was"), tr("level lines were"))));
    }
    return table;
}

} // namespace rigroute
