#include "planners/drilling/report/PdfReport.h"

#include "base/Collect.h"
#include "files/Files.h"
#include "planners/drilling/BoundNote.h"
#include "planners/drilling/choice/FrontAxes.h"
#include "planners/drilling/choice/PlanPanel.h"
#include "planners/drilling/document/AllowanceTexts.h"
#include "planners/drilling/document/EarthworkTables.h"
#include "planners/drilling/export/PlanExport.h"
#include "planners/drilling/report/LimitSections.h"
#include "planners/drilling/report/Pictures.h"
#include "planners/drilling/schedule/Replanning.h"
#include "planners/drilling/schedule/SteepPieces.h"
#include "report/Pages.h"
#include "widgets/Appearance.h"

#include <QBuffer>
#include <QFileInfo>

namespace rigroute::drilling {
namespace {

class Reporter {
public:
    Reporter(const ReportedPlan& reported, QIODevice& device, const QString& name, const Job& job)
        : m_reported(reported),
          m_project(reported.project),
          m_plan(*reported.plan),
          m_result(*m_plan.result),
          m_evaluator(m_project, m_plan.result),
          m_coordinates(coordinatesOf(m_project, m_result)),
          m_units(m_project.units),
          m_name(name),
          m_pages(device, name,
                  fill(tr("%1  ·  RigRoute, %2  ·  Check the roads on the ground before you build them."),
                       name, dayText(QDate::currentDate())),
                  job)
    {
    }

    void write(const Job& job)
    {
        // Most of the time goes into the maps: one for each rig, and up to two more.
        const auto reportMaps = [&](int done) {
            job.report(done / (3.0 + static_cast<double>(m_plan.rigs.size())));
        };
        writeSummary();
        reportMaps(1);
        m_pages.newPage();
        writeView();
        writeChoice();
        writeDelays(m_pages, m_plan);
        writeForecast(m_pages, m_reported, m_evaluator);
        writeWhatFits(m_pages, m_reported);
        writeCostsAndArea();
        if (m_result.design()) {
            writePlacesToCheck();
        } else {
            writeSteepPieces();
        }
        writeAssumptions();
        for (int rig = 0; rig < std::ssize(m_plan.rigs); ++rig) {
            reportMaps(2 + rig);
            // The summary says which rigs stay home.
            if (!m_plan.legsOf(rig).empty()) {
                m_pages.newPage();
                writeRig(rig);
            }
        }
        for (int dozer = 0; dozer < std::ssize(m_plan.figures.dozers); ++dozer) {
            m_pages.newPage();
            writeDozer(m_pages, m_plan, dozer, m_units);
        }
    }

private:
    bool hasHeights() const { return m_result.ground == GroundKind::Terrain; }
    QString grade(Grade value) const { return gradeText(value, m_project.gradeUnit); }

    void addMap(double height, int rig)
    {
        if (m_result.ground != GroundKind::MatrixWithoutPlaces) {
            m_pages.picture(height, [this, scene = withPlan(m_reported.ground, m_plan, rig)](
                                        QPainter& painter, QSizeF size) {
                paintWholeMap(painter, scene, m_coordinates, size);
            });
        }
    }

