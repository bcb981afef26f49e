#include "files/Files.h"
#include "planners/PlannerList.h"
#include "scene/OpenGlCheck.h"
#include "widgets/Appearance.h"
#include "window/MainWindow.h"
#include "window/Placement.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QTimer>

#include <clocale>
#include <cstdio>

namespace rigroute {
namespace {

constexpr int failed = 1;
constexpr int badInput = 2;

void say(const QString& line)
{
    std::fputs(qUtf8Printable(line + '\n'), stderr);
}

int print(const QStringList& projects, const ReportPaths& reports)
{
    try {
        if (projects.size() != 1) {
            throw InputError(tr("Name one project: rigroute PROJECT --report FILE.pdf."));
        }
        for (const QString& output : {reports.report, reports.map, reports.front, reports.schedule}) {
            requireApart(output, projects);
        }
        const ProjectFile file = ProjectFile::load(projects.first());
        const PlannerEntry& planner = plannerOf(*file.project);
        if (!planner.print) {
            throw InputError(
                fill(tr("%1 has no report or pictures. Export this project with rigroute-cli (--out)."),
                     fileName(projects.first())));
        }
        for (const QString& warning :
             planner.print(file, QFileInfo(projects.first()).absoluteFilePath(), reports)) {
            say(fill(tr("Warning: %1"), warning));
        }
        return 0;
    } catch (const std::exception& error) {
        say(fill(tr("Error: %1"), error.what()));
        return dynamic_cast<const InputError*>(&error) ? badInput : failed;
    }
}

int reportOpenGl()
{
    try {
        checkOpenGl();
        say(tr("OpenGL works."));
        return 0;
    } catch (const std::exception& error) {
        say(fill(tr("Error: %1"), error.what()));
        return failed;
    }
}

int showWindow(const QStringList& files)
{
    MainWindow window;
    showFitted(window);
    QTimer::singleShot(0, &window, [&] {
        window.projectActions().offerRecovery();
        if (!files.isEmpty() && !window.document().isModified()) {
            window.openFiles(files);
        }
    });
    return QApplication::exec();
}

/// Qt must be told before it starts, and so before it can parse the arguments.
bool needsNoDisplay(std::span<char*> arguments)
{
    return std::ranges::any_of(arguments, [](QByteArray argument) {
        argument = argument.split('=').first();
        return QByteArrayList{"--report", "--map", "--front",   "--schedule", "--check-opengl",
                              "--help",   "-h",    "--version", "-v"}
            .contains(argument);
    });
}

} // namespace
} // namespace rigroute

int main(int argc, char** argv)
{
    using namespace rigroute;
#ifdef Q_OS_LINUX
    if (needsNoDisplay({argv, static_cast<std::size_t>(argc)})) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // That platform remarks on each thing that it cannot do without a window.
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    }
#endif
    const QApplication application(argc, argv);
    // Qt has just taken on the machine's locale, in which C libraries may read and write decimal commas.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName("RigRoute");
    QApplication::setApplicationName("RigRoute");
    QApplication::setApplicationVersion(RIGROUTE_VERSION);
    QApplication::setDesktopFileName(RIGROUTE_APP_ID);

    QCommandLineParser parser;
    parser.setApplicationDescription(tr("RigRoute plans roads and routes for drill rigs."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("project", tr("A *.rigroute file, or a DEM and a collar table."),
                                 "[project]");
    parser.addOptions({{"report", tr("Write the project's report, with no window."), "FILE.pdf"},
                       {"map", tr("Likewise its map."), "FILE.png"},
                       {"front", tr("Likewise its front."), "FILE.png"},
                       {"schedule", tr("Likewise its Gantt chart."), "FILE.png"},
                       {openGlCheckFlag, tr("Say whether such a report can have its 3D picture.")}});
    if (!parser.parse(QApplication::arguments())) {
        say(fill(tr("Error: %1 See rigroute --help."), parser.errorText()));
        return badInput;
    }
    parser.process(application);

    if (parser.isSet(openGlCheckFlag)) {
        return reportOpenGl();
    }
    applyTheme();
    return parser.optionNames().isEmpty()
               ? showWindow(parser.positionalArguments())
               : print(parser.positionalArguments(), {parser.value("report"), parser.value("map"),
                                                      parser.value("front"), parser.value("schedule")});
}
