#include "gis/dem/JoinedFiles.h"

#include "surfaces/HeightEnvelope.h"

#include <numeric>

namespace rigroute {
namespace {

using namespace surfaces;

double areaOf(const Box& box)
{
    return box.isEmpty() ? 0 : box.width() * box.height();
}

/// How much some shapes show of an area: the length of their lines in it, or if they have none, the number of
/// their points.
double detailIn(const Box& area, const Shapes& shapes)
{
    if (shapes.lines.empty()) {
        return static_cast<double>(std::ranges::count_if(
            shapes.points, [&](const Vertex& point) { return area.contains(point.plan()); }));
    }
    double length = 0;
    for (const Polyline& line : shapes.lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            const Point from = line[i - 1].plan();
            const Point to = line[i].plan();
            length += area.contains(between(from, to, 0.5)) ? distance(from, to) : 0;
        }
    }
    return length;
}

/// A file without triangles, with the measures that each of its pairs needs.
struct LooseFile {
    GroundShapes* file;
    Box box = file->shapes.box();
    double spacing = file->shapes.meanSpacing();

    const Shapes& shapes() const { return file->shapes; }
    bool hasLines() const { return !shapes().lines.empty(); }
};

struct Relation {
    enum class Kind {
        Unrelated,
        OneGround,
        Rivals, ///< Surveys of ground that has changed. No third file may join them.
    };
    Kind kind = Kind::Unrelated;
    std::optional<GroundChange> change;
};

/// Relates smaller files to one file.
class FileJudge {
public:
    FileJudge(const LooseFile& large, const Job& job) : m_large(large), m_job(job) {}

    Relation relationTo(const LooseFile& small)
    {
        using enum Relation::Kind;
        if (m_large.file->metresPerHeight != small.file->metresPerHeight ||
            m_large.file->crs.wkt() != small.file->crs.wkt()) {
            return {};
        }
        const Box shared = small.box.clippedTo(m_large.box);
        const bool isAlike = m_large.hasLines() == small.hasLines();
        const bool fits = fitsWith(small);
        const std::optional<GroundChange> change = areaOf(shared) > 0 && (fits || isAlike) && hasRelief()
                                                       ? tightEnvelope().changeIn(small.shapes())
                                                       : std::nullopt;
        // A few wrong heights are no survey. Nor are a few breaklines, which alone would flatten all between
        // them.
        constexpr int fewestChanged = 5;
        if (change && isAlike && change->vertices >= fewestChanged &&
            (!fits || 2 * detailIn(shared, small.shapes()) > detailIn(shared, m_large.shapes()))) {
            return {Rivals, change};
        }
        return {fits ? OneGround : Unrelated, change};
    }

private:
    /// Whether they make one ground, but for any change in a small part of it.
    bool fitsWith(const LooseFile& small)
    {
        if (areaOf(small.box.clippedTo(m_large.box)) < 0.2 * areaOf(small.box)) {
            const bool adjoin = !small.box.grown(10 * small.spacing).clippedTo(m_large.box).isEmpty();
            return adjoin && m_large.hasLines() == small.hasLines();
        }
        // A denser survey replaces the ground under it. Sparser shapes add to it, unless they contradict it.
        return small.spacing > m_large.spacing / 2 && (!small.hasLines() || m_large.hasLines()) &&
               !envelope().contradicts(small.shapes());
    }

    /// Where each level has its own file, none can vouch for the others.
    bool hasRelief() const
    {
        const auto [lowest, highest] = m_large.shapes().heightRange();
        return lowest < highest;
    }

    HeightEnvelope& envelope() { return m_envelope ? *m_envelope : m_envelope.emplace(m_large.shapes()); }

    const HeightEnvelope& tightEnvelope()
    {
        if (!std::exchange(m_isTight, true)) {
            envelope().tighten(m_large.shapes(), fileName(m_large.file->path), m_job);
        }
        return envelope();
    }

    const LooseFile& m_large;
    const Job& m_job;
    std::optional<HeightEnvelope> m_envelope;
    bool m_isTight = false;
};

struct FilePair : Relation {
    std::size_t large;
    std::size_t small;
};

/// Those that have anything to do with one another. `files` start with the largest, and so do the pairs.
std::vector<FilePair> pairsAmong(const std::vector<LooseFile>& files, const Job& job)
{
    std::vector<FilePair> pairs;
    for (std::size_t large = 0; large < files.size(); ++large) {
        FileJudge judge(files[large], job);
        for (std::size_t small = large + 1; small < files.size(); ++small) {
            job.throwIfStopped();
            if (const Relation relation = judge.relationTo(files[small]);
                relation.kind != Relation::Kind::Unrelated || relation.change) {
                pairs.push_back({relation, large, small});
            }
        }
    }
    std::ranges::stable_sort(pairs, {}, &FilePair::small);
    return pairs;
}

/// For each file, the first of those with which it makes one ground.
std::vector<std::size_t> leadsOf(std::size_t count, const std::vector<FilePair>& pairs)
{
    std::vector<std::size_t> leads(count);
    std::iota(leads.begin(), leads.end(), 0);
    const auto leadsIn = [&](const FilePair& pair) {
        return std::minmax({leads[pair.large], leads[pair.small]});
    };
    for (const FilePair& pair : pairs) {
        const auto forbids = [&](const FilePair& other) {
            return other.kind == Relation::Kind::Rivals && leadsIn(other) == leadsIn(pair);
        };
        const auto [kept, joined] = leadsIn(pair);
        if (pair.kind == Relation::Kind::OneGround && kept != joined &&
            std::ranges::none_of(pairs, forbids)) {
            std::ranges::replace(leads, joined, kept);
        }
    }
    return leads;
}

} // namespace

void joinFiles(std::vector<GroundShapes>& files, QStringList& warnings, const Job& job)
{
    std::ranges::stable_sort(files, std::greater(),
                             [](const GroundShapes& each) { return areaOf(each.shapes.box()); });
    std::vector<LooseFile> loose;
    for (GroundShapes& file : files) {
        if (file.shapes.mesh.faces.empty()) {
            loose.push_back({&file});
        }
    }
    const std::vector<FilePair> pairs = pairsAmong(loose, job);
    const std::vector<std::size_t> leads = leadsOf(loose.size(), pairs);
    for (const FilePair& pair : pairs) {
        if (pair.change) {
            warnings.append(
                fill(leads[pair.large] == leads[pair.small]
                         ? tr("%1 and %2 differ in height near %3, and were triangulated together. If one is "
                              "out of date, leave it out.")
                         : tr("%1 and %2 differ in height near %3, and were not joined. Where they overlap, "
                              "the one that covers less counts. If that is the older, leave it out."),
                     fileName(loose[pair.large].file->path), fileName(loose[pair.small].file->path),
                     pair.change->place()));
        }
    }
    for (std::size_t file = 0; file < loose.size(); ++file) {
        if (GroundShapes& lead = *loose[leads[file]].file; leads[file] != file) {
            lead.shapes.add(std::exchange(loose[file].file->shapes, {}));
            requireWithinLimits(lead.path, lead.shapes);
        }
    }
    std::erase_if(files, [](const GroundShapes& each) { return each.shapes.isEmpty(); });
}

} // namespace rigroute
