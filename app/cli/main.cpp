#include "Command.h"

#include <clocale>
#include <csignal>

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    // Qt has just taken on the machine's locale, in which C libraries may read and write decimal commas.
    std::setlocale(LC_NUMERIC, "C");
#ifdef SIGXFSZ
    // A quota on file size is then an error to report, like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    return rigroute::runCommandLine(QCoreApplication::arguments());
}
