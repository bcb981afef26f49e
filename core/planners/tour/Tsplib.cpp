#include "planners/tour/Tsplib.h"

#include "base/Limits.h"
#include "tables/CellTable.h"
#include "tables/TextDecoding.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>

namespace rigroute::tour {
namespace {

/// From degrees and minutes, written DDD.MM.
double degreesOf(double coordinate)
{
    return std::trunc(coordinate) + (coordinate - std::trunc(coordinate)) * 5 / 3;
}

/// The published optima hold for exactly these constants.
double geoDistance(Point a, Point b)
{
    constexpr double roughPi = 3.141592; // NOLINT(modernize-use-std-numbers)
    const auto radians = [](double coordinate) { return roughPi * degreesOf(coordinate) / 180; };
    const double q1 = std::cos(radians(a.y) - radians(b.y));
    const double q2 = std::cos(radians(a.x) - radians(b.x));
    const double q3 = std::cos(radians(a.x) + radians(b.x));
    return std::trunc(6378.388 * std::acos(std::clamp(((1 + q1) * q2 - (1 - q1) * q3) / 2, -1.0, 1.0)) + 1);
}

} // namespace

class Tsplib::Parser {
public:
    Parser(const QString& text, const QString& path) : m_lines(text.split(QRegularExpression("\r\n?|\n")))
    {
        m_read.m_path = path;
    }

    Tsplib parse() &&
    {
        static const QRegularExpression keyed(R"(^\s*([A-Za-z_]*)\s*:?\s*(.*?)\s*$)");
        for (; m_line < m_lines.size(); ++m_line) {
            const QRegularExpressionMatch match = keyed.match(m_lines[m_line]);
            const QString key = match.captured(1).toUpper();
            if (key == "EOF") {
                break;
            }
            take(key, match.captured(2).toUpper());
        }
        if (m_read.m_rule == Rule::Explicit ? m_read.m_weights.size() == 0 : m_read.m_places.empty()) {
            throw InputError(fill(tr("%1 lacks its EDGE_WEIGHT_TYPE, or the section of coordinates or "
                                     "weights that goes with it. Use a whole TSPLIB file."),
                                  fileName(m_read.m_path)));
        }
        while (m_read.m_ids.size() < m_count) {
            m_read.m_ids.append(QString::number(m_read.m_ids.size() + 1));
        }
        return std::move(m_read);
    }

private:
    InputError refusal(const QString& text) const
    {
        return InputError(
            fill(tr("%1, line %2: %3"), fileName(m_read.m_path), std::min(m_line + 1, m_lines.size()), text));
    }

    void take(const QString& key, const QString& value)
    {
        if (key == "TYPE" && !value.startsWith("TSP") && !value.startsWith("ATSP")) {
            throw refusal(fill(tr("the type is %1. Give a file of type TSP or ATSP."), value.left(30)));
        }
        if (key == "DIMENSION") {
            if (std::exchange(m_count, value.toInt()) != 0 || m_count < 1 || m_count > limits::holes) {
                throw refusal(fill(tr("give one DIMENSION, from 1 to %1."), limits::holes));
            }
        } else if (key == "EDGE_WEIGHT_TYPE") {
            const QStringList rules{"EXPLICIT", "EUC_2D", "CEIL_2D", "MAN_2D", "MAX_2D", "ATT", "GEO"};
            if (!rules.contains(value)) {
                throw refusal(fill(tr("distances of type %1 are not known. Use one of %2."), value.left(30),
                                   listOf(rules)));
            }
            m_read.m_rule = static_cast<Rule>(rules.indexOf(value));
        } else if (key == "EDGE_WEIGHT_FORMAT") {
            m_format = value;
        } else if (key == "NODE_COORD_SECTION" || key == "DISPLAY_DATA_SECTION") {
            readPlaces();
        } else if (key == "EDGE_WEIGHT_SECTION") {
            readWeights();
        } else if (key.endsWith("_SECTION")) {
            throw refusal(fill(tr("RigRoute cannot keep to a %1. Remove it."), key));
        } else if (key.isEmpty() && !value.isEmpty() && !value.startsWith('#')) {
            throw refusal(tr("there are more numbers than DIMENSION calls for. Mend one or the other."));
        }
    }

    /// The numbers of the next line that has any.
    std::vector<double> nextNumbers()
    {
        std::vector<double> numbers;
        while (numbers.empty()) {
            ++m_line;
            if (m_count == 0 || m_line >= m_lines.size() || m_lines[m_line].trimmed() == "EOF") {
                throw refusal(tr("the section is shorter than DIMENSION calls for, or comes before it. Use a "
                                 "whole TSPLIB file."));
            }
            for (const QString& word : m_lines[m_line].simplified().split(' ', Qt::SkipEmptyParts)) {
                bool isNumber = false;
                if (!(std::abs(numbers.emplace_back(word.toDouble(&isNumber))) <= limits::coordinate) ||
                    !isNumber) {
                    throw refusal(fill(tr("\"%1\" stands where a number should. Mend it, or the DIMENSION."),
                                       word.left(30)));
                }
            }
        }
        return numbers;
    }

