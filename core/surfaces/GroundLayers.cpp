#include "surfaces/GroundLayers.h"

#include "surfaces/Cleaning.h"
#include "surfaces/HeightEnvelope.h"

#include <QRegularExpression>

namespace rigroute::surfaces {
namespace {

bool namesGround(const QString& name)
{
    static const QRegularExpression words(
        R"(topo|contour|ground|terrain|terreno|relie[fv]|curva|courbe|h(ö|oe)henlin|горизонтал|рельеф)"
        R"(|(?<![a-z])(dtm|dem|tin|eg|ngl|mdt|mnt)(?![a-z]))",
        QRegularExpression::CaseInsensitiveOption);
    return name.contains(words);
}

bool namesSomethingElse(const QString& name)
{
    static const QRegularExpression words(
        R"(label|annot|legend|border|frame|title|tree(?!t)|veget|canopy|building|roof|power|fence|pipe|drill)"
        R"(|trace|lode|vein|fault|stope|underground|groundwater|water.?table|lease|tenement|defpoints|sondaj)"
        R"(|(?<![a-z])(text|txt|grid|ore|orebody|holes?|bldgs?|ug)(?![a-z]))",
        QRegularExpression::CaseInsensitiveOption);
    // "TOPO_GRID" is ground, but "CONTOUR_LABELS" and "TOPO_TREES" are not.
    static const QRegularExpression weakWords("grid|te?xt|border", QRegularExpression::CaseInsensitiveOption);
    QString rest = name;
    return (namesGround(name) ? rest.remove(weakWords) : rest).contains(words);
}

bool isMostlyUpright(const std::vector<Polyline>& lines)
{
    double rise = 0;
    double run = 0;
    for (const Polyline& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            rise += std::abs(line[i].z - line[i - 1].z);
            run += distance(line[i].plan(), line[i - 1].plan());
        }
    }
    return rise > run;
}

double faceArea(const Mesh& mesh)
{
    double area = 0;
    for (const Face& face : mesh.faces) {
        area += planArea(mesh.corners(face));
    }
    return area;
}

QString contentsOf(const Shapes& shapes)
{
    QStringList parts;
    for (const auto& [count, one, many] :
         {std::tuple{std::ssize(shapes.mesh.faces), tr("triangle"), tr("triangles")},
          {std::ssize(shapes.lines), tr("line"), tr("lines")},
          {std::ssize(shapes.points), tr("point"), tr("points")}}) {
        if (count > 0) {
            parts.append(countOf(count, one, many));
        }
    }
    const auto [lowest, highest] = shapes.heightRange();
    return lowest == highest
               ? fill(tr("%1 at %2"), listOf(parts), plainNumber(lowest, 1))
               : fill(tr("%1 at %2 to %3"), listOf(parts), plainNumber(lowest, 1), plainNumber(highest, 1));
}

struct Candidate {
    SurfaceLayer* layer;
    LayerUse use;
    QString doubt; ///< Where it differs from the main layer, if it is used all the same.

    const Shapes& shapes() const { return layer->shapes; }
    bool hasFaces() const { return !shapes().mesh.faces.empty(); }
};

/// Strikes out layers by one test after another. A test that would leave none is passed over.
class LayerChooser {
public:
    explicit LayerChooser(std::vector<Candidate>& all)
    {
        for (Candidate& each : all) {
            m_left.push_back(&each);
        }
    }

    void strikeOut(const QString& objection, const std::function<bool(const Candidate&)>& fails)
    {
        const auto failed = std::ranges::stable_partition(m_left, [&](auto* each) { return !fails(*each); });
        if (failed.size() < m_left.size()) {
            for (Candidate* each : failed) {
                each->use.objection = objection;
            }
            m_left.erase(failed.begin(), failed.end());
        }
    }

    void chooseByLooks()
    {
        strikeOut(tr("no heights"),
                  [](const Candidate& each) { return each.shapes().heightRange() == std::pair(0.0, 0.0); });
        strikeOut(tr("hidden in the drawing"), [](const Candidate& each) { return each.layer->isHidden; });
        strikeOut(tr("named as something else"),
                  [](const Candidate& each) { return namesSomethingElse(each.layer->name); });
        strikeOut(tr("upright lines, as of drill holes"), [](const Candidate& each) {
            return !each.hasFaces() && isMostlyUpright(each.shapes().lines);
        });
        chooseFacesOrLines();
        strikeOutStrays();
    }

private:
    /// Lines beside a mesh are mostly its own contours. Small meshes among contours are mostly buildings.
    void chooseFacesOrLines()
    {
        double area = 0;
        Box loose;
        for (const Candidate* each : m_left) {
            area += faceArea(each->shapes().mesh);
            if (!each->hasFaces()) {
                loose.add(each->shapes().box().low);
                loose.add(each->shapes().box().high);
            }
        }
        const auto isNamed = [this](bool hasFaces) {
            return std::ranges::any_of(m_left, [=](const Candidate* each) {
                return each->hasFaces() == hasFaces && namesGround(each->layer->name);
            });
        };
        const auto isRich = [](const Candidate* each) {
            return !each->hasFaces() && each->shapes().vertexCount() >= 50;
        };
        const bool hasLines = isNamed(false) || std::ranges::any_of(m_left, isRich);
        if (!hasLines || isNamed(true) || area > 0.25 * loose.width() * loose.height()) {
            strikeOut(tr("the triangles are used instead"), std::not_fn(&Candidate::hasFaces));
        } else {
            strikeOut(tr("too small a part of the ground"), &Candidate::hasFaces);
        }
    }

