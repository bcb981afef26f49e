#pragma once

#include <QDate>
#include <QDir>
#include <QPointF>
#include <QStringList>

#include <optional>
#include <vector>

// Nothing in this folder uses the planner's code. It writes a user's files, and reads what the program gives.

namespace rigroute::checker {

struct TrialHole {
    QString id;
    QPointF at;
    double depth = 0;
    std::optional<int> priority;
    QDate notBefore;
    QDate notAfter;
    QStringList after;
    int value = 1;
};

struct TrialRig {
    QString name;
    double metresPerShift = 60;
    double speed = 5;
    double setUpHours = 4;
    double dayRate = 3000;
    std::optional<double> mobilisation;
    std::optional<double> standbyRate;
    QDate available;
    std::optional<QPointF> start;
    bool returns = true;
};

/// It holds on the same days of every year.
struct TrialClosure {
    QDate first;
    QDate last;
    std::vector<QPointF> corners; ///< None for the whole site.
};

/// A campaign as its user knows it.
struct Trial {
    int seed = 0;
    QString roads; ///< The layout on a DEM. Empty for straight lines.
    QPointF depot;
    std::vector<QPointF> existingRoad;
    std::vector<TrialHole> holes;
    std::vector<TrialRig> rigs;
    bool hasFleetTable = false;
    double mobilisation = 0; ///< For a rig that has no price of its own.
    std::vector<TrialClosure> closures;

    QDate start;
    int shifts = 1;
    double shiftHours = 12;
    double firstShift = 6;
    std::vector<int> restDays;
    QDate holiday;

    int dozers = 0;
    double dozerRate = 100;
    double dozerAdvance = 150;
    double dozerSpeed = 4;

    QString balance;
    std::optional<double> budget;
    std::optional<double> hectares;
    bool hasValues = false;
    bool isPlannedAgain = false;

    /// If its rules contradict each other, the holes that the refusal must name.
    std::optional<QStringList> culprits;

    static Trial of(int seed);
    /// Writes the input files, and gives the arguments of rigroute-cli.
    QStringList writeTo(const QDir& folder) const;
};

} // namespace rigroute::checker
