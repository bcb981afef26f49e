#pragma once

#include "base/Job.h"
#include "base/Messages.h"
#include "tables/Sheet.h"

#include <QJsonObject>

namespace rigroute {

/// What a command has to say, for a person and for a script.
struct Report {
    QStringList warnings;
    QString text;
    QJsonObject json;
    /// Lists that may be too long to hold as JSON values: each gives its items one at a time.
    struct List {
        QString key;
        int size;
        std::function<QJsonObject(int)> item;
    };
    std::vector<List> lists;

    /// In the text, and in the JSON as a list of objects under the sheet's name.
    void addTable(const Sheet& sheet);

    /// Sentences on coordinate systems: in the text, and in the JSON's list `notes`.
    void addNotes(const QStringList& notes);

    /// Throws Failure if standard output does not take it.
    void print(bool asJson) const;
};

/// Rows under a header, in columns. Those that hold numbers are set flush right.
QString tabulate(const QStringList& header, const QList<QStringList>& rows);
QString tabulate(const Sheet& sheet);

/// With a fixed number of decimals, to line up in a column.
QString fixed(double value, int decimals = 1);

/// A job that shows its progress on standard error, if that is a terminal.
Job watchedJob(const QString& label, int threads);

void printError(const QString& message);

} // namespace rigroute