    void writeSummary()
    {
        double metres = 0;
        for (const RigFigures& rig : m_plan.figures.rigs) {
            metres += rig.drilled;
        }
        const int used = m_plan.figures.rigsUsed();
        const QString fleet = countOf(std::ssize(m_plan.rigs), tr("rig"), tr("rigs"));
        QStringList machines{used < std::ssize(m_plan.rigs) ? fill(tr("%1 of the %2"), used, fleet) : fleet};
        if (m_plan.dozers() > 0) {
            machines.append(countOf(m_plan.dozers(), tr("dozer"), tr("dozers")));
        }
        m_pages.title(fill(tr("Drill plan: %1"), m_name));
        m_pages.paragraph(fill(tr("%1 and %2 to drill with %3, from %4. Map coordinates: %5."),
                               countOf(std::ssize(m_result.holes()), tr("hole"), tr("holes")),
                               m_units.depth(metres), listOf(machines), dayText(m_plan.calendar.start),
                               m_coordinates.name()));
        if (m_reported.isStale) {
            m_pages.paragraph(tr("This plan is out of date: an input has changed since it was found."),
                              troubleColour);
        } else if (m_project.earlier) {
            m_pages.paragraph(
                PlanChanges::since(*m_project.earlier, m_evaluator, m_plan.plan().solution).summary());
        }
        if (m_plan.index == m_result.front.size() && !m_result.brokenRules.isEmpty()) {
            m_pages.paragraph(fill(tr("This plan was edited by hand, and breaks rules. %1"),
                                   m_result.brokenRules.mid(0, 5).join(' ')),
                              troubleColour);
        }
        if (const qint64 count = std::ssize(leftOutOf(m_result)); count > 0) {
            m_pages.paragraph(fill(tr("Left out to fit the limits, and grey on the map: %1."),
                                   countOf(count, tr("hole"), tr("holes"))));
        }
        if (!m_plan.missedDates.isEmpty()) {
            m_pages.paragraph(tr("This plan misses dates. They are listed under the schedule."),
                              troubleColour);
        }
        m_pages.figures(headlineNames(), headlineValues(m_plan.figures, m_project));
        addMap(std::max(420.0, m_pages.room() - 16.0 * static_cast<double>(m_plan.rigs.size()) - 46),
               MapScene::noRoute);
        m_pages.table(rigHeaders(m_units), rigRows(m_plan, m_units));
    }

    void writeView()
    {
        if (const QImage view = m_reported.view ? m_reported.view() : QImage(); !view.isNull()) {
            m_pages.heading(tr("The plan in 3D"));
            m_pages.picture(view);
        }
    }

    void writeChoice()
    {
        const FrontAxes scale(m_project, m_result.balance);
        const std::vector<double> weights = m_project.choice.fullPreference().weights;
        const double sum = std::max(1e-12, weights[byDistance] + weights[byImbalance]);
        QStringList weighed{
            fill("%1 %2%", scale.name(byDistance).toLower(), std::round(100 * weights[byDistance] / sum)),
            fill("%1 %2%", scale.name(byImbalance).toLower(), std::round(100 * weights[byImbalance] / sum))};
        for (const auto& [criterion, weight] : m_project.choice.criteria) {
            weighed.append(
                fill("%1 %2%", criterionNamed(criterion).noun.toLower(), std::round(100 * weight)));
        }
        QString how = m_project.choice.picked ? tr("picked by hand")
                                              : fill(tr("chosen by the weights %1"), listOf(weighed));
        if (m_plan.index == m_result.front.size()) {
            how = tr("edited by hand");
        }
        m_pages.heading(tr("The choice"));
        m_pages.paragraph(fill(tr("Each of the %1 points is a plan that no other beats in both figures. The "
                                  "orange one is this plan, %2."),
                               m_result.front.size(), how));
        if (const QString bound =
                boundNote(m_result, [this](double metres) { return m_units.length(metres); });
            !bound.isEmpty()) {
            m_pages.paragraph(bound);
        }
        m_pages.picture(m_reported.front());
        const QImage gantt = m_reported.gantt();
        m_pages.heading(tr("Schedule"), gantt.deviceIndependentSize().height());
        m_pages.picture(gantt);
    }

    void writeCostsAndArea()
    {
        m_pages.heading(tr("Costs"), 120);
        m_pages.table(costHeaders(), costRows(m_plan, m_project));
        m_pages.heading(tr("Earthworks and disturbed area"), 120);
        m_pages.table(earthworkHeaders(), earthworkRows(m_evaluator, m_plan.plan().solution, m_units));
        const Formation& formation = m_evaluator.formation();
        m_pages.paragraph(fill(tr("Roads are %1 wide and pads %2 square, with batters of %3 to 1 in cut and "
                                  "%4 to 1 in fill."),
                               m_units.depth(formation.roadWidth, 1), m_units.depth(formation.padSize),
                               formation.cutBatter, formation.fillBatter) +
                          ' ' + forWindow(earthworkNote(m_evaluator, m_plan.figures)));
    }

