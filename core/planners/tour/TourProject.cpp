#include "planners/tour/TourProject.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "inputs/RowRules.h"
#include "planners/tour/TourPlanner.h"
#include "planners/tour/Tsplib.h"
#include "settings/Setting.h"

namespace rigroute::tour {

TourProject::TourProject(const MapProject& source, const Inputs& inputs)
{
    takeHolesOf(source, inputs);
    depot = source.depot;
}

const SettingList& TourProject::settings() const
{
    static const SettingList all = [] {
        SettingList list;
        using enum Stage;
        const auto own = [](auto part) { return member(&TourProject::search, part); };
        list.openDialog(Group::Search);
        list.add("fieldwork.tour_method", own(&Settings::method), NextSearch, "--method", tr("Method"))
            .among({tr("Chained Lin-Kernighan (default)"), tr("Nearest neighbour"), tr("NN*"),
                    tr("Clarke-Wright savings"), tr("GRASP"), tr("GRASP*"), tr("Tabu search"),
                    tr("Exact: branch and cut"), tr("Exact: flow model")});
        FieldProject::describeSettings(list);
        list.openDialog(Group::Search, tr("NN*, GRASP and GRASP*"));
        list.add("fieldwork.runs", own(&Settings::runs), NextSearch, "--runs", tr("Runs"),
                 tr("Of NN*, GRASP and GRASP*, whose best is kept"))
            .within(1, 1e6);
        list.add("fieldwork.greed", own(&Settings::greed), NextSearch, "--greed",
                 tr("GRASP*'s chance of the nearest"))
            .within(0, 1, unit::share, 2);
        list.add("fieldwork.descent", own(&Settings::descends), NextSearch, "--no-descent",
                 tr("Improve GRASP's tours by 2-opt"),
                 tr("Without 2-opt, GRASP's tours stay as they were built"));
        return list;
    }();
    return all;
}

std::optional<MeasuredSites> TourProject::readMeasuredSites() const
{
    // A TSPLIB file names its type within its first few lines.
    constexpr qint64 headerBytes = 8192;
    QFile file(collars.path);
    if (!QFileInfo(file).isFile() || !file.open(QIODevice::ReadOnly) ||
        !Tsplib::isOne(file.read(headerBytes))) {
        return std::nullopt;
    }
    if (!terrain.paths.isEmpty() || !matrixPath.isEmpty()) {
        throw InputError(
            fill(tr("%1 is a TSPLIB file, which has distances of its own. Remove the DEM or the matrix."),
                 fileName(collars.path)));
    }
    const QByteArray bytes = readFile(collars.path, limits::tableBytes);
    const auto instance = std::make_shared<const Tsplib>(Tsplib::parse(bytes, collars.path));
    return MeasuredSites{instance->sites(), Fingerprint().add(bytes).bytes(), [instance](int from, int to) {
                             return 1000 * instance->distance(from - 1, to - 1);
                         }};
}

field::FieldSites TourProject::sites(const Inputs& inputs) const
{
    auto found = field::FieldSites::of(*this, inputs);
    const CollarTable& table = *inputs.collars;
    if (inputs.depotPlace && !inputs.ownDistance) {
        found.all.insert(found.all.begin(), {"START", *inputs.depotPlace});
        found.rows.insert(found.rows.begin(), nullptr);
    } else if (!depot.point) {
        const auto start = std::ranges::find(found.rows, RowRules(*this, table).depot());
        if (start == found.rows.end()) {
            throw InputError(
                fill(tr("%1 has no usable row \"%2\" to start from. Give the id of a row (--start)."),
                     table.table->name(), depot.id));
        }
        std::ranges::rotate(found.all, found.all.begin() + (start - found.rows.begin()));
        std::ranges::rotate(found.rows, start);
    }
    found.readNeeds(table, false);
    if (search.method == Method::ExactFlow && std::ssize(found.all) > mostFlowPoints) {
        throw InputError(fill(
            tr("The flow model takes at most %1 points, and %2 has %3. Use branch and cut (--method exact)."),
            mostFlowPoints, table.table->name(), found.all.size()));
    }
    return found;
}

std::unique_ptr<field::FieldPlanner> TourProject::planner(const Inputs& inputs, const Job& job,
                                                          const Roads* known) const
{
    return std::make_unique<TourPlanner>(*this, inputs, job, known);
}

ExportSet TourProject::exportOf(const field::FieldPlan& found) const
{
    ExportSet files = FieldProject::exportOf(found);
    if (found.isUnitless) {
        files.addBytes("tour.tour", tourFile(found, "tour"));
    }
    return files;
}

QByteArray tourFile(const field::FieldPlan& plan, const QString& name)
{
    std::vector<int> nodes = plan.stopsOf(plan.trips.front());
    for (int& node : nodes) {
        node = plan.isUnitless ? plan.sites[node].id.toInt() : node + 1;
    }
    return tsplibTour(name, nodes, toMetres(plan.length()));
}

} // namespace rigroute::tour
