#pragma once

#include "collars/CollarTable.h"
#include "routing/DistanceMatrix.h"

namespace rigroute::tour {

/// An instance of the travelling salesman problem in the format of TSPLIB (Reinelt, 1991).
class Tsplib {
public:
    /// By how the file starts, whatever its name.
    static bool isOne(const QByteArray& start);
    /// Throws InputError.
    static Tsplib parse(const QByteArray& bytes, const QString& path);

    /// Its nodes under the header "id,x,y", or "id" alone where they have no places. The first is in row 1.
    Table table() const;
    /// That table as sites. The nodes are as the file's author meant them, however odd they would be as
    /// holes.
    CollarTable sites() const;
    /// By the file's own rule, between nodes that are counted from 0.
    std::int64_t distance(int from, int to) const;

private:
    class Parser;
    enum class Rule { Explicit, Euclidean, Ceiling, Manhattan, Maximum, Att, Geo };

    QString m_path;
    Rule m_rule = Rule::Explicit;
    QStringList m_ids;
    Line m_places;
    DistanceMatrix m_weights;
};

/// A tour in TSPLIB's format, of nodes that are counted from 1.
QByteArray tsplibTour(const QString& name, const std::vector<int>& nodes, double length);

} // namespace rigroute::tour