    void writePlacesToCheck()
    {
        const std::vector<DesignNote> notes = placesToCheck(m_result, m_project);
        constexpr double mapHeight = 560;
        m_pages.heading(tr("Places to check"), mapHeight);
        MapScene scene = withPlan(m_reported.ground, m_plan);
        scene.layers.set(MapLayer::RouteColours, false);
        scene.layers.set(MapLayer::Roads, false);
        for (MapScene::Hole& hole : scene.holes) {
            hole.route = MapScene::noRoute;
        }
        m_pages.picture(mapHeight, [&](QPainter& painter, QSizeF size) {
            paintWholeMap(painter, scene, m_coordinates, size);
        });
        if (m_result.design()->breaches.empty()) {
            m_pages.paragraph(fill(tr("No road is steeper than %1, and no bend is tighter than %2."),
                                   grade(m_result.design()->rules.maxGrade),
                                   m_units.depth(m_result.design()->rules.minRadius)));
        }
        for (const QString& warning : designWarnings(m_result, *m_reported.inputs, m_project.units)) {
            m_pages.paragraph(forWindow(warning), troubleColour);
        }
        const auto rowOf = [this](const DesignNote& note) {
            return QStringList{note.nearest, note.what} + m_coordinates.cells(note.at);
        };
        m_pages.table(QStringList{tr("Near"), tr("What")} + m_coordinates.headers(),
                      collect<QList<QStringList>>(notes, rowOf), 2);
    }

    void writeSteepPieces()
    {
        if (!hasHeights()) {
            return;
        }
        constexpr std::size_t mostRows = 15;
        const std::vector<SteepPiece> pieces = steepPiecesOf(m_evaluator, m_plan.plan().solution);
        m_pages.heading(tr("Steep pieces"),
                        50 + 16.0 * static_cast<double>(std::min(pieces.size(), mostRows)));
        m_pages.paragraph(
            pieces.empty()
                ? fill(tr("No new road is steeper than the limit of %1."), grade(m_result.maxGrade))
                : fill(tr("%1 of new road, in %2, is steeper than the limit of %3. Those that climb most "
                          "beyond it:"),
                       m_units.length(m_plan.figures.works.steepLength),
                       countOf(std::ssize(pieces), tr("piece"), tr("pieces")), grade(m_result.maxGrade)));
        QList<QStringList> rows;
        for (const SteepPiece& piece : std::span(pieces).first(std::min(pieces.size(), mostRows))) {
            rows.append(
                QStringList{m_result.sites[piece.visit.from].id, m_result.sites[piece.visit.site].id} +
                m_coordinates.cells(piece.at) +
                QStringList{figure(m_units.inShort(piece.length)), grade(piece.steepest),
                            figure(m_units.inShort(piece.excess), 1)});
        }
        m_pages.table(QStringList{tr("From"), tr("To")} + m_coordinates.headers() +
                          QStringList{m_units.shortLabel(tr("Length")), tr("Steepest"),
                                      m_units.shortLabel(tr("Height over the limit"))},
                      rows, 2);
    }

    void writeAssumptions()
    {
        const Calendar& calendar = m_plan.calendar;
        auto rest = collect<QStringList>(calendar.restDays, [](int day) { return QLocale().dayName(day); });
        std::ranges::transform(calendar.holidays, std::back_inserter(rest), &dayText);
        const auto files = collect<QStringList>(m_project.inputFiles(), &fileName);
        const Inputs& inputs = *m_reported.inputs;

        m_pages.heading(tr("Assumptions"));
        m_pages.paragraph(fill(tr("Inputs: %1."), listOf(files, 12)) +
                          (inputs.dem ? ' ' + describeTerrain(inputs) : QString()));
        const QString building =
            m_plan.dozers() > 0
                ? fill(tr("A dozer cuts %1 an hour, and builds at most %2 of road in that time."),
                       m_units.volume(m_project.dozers.rate), m_units.depth(m_project.dozers.metresPerHour))
                : tr("The time to build them is not in the schedule.");
        if (m_result.design()) {
            m_pages.paragraph(tr("The roads and pads are designed as one network.") + ' ' + building);
        } else if (hasHeights()) {
            m_pages.paragraph(fill(m_result.layout == RoadLayout::Shared
                                       ? tr("The roads are one shared network, with a grade limit of %1.")
                                       : tr("Each leg has a direct road, with a grade limit of %1."),
                                   grade(m_result.maxGrade)) +
                              ' ' + tr("They are centre lines on the DEM, without cut and fill.") + ' ' +
                              building);
        } else {
            m_pages.paragraph(
                m_result.ground == GroundKind::StraightLines
                    ? tr("There is no DEM, so roads are level straight lines.")
                    : tr("Distances come from a matrix, and roads are drawn as straight lines."));
        }
        m_pages.paragraph(
            fill(tr("%1 of %2 hours a day, %3."), countOf(calendar.shiftsPerDay, tr("shift"), tr("shifts")),
                 calendar.shiftHours,
                 rest.isEmpty() ? tr("every day") : fill(tr("but not on %1"), listOf(rest, 12))));
        if (!m_plan.assumptions.isEmpty()) {
            m_pages.paragraph(fill(tr("Not given, and so assumed: %1."), listOf(m_plan.assumptions, 20)));
        }
        for (const QString& warning : m_result.remarks + m_result.warnings.mid(0, 12)) {
            m_pages.paragraph(fill(tr("Warning: %1"), forWindow(warning).left(600)));
        }
    }

