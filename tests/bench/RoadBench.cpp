// RoadBench PROJECT HOLES...: the seconds from a project's files until its roads are ready, as JSON. First
// with no earlier roads; then for each other table of holes, with the first roads in memory as the window has
// them, and with those that the project stores.

#include "support/Sandbox.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <iostream>

using namespace rigroute;
using namespace rigroute::drilling;

namespace {

double lengthOf(const Roads& roads)
{
    Millimetres sum = 0;
    for (const Link& link : roads.network->links()) {
        sum += link.length;
    }
    return toMetres(sum);
}

QJsonObject timed(const DrillProject& project, const Roads* known, Roads* made = nullptr)
{
    QElapsedTimer clock;
    clock.start();
    const auto seconds = [&] { return static_cast<double>(clock.nsecsElapsed()) / 1e9; };
    const Inputs inputs = Inputs::of(project, {});
    const double reading = seconds();
    const DrillPlanner planner(project, inputs, {}, known);
    const QJsonObject figures{
        {"seconds", seconds()}, {"reading_s", reading}, {"length_m", lengthOf(planner.roads())}};
    if (made) {
        *made = planner.roads();
    }
    return figures;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    DrillProject stored = loadCampaign(arguments.at(1));
    DrillProject bare = stored;
    bare.result.reset();
    Inputs::of(bare, {}); // The first reading also opens the libraries' own files.
    Roads known;
    const QJsonObject first = timed(bare, nullptr, &known);
    QJsonArray changes;
    for (const QString& holes : arguments.mid(2)) {
        bare.collars.path = stored.collars.path = holes;
        changes.append(QJsonObject{{"in_memory", timed(bare, &known)},
                                   {"stored", timed(stored, nullptr)},
                                   {"afresh", timed(bare, nullptr)}});
    }
    std::cout << QJsonDocument(QJsonObject{{"first", first}, {"changes", changes}}).toJson().constData();
}
