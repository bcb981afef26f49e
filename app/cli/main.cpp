#include "cli/Command.h"

#include <clocale>
#include <csignal>

#ifdef _WIN32
#include <windows.h>
#endif

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    // Qt has just taken on the machine's locale, in which C libraries may read and write decimal commas.
    std::setlocale(LC_NUMERIC, "C");
#ifdef _WIN32
    // All output is UTF-8, which a console would otherwise read in its own code page.
    SetConsoleOutputCP(CP_UTF8);
#endif
#ifdef SIGXFSZ
    // A quota on file size is then an error to report, like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    return rigroute::runCommandLine(QCoreApplication::arguments());
}
