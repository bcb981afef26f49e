// The flags of site tours, monitoring rounds and shift haulage.

#include "FlagValues.h"
#include "MineFile.h"

namespace rigroute {

void ProjectFlags::declareInput(Flags& flags, const QString& help,
                                const std::function<void(Project&, const QString&)>& apply)
{
    flags.text("file", "FILE", help, [this, apply](const QString& path) {
        if (path.endsWith(".rigroute", Qt::CaseInsensitive)) {
            m_projectPath = path;
        } else {
            m_changes.emplace_back([apply, path](Project& project) { apply(project, path); });
        }
    });
    declareThreads(flags);
    declareOutput(flags);
}

void ProjectFlags::declareGround(Flags& flags)
{
    bind(flags, "--speed", "KMH", "Default: 30", [](Project& p) { return &p.field.speed; });
    bind(flags, "--minutes", "MINUTES", "At each site that has no service_min. Default: 0",
         [](Project& p) { return &p.field.minutes; });
    declareLimits(flags);
    declareCollars(flags, "--sites");
    declareTerrain(flags);
    declareMatrix(flags);
    declareRoads(flags);
    declareExport(flags);
}

void ProjectFlags::declareTour(Flags& flags)
{
    declareInput(flags, "A table of points, a TSPLIB file or a project",
                 [](Project& p, const QString& path) { p.collars.path = path; });
    flags.group("Tour");
    bindSearch(flags, "--method", "NAME", choices<tour::Method>() + ". Default: auto",
               [](Project& p) { return &p.field.tour.method; });
    bindSearch(flags, "--runs", "N", "Of nn-star, grasp and grasp-star. Default: 100",
               [](Project& p) { return &p.field.tour.runs; });
    bindSearch(flags, "--greed", "SHARE", "The p of grasp-star. Default: 0.75",
               [](Project& p) { return &p.field.tour.greed; });
    flags.toggle("--no-descent", "GRASP's constructions alone, without 2-opt", [this] {
        m_asksForSearch = true;
        m_changes.emplace_back([](Project& p) { p.field.tour.descends = false; });
    });
    change(flags, "--start", "X,Y|ID", "Default: the first row",
           [](Project& p, const QString& text) { p.depot = DepotChoice::parse(text); });
    declareGround(flags);
}

void ProjectFlags::declareRounds(Flags& flags)
{
    declareInput(flags, "A project, whose values the flags override",
                 [](Project& p, const QString& path) { p.collars.path = path; });
    flags.group("Rounds");
    bindSearch(flags, "--method", choices<rounds::Method>(), "Default: auto",
               [](Project& p) { return &p.field.method; });
    bind(flags, "--days", "N", "Of the period. Default: 30", [](Project& p) { return &p.field.days; });
    bind(flags, "--day-hours", "H", "Default: 8", [](Project& p) { return &p.field.dayHours; });
    bind(flags, "--visits", "N", "For each site that has no visits. Default: 1",
         [](Project& p) { return &p.field.visits; });
    bind(flags, "--min-gap-days", "N", "For each site that has no min_gap_days. Default: 1",
         [](Project& p) { return &p.field.gap; });
    declareGround(flags);
}

void ProjectFlags::declareHaulage(Flags& flags)
{
    declareInput(flags, "A project, a workbook or an AMPL .dat file",
                 [this](Project& p, const QString& path) {
                     p.haul.tables = readMineFile(m_minePath = path, m_warnings);
                 });
    flags.group("Search and choice");
    bindSearch(flags, "--algorithm", "NAME", choices<haulage::Algorithm>() + ". Default: auto",
               [](Project& p) { return &p.haul.algorithm; });
    declareLimits(flags);
    // A new preference lets go of a plan that was picked by hand.
    const auto preference = [](Project& p) {
        p.haul.choice.picked.reset();
        return &p.haul.choice.preference;
    };
    change(flags, "--weights", "PRODUCTION,GRADE,TRUCKS", "Default: 0.5,0.3,0.2",
           [=](Project& p, const QString& text) { preference(p)->weights = weightsFrom(text); });
    bind(flags, "--normalisation", choices<Normalisation>(), "Default: vector",
         [=](Project& p) { return &preference(p)->normalisation; });
    for (std::size_t objective = 0;
         const char* name : {"--max-production-dev", "--max-quality-dev", "--max-trucks"}) {
        bind(flags, name, "N", "Plans with more are not ranked",
             [preference, own = objective++](Project& p) { return &preference(p)->limits[own]; });
    }
}

} // namespace rigroute
