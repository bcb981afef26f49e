#include "cli/Command.h"

#include "base/Collect.h"
#include "base/Messages.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace rigroute {
namespace {

constexpr int done = 0;
constexpr int failed = 1;
constexpr int badInput = 2;

struct Listing {
    const char* name;
    const char* help;
    std::unique_ptr<Command> (*make)();
    const char* kind = ""; ///< Of the projects that it plans.
};

constexpr std::array listings{
    Listing{"plan", "Plan a drill campaign: roads, the front of best plans, a choice and its export",
            planCommand, "drilling"},
    Listing{"sizes", "Plan with each number of rigs, and compare finish dates and costs", sizesCommand},
    Listing{"holes", "Show how a collar table is read", holesCommand},
    Listing{"matrix", "Write the road lengths between all rows of a collar table", matrixCommand},
    Listing{"terrain", "Grid surfaces, contours or points into a GeoTIFF", terrainCommand},
    Listing{"rank", "Rank the rows of a table of costs by TOPSIS", rankCommand},
    Listing{"study", "Compare NSGA-II's 20 pairs of crossover and mutation", studyCommand},
    Listing{"tour", "Find the shortest closed tour of a table of points, or of a TSPLIB file", tourCommand,
            "tour"},
    Listing{"rounds", "Plan crews' repeated visits to sites, day by day", roundsCommand, "rounds"},
    Listing{"haul", "Plan a shift's shovels and truck trips for tonnage and grade", haulCommand, "haulage"},
    Listing{"clusters", "Generate clustered points, to try the methods of a tour on", clustersCommand},
};

} // namespace

void Flags::text(const char* name, const QString& valueName, const QString& help, Take take)
{
    const auto pass = [take = std::move(take)](const std::string& value) {
        take(QString::fromStdString(value));
    };
    m_app.add_option_function<std::string>(name, pass, help.toStdString())
        ->type_name(valueName.toStdString())
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast)
        ->group(m_group);
}

void Flags::texts(const char* name, const QString& valueName, const QString& help,
                  std::function<void(const QStringList&)> take)
{
    const auto pass = [take = std::move(take)](const std::vector<std::string>& values) {
        const auto list = collect<QStringList>(values, &QString::fromStdString);
        take(list);
    };
    m_app.add_option_function<std::vector<std::string>>(name, pass, help.toStdString())
        ->type_name(valueName.toStdString())
        ->group(m_group);
}

void Flags::toggle(const char* name, const QString& help, std::function<void()> take)
{
    m_app.add_flag_callback(name, std::move(take), help.toStdString())->group(m_group);
}

double numberFrom(const QString& text, const QString& flag)
{
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(number)) {
        throw InputError(
            fill(tr("%1 takes a number with a decimal point, such as 12.5, not \"%2\"."), flag, text));
    }
    return number;
}

int wholeFrom(const QString& text, const QString& flag)
{
    bool isWhole = false;
    const int number = text.toInt(&isWhole);
    if (!isWhole || number < 0) {
        throw InputError(fill(tr("%1 takes a whole number that is not negative, not \"%2\"."), flag, text));
    }
    return number;
}

std::vector<double> weightsFrom(const QString& text)
{
    std::vector<double> weights;
    for (const QString& part : text.split(',')) {
        weights.push_back(numberFrom(part, "--weights"));
    }
    if (std::ranges::min(weights) < 0 || std::ranges::max(weights) == 0) {
        throw InputError(fill(
            tr("--weights takes numbers that are not negative and not all 0, such as 0.15,0.85; not \"%1\"."),
            text));
    }
    return weights;
}

QString choiceFrom(const QString& text, const QStringList& names, const QString& flag)
{
    if (!names.contains(text.toLower())) {
        throw InputError(fill(tr("%1 takes %2, not \"%3\"."), flag, names.join(", "), text));
    }
    return text.toLower();
}

QString commandFor(const QString& kind)
{
    return std::ranges::find_if(listings, [&](const Listing& listing) { return kind == listing.kind; })->name;
}

int runCommandLine(const QStringList& arguments)
{

    CLI::App app("RigRoute plans roads and routes for drill rigs.", "rigroute-cli");
    app.set_version_flag("--version", "RigRoute " RIGROUTE_VERSION);
    app.require_subcommand(1);
    app.get_formatter()->column_width(38);
    bool asJson = false;
    std::map<std::string, std::unique_ptr<Command>> commands;
    for (const Listing& listing : listings) {
        Flags flags(*app.add_subcommand(listing.name, listing.help));
        flags.toggle("--json", "Print one JSON object instead of a table", [&] { asJson = true; });
        (commands[listing.name] = listing.make())->declare(flags);
    }
    try {
        std::vector<std::string> reversed;
        std::transform(arguments.rbegin(), arguments.rend() - 1, std::back_inserter(reversed),
                       [](const QString& text) { return text.toStdString(); });
        app.parse(reversed);
        commands.at(app.get_subcommands().front()->get_name())->run().print(asJson);
        return done;
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? done : badInput;
    } catch (const InputError& error) {
        printError(error.what());
        return badInput;
    } catch (const std::bad_alloc&) {
        printError(tr("There is not enough memory. Use larger cells (--cell) or fewer threads (--threads)."));
    } catch (const std::exception& error) {
        printError(error.what());
    }
    return failed;
}

} // namespace rigroute