    void writeRig(int index)
    {
        const Rig& rig = m_plan.rigs[index];
        m_pages.title(rig.type.isEmpty() ? rig.name : fill("%1 (%2)", rig.name, rig.type));
        m_pages.figures(rigHeaders(m_units).sliced(1), rigRows(m_plan, m_units)[index].sliced(1));
        addMap(std::clamp(m_pages.room() - 200 - 16.0 * static_cast<double>(m_plan.legsOf(index).size()),
                          360.0, 540.0),
               index);
        if (hasHeights()) {
            m_pages.picture(m_reported.profiles[index]());
        }
        // With dozers, their own pages say when a road is built.
        const bool showsWaiting = m_plan.dozers() > 0 || m_plan.figures.rigs[index].waiting > 0;
        QList<QStringList> rows;
        for (const PlanView::Leg& leg : m_plan.legsOf(index)) {
            const QString waits = leg.visit.waiting() >= 0.05 ? figure(leg.visit.waiting(), 1) : QString();
            const QString roadDue = leg.newRoad >= 1 ? dayText(leg.leaves.date()) : QString();
            const Site& site = m_plan.siteOf(leg);
            rows.append(
                QStringList{leg.visit.isHole ? fill("%1  %2", leg.visit.sequence, site.id)
                                             : fill(tr("Back to %1"), site.id)} +
                m_coordinates.cells(leg.road.points.back().at) +
                QStringList{
                    leg.visit.isHole ? figure(m_units.inShort(toMetres(site.depth))) : QString(),
                    figure(m_units.inShort(toMetres((*m_result.distances)(leg.visit.from, leg.visit.site)))),
                    showsWaiting ? waits : roadDue, timeText(leg.starts),
                    leg.visit.isHole ? timeText(leg.ends) : QString()});
        }
        m_pages.table(QStringList{tr("Hole")} + m_coordinates.headers() +
                          QStringList{m_units.shortLabel(tr("Depth")), m_units.shortLabel(tr("Drive")),
                                      showsWaiting ? tr("Waits, h") : tr("Road due"),
                                      showsWaiting ? tr("Starts") : tr("Arrives"), tr("Drilled by")},
                      rows);
    }

    const ReportedPlan& m_reported;
    const DrillProject& m_project;
    const PlanView& m_plan;
    const Result& m_result;
    PlanEvaluator m_evaluator;
    MapCoordinates m_coordinates;
    Units m_units;
    QString m_name;
    Pages m_pages;
};

} // namespace

QSize reportViewSize()
{
    return {qRound(Pages::width()), 400};
}

FileWriter reportWriter(DrillDocument& document, PictureSource view)
{
    ReportedPlan reported = ReportedPlan::of(document);
    reported.view = std::move(view);
    return [reported = std::move(reported)](const QString& path, const Job& job) {
        requireApart(path, reported.project.inputFiles() + QStringList{reported.projectPath});
        const QString name =
            QFileInfo(reported.projectPath.isEmpty() ? path : reported.projectPath).completeBaseName();
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        Reporter(reported, buffer, name, job).write(job);
        job.throwIfStopped();
        writeFile(path, buffer.data());
    };
}

} // namespace rigroute::drilling
