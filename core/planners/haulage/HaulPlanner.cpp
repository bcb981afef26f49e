#include "planners/haulage/HaulPlanner.h"

#include "base/Names.h"
#include "files/Fingerprint.h"
#include "pareto/Metrics.h"
#include "planners/haulage/MineChecks.h"
#include "planners/haulage/MineTables.h"

#include <ranges>

namespace rigroute::haulage {
namespace {

using Scores = std::vector<Score>;

double rounded(double value, int decimals)
{
    return std::round(value * std::pow(10, decimals)) / std::pow(10, decimals);
}

/// From 0 for the best in each objective to 1 for the worst.
std::vector<Scores> scaledAlike(std::vector<Scores> fronts)
{
    for (std::size_t objective = 0; objective < 3; ++objective) {
        double low = std::numeric_limits<double>::infinity();
        double high = 0;
        for (const Score& score : fronts | std::views::join) {
            low = std::min(low, score[objective]);
            high = std::max(high, score[objective]);
        }
        for (Score& score : fronts | std::views::join) {
            score[objective] = high > low ? (score[objective] - low) / (high - low) : 0;
        }
    }
    return fronts;
}

Sheet faceSheet(const NamedMine& named, const Dispatch& dispatch, const Evaluation& evaluation)
{
    Sheet sheet{tr("Faces"), {tr("Face"), tr("Material"), tr("Shovel"), tr("Trips"), tr("t/h")}};
    for (int face = 0; face < named.mine.faceCount(); ++face) {
        if (evaluation.tonnes[face] > 0) {
            sheet.rows.append({named.faces[face], named.mine.faces[face].isOre ? tr("ore") : tr("waste"),
                               named.shovels[dispatch.shovelAt[face]],
                               std::reduce(dispatch.trips[face].begin(), dispatch.trips[face].end()),
                               evaluation.tonnes[face]});
        }
    }
    return sheet;
}

Sheet blendSheet(const NamedMine& named, const Evaluation& evaluation)
{
    Sheet sheet{tr("Blend"), {tr("Item"), tr("Min"), tr("Goal"), tr("Max"), tr("Planned")}};
    const auto add = [&](const QString& name, const Target& target, double planned) {
        sheet.rows.append({name, target.least, target.goal,
                           target.most < noMineLimit ? QVariant(target.most) : QVariant(),
                           QString::number(planned, 'g', 5).toDouble()});
    };
    add(tr("Ore, t/h"), named.mine.ore, evaluation.ore);
    add(tr("Waste, t/h"), named.mine.waste, evaluation.waste);
    for (int grade = 0; grade < named.mine.gradeCount(); ++grade) {
        add(named.grades[grade], named.mine.grades[grade], evaluation.blend[grade]);
    }
    return sheet;
}

Sheet truckSheet(const NamedMine& named, const Dispatch& dispatch, const Evaluation& evaluation)
{
    Sheet sheet{tr("Trucks"), {tr("Truck"), tr("Trips"), tr("t/h"), tr("Used, %")}};
    for (int truck = 0; truck < named.mine.truckCount(); ++truck) {
        QStringList trips;
        double tonnes = 0;
        for (int face = 0; face < named.mine.faceCount(); ++face) {
            const int count = dispatch.trips[face][truck];
            if (count > 0) {
                trips.append(fill(tr("%1 × %2"), count, named.faces[face]));
            }
            tonnes += count * named.mine.trucks[truck].payload;
        }
        if (!trips.isEmpty()) {
            sheet.rows.append(
                {named.trucks[truck], trips.join(", "), tonnes,
                 rounded(100.0 * static_cast<double>(evaluation.times[truck]) / ticksPerHour, 1)});
        }
    }
    return sheet;
}

} // namespace

HaulPlanner::HaulPlanner(const HaulProject& project)
    : m_named(readMine(project.tables, m_warnings)),
      m_algorithm(project.algorithm),
      m_seed(project.seed),
      m_seconds(project.seconds)
{
    m_warnings += checkMine(m_named);
    Fingerprint print;
    for (const auto& [which, cells] : tablesOf(m_named)) {
        for (const QStringList& row : cells) {
            print.add(row.join('\t').toUtf8());
        }
    }
    project.addLaterSettings(print, Stage::Plans);
    m_key = print.bytes();
}

HaulFront HaulPlanner::search(const Job& job, const Listener& listener) const
{
    const haulage::Listener show = [&](const Front& front) {
        if (!front.isEmpty()) {
            listener(std::make_shared<HaulFront>(HaulFront{m_key, m_named, front}));
        }
    };
    Outcome outcome =
        haulage::search(m_named.mine, m_algorithm, m_seed, m_seconds, job, listener ? show : nullptr);
    if (outcome.front.isEmpty()) {
        job.throwIfStopped();
        throw conflictIn(outcome.leastInfeasible, m_named);
    }
    return {m_key, m_named, std::move(outcome.front)};
}

Sheet HaulPlanner::compareAlgorithms(const Job& job) const
{
    constexpr double usualSeconds = 5;
    const QStringList& names = namesOf<Algorithm>;
    const auto count = static_cast<int>(names.size());
    std::vector<Scores> fronts;
    Sheet sheet{"algorithms", {"algorithm", "plans", "best_sum", "hypervolume", "spacing"}};
    for (int index = 0; index < count; ++index) {
        fronts.push_back(haulage::search(m_named.mine, static_cast<Algorithm>(index), m_seed,
                                         m_seconds.value_or(usualSeconds),
                                         job.part(1.0 * index / count, (index + 1.0) / count))
                             .front.points());
        job.throwIfStopped();
        sheet.headers.append("covers_" + names[index]);
    }
    const std::vector<Scores> scaled = scaledAlike(fronts);
    for (int index = 0; index < count; ++index) {
        const Scores& own = fronts[index];
        sheet.rows.append({names[index], static_cast<int>(own.size()),
                           own.empty() ? QVariant() : rounded(sumOf(std::ranges::min(own, {}, sumOf)), 3),
                           rounded(hypervolume(scaled[index], {1.1, 1.1, 1.1}), 3),
                           rounded(spacing(scaled[index]), 3)});
        for (const Scores& other : fronts) {
            sheet.rows.last().append(rounded(coverage(own, other), 2));
        }
    }
    return sheet;
}

int requireChosen(const HaulFront& found, const Choice& choice)
{
    if (const std::optional<int> chosen = found.ranked(choice).chosen) {
        return *chosen;
    }
    Score least = found.front.points().front();
    for (const Score& score : found.front.points()) {
        std::ranges::transform(least, score, least.begin(), std::ranges::min);
    }
    throw InputError(
        fill(tr("No plan is within all the limits on the choice. Taken one at a time, the least are a "
                "production deviation of %1, a grade deviation of %2, and %3 trucks. Raise a limit "
                "(--max-production-dev, --max-quality-dev, --max-trucks)."),
             least[byProduction], least[byQuality], least[byTrucks]));
}

std::vector<Sheet> dispatchSheets(const HaulFront& found, int plan)
{
    const Dispatch& dispatch = found.front.entries().at(plan).solution;
    const Evaluation evaluation = Evaluation::of(dispatch, found.named.mine);
    return {faceSheet(found.named, dispatch, evaluation), blendSheet(found.named, evaluation),
            truckSheet(found.named, dispatch, evaluation)};
}

ExportSet exportOf(const HaulFront& found, int plan)
{
    std::vector<Sheet> sheets = dispatchSheets(found, plan);
    Sheet& front =
        sheets.emplace_back(Sheet{"Front", {"plan", "production_dev", "quality_dev", "trucks", "chosen"}});
    for (int index = 0; const auto& [production, quality, trucks] : found.front.points()) {
        front.rows.append({index + 1, production, quality, trucks, index == plan ? 1 : 0});
        ++index;
    }
    ExportSet files;
    files.addWorkbook("dispatch.xlsx", sheets);
    return files;
}

} // namespace rigroute::haulage
