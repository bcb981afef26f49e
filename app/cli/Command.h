#pragma once

#include "base/Names.h"
#include "cli/Report.h"

namespace CLI { // NOLINT(readability-identifier-naming)
class App;
}

namespace rigroute {

/// The flags of one command. This is all that the commands see of CLI11, which is slow to compile.
class Flags {
public:
    using Take = std::function<void(const QString&)>;

    explicit Flags(CLI::App& app) : m_app(app) {}

    /// The heading under which the next flags are listed.
    void group(const char* heading) { m_group = heading; }

    /// A name without dashes is a positional argument.
    void text(const char* name, const QString& valueName, const QString& help, Take take);
    /// May be given more than once.
    void texts(const char* name, const QString& valueName, const QString& help,
               std::function<void(const QStringList&)> take);
    void toggle(const char* name, const QString& help, std::function<void()> take);

private:
    CLI::App& m_app;
    std::string m_group = "Options";
};

/// These throw InputError, which names the flag.
double numberFrom(const QString& text, const QString& flag);
int wholeFrom(const QString& text, const QString& flag);
std::vector<double> weightsFrom(const QString& text);
/// The one of `names` that the text is, in any case.
QString choiceFrom(const QString& text, const QStringList& names, const QString& flag);

class Command {
public:
    virtual ~Command() = default;
    virtual void declare(Flags& flags) = 0;
    virtual Report run() = 0;
};

std::unique_ptr<Command> planCommand();
std::unique_ptr<Command> holesCommand();
std::unique_ptr<Command> matrixCommand();
std::unique_ptr<Command> terrainCommand();
std::unique_ptr<Command> rankCommand();
std::unique_ptr<Command> studyCommand();
std::unique_ptr<Command> sizesCommand();
std::unique_ptr<Command> tourCommand();
std::unique_ptr<Command> roundsCommand();
std::unique_ptr<Command> clustersCommand();
std::unique_ptr<Command> haulCommand();

/// The name of the command that plans a kind of project.
QString commandFor(const QString& kind);

/// Parses the arguments and runs the command that they name. Returns the exit status.
int runCommandLine(const QStringList& arguments);

} // namespace rigroute
