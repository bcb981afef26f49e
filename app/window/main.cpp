#include "Look.h"
#include "MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>

#include <clocale>

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    // Qt has just taken on the machine's locale, in which C libraries may read and write decimal commas.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName("RigRoute");
    QApplication::setApplicationName("RigRoute");
    QApplication::setApplicationVersion(RIGROUTE_VERSION);

    QCommandLineParser parser;
    parser.setApplicationDescription(rigroute::tr("RigRoute plans roads and routes for drill rigs."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("project", rigroute::tr("A *.rigroute file, or a DEM and a collar table."),
                                 "[project]");
    parser.process(application);

    rigroute::applyLook();
    rigroute::MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        window.projectActions().offerRecovery();
        if (!parser.positionalArguments().isEmpty() && !window.document().isModified()) {
            window.openFiles(parser.positionalArguments());
        }
    });
    return QApplication::exec();
}