    /// Judges the others by a layer that is named as ground, or else holds much of all that is left.
    void strikeOutStrays()
    {
        const auto weight = [](const Candidate* each) {
            return std::pair(namesGround(each->layer->name), each->shapes().vertexCount());
        };
        const Candidate* const main = std::ranges::max(m_left, {}, weight);
        const std::int64_t total =
            std::transform_reduce(m_left.begin(), m_left.end(), std::int64_t{0}, std::plus(),
                                  [&](auto* each) { return weight(each).second; });
        const auto [isNamed, count] = weight(main);
        const auto [lowest, highest] = main->shapes().heightRange();
        // Where each level has its own layer, or the layers are meshes, none can vouch for the others.
        if (m_left.size() == 1 || lowest == highest ||
            (!isNamed && (main->hasFaces() || 5 * count < 2 * total))) {
            return;
        }
        const HeightEnvelope envelope(main->shapes());
        const double reach = std::max(100.0, highest - lowest);
        strikeOut(fill(tr("above or below %1"), main->layer->name), [&](const Candidate& each) {
            const auto [low, high] = each.shapes().heightRange();
            return &each != main &&
                   (low > highest + reach || high < lowest - reach || envelope.contradicts(each.shapes()));
        });
        for (Candidate* each : m_left) {
            if (const auto change = each == main || each->hasFaces() || main->hasFaces()
                                        ? std::nullopt
                                        : envelope.changeIn(each->shapes())) {
                each->doubt = fill(tr("%1 and %2 differ in height near %3"), main->layer->name,
                                   each->layer->name, change->place());
            }
        }
    }

    std::vector<Candidate*> m_left;
};

} // namespace

bool isLayerNamed(const QString& name, const QString& pattern)
{
    const QString expression = QRegularExpression::escape(pattern.trimmed()).replace("\\*", ".*");
    return name.trimmed().contains(QRegularExpression(QRegularExpression::anchoredPattern(expression),
                                                      QRegularExpression::CaseInsensitiveOption));
}

GroundLayers takeGround(SurfaceFile& file, const QStringList& wanted)
{
    std::vector<Candidate> candidates;
    for (SurfaceLayer& layer : file.layers) {
        dropUnplaced(layer.shapes);
        if (!layer.shapes.isEmpty()) {
            candidates.push_back({&layer, {layer.name, contentsOf(layer.shapes)}});
        }
    }
    if (candidates.empty()) {
        throw InputError(
            fill(tr("%1 has no triangles, lines or points. Export the ground again, as a surface "
                    "or as contours."),
                 fileName(file.path)));
    }
    const auto isWanted = [&](const Candidate& each) {
        return std::ranges::any_of(wanted, std::bind_front(isLayerNamed, each.layer->name));
    };
    const bool isUsersChoice = std::ranges::any_of(candidates, isWanted);
    if (isUsersChoice) {
        LayerChooser(candidates).strikeOut(tr("not chosen"), std::not_fn(isWanted));
    } else {
        LayerChooser(candidates).chooseByLooks();
    }

    GroundLayers ground;
    QStringList taken;
    QStringList left;
    for (const auto& [layer, use, doubt] : candidates) {
        ground.uses.push_back(use);
        if (use.objection.isEmpty()) {
            taken.append(use.name);
            ground.shapes.add(std::move(layer->shapes));
        } else {
            left.append(fill("%1 (%2)", use.name, use.objection));
        }
    }
    if (!isUsersChoice && !left.isEmpty()) {
        file.warn(tr("In %1, the ground was taken from %2, and not from %3. Choose other layers if that is "
                     "wrong (--layers)."),
                  listOf(taken, 5), listOf(left, 5));
    }
    if (const auto doubted = std::ranges::find_if_not(candidates, &QString::isEmpty, &Candidate::doubt);
        doubted != candidates.end()) {
        file.warn(tr("In %1, the layers %2, and were triangulated together. If they are two surveys, choose "
                     "one (--layers)."),
                  doubted->doubt);
    }
    mend(ground.shapes, file);
    requireWithinLimits(file.path, ground.shapes);
    return ground;
}

} // namespace rigroute::surfaces
