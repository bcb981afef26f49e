#include "Look.h"
#include "MainWindow.h"
#include "Unattended.h"

#include <QApplication>
#include <QCommandLineParser>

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

int print(const QStringList& projects, const PaperOrder& order)
{
    try {
        if (projects.size() != 1) {
            throw InputError(tr("Name one project: rigroute PROJECT --report FILE.pdf."));
        }
        for (const QString& warning : printProject(projects.first(), order)) {
            say(fill(tr("Warning: %1"), warning));
        }
        return 0;
    } catch (const std::exception& error) {
        say(fill(tr("Error: %1"), error.what()));
        return dynamic_cast<const InputError*>(&error) ? badInput : failed;
    }
}

int showWindow(const QStringList& files)
{
    MainWindow window;
    window.show();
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
        return QByteArrayList{"--report", "--map", "--front", "--schedule", "--help", "-h", "--version", "-v"}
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
                       {"schedule", tr("Likewise its Gantt chart."), "FILE.png"}});
    if (!parser.parse(QApplication::arguments())) {
        say(fill(tr("Error: %1 See rigroute --help."), parser.errorText()));
        return badInput;
    }
    parser.process(application);

    applyLook();
    return parser.optionNames().isEmpty()
               ? showWindow(parser.positionalArguments())
               : print(parser.positionalArguments(), {parser.value("report"), parser.value("map"),
                                                      parser.value("front"), parser.value("schedule")});
}