    void readPlaces()
    {
        QStringList ids;
        Line places;
        do {
            const std::vector<double> numbers = nextNumbers();
            if (numbers.size() != 3 || ids.contains(plainNumber(numbers[0]))) {
                throw refusal(tr("give a node's own number, its x and its y."));
            }
            ids.append(plainNumber(numbers[0]));
            places.push_back({numbers[1], numbers[2]});
        } while (ids.size() < m_count);
        if (m_read.m_places.empty()) {
            m_read.m_ids = ids;
            m_read.m_places = places;
        }
    }

    void readWeights()
    {
        static const QRegularExpression known("^(FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL))$");
        if (!m_format.contains(known)) {
            throw refusal(tr("the weights need an EDGE_WEIGHT_FORMAT before them, such as FULL_MATRIX."));
        }
        const bool isFull = m_format == "FULL_MATRIX";
        // One triangle by columns is the other by rows.
        const bool isUpper = m_format.startsWith("UPPER") == m_format.endsWith("ROW");
        const int skip = m_format.contains("DIAG") ? 0 : 1;
        m_read.m_weights = DistanceMatrix(m_count);
        for (int from = 0; from < m_count; ++from) {
            for (int to = isFull || !isUpper ? 0 : from + skip;
                 to < (isFull || isUpper ? m_count : from + 1 - skip); ++to) {
                const std::int64_t weight = nextWeight(from == to);
                if (isFull) {
                    m_read.m_weights.set(from, to, weight);
                } else {
                    m_read.m_weights.setBothWays(from, to, weight);
                }
            }
        }
        if (!m_pending.empty()) {
            throw refusal(tr("there are more numbers than DIMENSION calls for. Mend one or the other."));
        }
    }

    std::int64_t nextWeight(bool isDiagonal)
    {
        if (m_pending.empty()) {
            m_pending = nextNumbers();
            std::ranges::reverse(m_pending);
        }
        const double weight = isDiagonal ? 0 : m_pending.back();
        m_pending.pop_back();
        if (weight < 0 || weight != std::round(weight)) {
            throw refusal(tr("weights are whole numbers that are not negative."));
        }
        return std::llround(weight);
    }

    QStringList m_lines;
    qsizetype m_line = 0;
    int m_count = 0;
    QString m_format;
    std::vector<double> m_pending;
    Tsplib m_read;
};

bool Tsplib::isOne(const QByteArray& start)
{
    static const QRegularExpression keyword(R"((^|[\r\n])\s*(EDGE_WEIGHT_TYPE\s*:|NODE_COORD_SECTION))",
                                            QRegularExpression::CaseInsensitiveOption);
    return QString::fromLatin1(start.left(8192).replace('\0', QByteArray())).contains(keyword);
}

Tsplib Tsplib::parse(const QByteArray& bytes, const QString& path)
{
    return Parser(decodeText(bytes, {}, path).text, path).parse();
}

Table Tsplib::table() const
{
    Cells cells{m_places.empty() ? QStringList{"id"} : QStringList{"id", "x", "y"}};
    for (int node = 0; node < m_ids.size(); ++node) {
        cells.append(QStringList{m_ids[node]});
        if (!m_places.empty()) {
            const Point given = m_places[node];
            const Point at =
                m_rule == Rule::Geo ? Point{degreesOf(given.y), degreesOf(given.x)} * 111 : given;
            cells.last() << cellOf(at.x) << cellOf(at.y);
        }
    }
    return tableOf(cells, m_path);
}

CollarTable Tsplib::sites() const
{
    const auto cells = std::make_shared<Table>(table());
    CollarTable found{.table = cells, .columns = {.headerRow = 0}};
    found.columns.firstDataRow = 1;
    found.columns.headers = cells->cells(0);
    for (int column = 0; column < cells->columnCount(); ++column) {
        found.columns.columns[static_cast<Role>(column)] = column;
    }
    for (int row = 1; row < cells->rowCount(); ++row) {
        const QStringList own = cells->cells(row);
        found.collars.push_back({.row = row,
                                 .id = own[0],
                                 .fileId = own[0],
                                 .at = own.size() > 1
                                           ? std::optional(Point{own[1].toDouble(), own[2].toDouble()})
                                           : std::nullopt});
    }
    return found;
}

std::int64_t Tsplib::distance(int from, int to) const
{
    if (m_rule == Rule::Explicit || from == to) {
        return from == to ? 0 : m_weights(from, to);
    }
    const Point run = m_places[to] - m_places[from];
    switch (m_rule) {
    case Rule::Ceiling:
        return std::llround(std::ceil(std::sqrt(dot(run, run))));
    case Rule::Manhattan:
        return std::llround(std::abs(run.x) + std::abs(run.y));
    case Rule::Maximum:
        return std::llround(std::max(std::abs(run.x), std::abs(run.y)));
    case Rule::Att:
        return std::llround(std::ceil(std::sqrt(dot(run, run) / 10)));
    case Rule::Geo:
        return std::llround(geoDistance(m_places[from], m_places[to]));
    default:
        return std::llround(std::sqrt(dot(run, run)));
    }
}

QByteArray tsplibTour(const QString& name, const std::vector<int>& nodes, double length)
{
    QString text = fill("NAME : %1\nCOMMENT : Length %2\nTYPE : TOUR\nDIMENSION : %3\nTOUR_SECTION\n", name,
                        length, nodes.size());
    for (const int node : nodes) {
        text += QString::number(node) + '\n';
    }
    return (text + "-1\nEOF\n").toUtf8();
}

} // namespace rigroute::tour
