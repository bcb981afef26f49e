#include "surfaces/formats/Parsers.h"
#include "surfaces/formats/Scanners.h"

#include <QRegularExpression>

namespace rigroute::surfaces {
namespace {

/// A record of a string file. One of string 0 ends a segment.
struct Record {
    int string;
    Vertex at;
};

/// Reads what follows the header of a string file or a DTM, which is text, or big-endian after five NULs.
class SurpacBody {
public:
    SurpacBody(std::string_view bytes, int headerLines, const QString& path, const Job& job)
        : m_lines(bytes, path, job), m_path(path)
    {
        for (int line = 0; line < headerLines; ++line) {
            m_lines.next();
        }
        if (m_lines.rest().starts_with('\0')) {
            m_bytes.emplace(m_lines.rest(), std::endian::big, path).take(5);
        }
    }

    /// Up to the record that says END.
    std::vector<Record> readRecords()
    {
        std::vector<Record> records;
        while (const std::optional<Record> record = m_bytes ? binaryRecord() : textRecord()) {
            records.push_back(*record);
            requirePointsAtMost(m_path, std::ssize(records));
        }
        return records;
    }

    /// The corners count from 1.
    std::vector<Face> readTriangles()
    {
        std::vector<Face> faces;
        if (m_bytes) {
            readRecords();
            readBinaryTriangles(faces);
        } else {
            readTextTriangles(faces);
        }
        return faces;
    }

private:
    std::optional<Record> binaryRecord()
    {
        Record record{m_bytes->take<std::int32_t>(), {}};
        for (double* value : {&record.at.y, &record.at.x, &record.at.z}) {
            *value = m_bytes->take<double>();
        }
        const bool isEnd = trimmed(m_bytes->takeText()).ends_with("END") && record.string == 0;
        return isEnd ? std::nullopt : std::optional(record);
    }

    std::optional<Record> textRecord()
    {
        std::string_view line;
        while (line.empty()) {
            // Some programs stop after the last separator.
            if (m_lines.atEnd() && m_isAfterSeparator) {
                return std::nullopt;
            }
            line = trimmed(m_lines.next());
        }
        Record record{m_lines.whole(takeField(line, ',')), {}};
        m_isAfterSeparator = record.string == 0;
        if (m_isAfterSeparator) {
            return line.find("END") == std::string_view::npos ? std::optional(record) : std::nullopt;
        }
        for (double* value : {&record.at.y, &record.at.x, &record.at.z}) {
            *value = m_lines.number(takeField(line, ','));
        }
        return record;
    }

    void readBinaryTriangles(std::vector<Face>& faces)
    {
        constexpr int triangle = 3; // The other tags open an object or a trisolation.
        const auto whole = [this] { return m_bytes->take<std::int32_t>(); };
        for (int tag = whole(); tag != -1; tag = whole()) {
            if (tag < 1 || tag > triangle) {
                throw cutShort(m_path);
            }
            whole();
            if (tag == triangle) {
                faces.push_back({whole(), whole(), whole()});
                m_bytes->take(12); // Its neighbours.
                requireTrianglesAtMost(m_path, std::ssize(faces));
            }
            m_bytes->takeText();
        }
    }

    void readTextTriangles(std::vector<Face>& faces)
    {
        for (bool isInObject = false;;) {
            std::string_view line = m_lines.next();
            const std::string_view first = takeField(line, ',');
            if (first == "OBJECT" || first == "TRISOLATION") {
                isInObject = true;
            } else if (isInObject && first == "END") {
                return;
            } else if (isInObject && !first.empty()) {
                const auto corner = [&] { return m_lines.whole(takeField(line, ',')); };
                faces.push_back({corner(), corner(), corner()});
                requireTrianglesAtMost(m_path, std::ssize(faces));
            }
        }
    }

    LineScanner m_lines;
    std::optional<ByteScanner> m_bytes;
    QString m_path;
    bool m_isAfterSeparator = false;
};

} // namespace

void parseSurpacStrings(std::string_view bytes, SurfaceFile& file, const Job& job)
{
    Polyline segment;
    int string = 0;
    const auto endSegment = [&] {
        if (!segment.empty()) {
            file.layer(fill("String %1", string)).shapes.addLine(std::exchange(segment, {}));
        }
    };
    for (const Record& record : SurpacBody(bytes, 2, file.path, job).readRecords()) {
        if (record.string != string) {
            endSegment();
            string = record.string;
        }
        if (string != 0) {
            segment.push_back(record.at);
        }
    }
    endSegment();
}

void parseSurpacDtm(std::string_view bytes, std::string_view strings, const QString& stringsPath,
                    SurfaceFile& file, const Job& job)
{
    const std::vector<Record> records = SurpacBody(strings, 2, stringsPath, job).readRecords();
    Mesh& mesh = file.layer().shapes.mesh;
    std::ranges::transform(records, std::back_inserter(mesh.vertices), &Record::at);
    mesh.faces = SurpacBody(bytes, 1, file.path, job).readTriangles();
    for (Face& face : mesh.faces) {
        for (int& corner : face) {
            // Separators are counted, but no triangle has one for a corner.
            if (corner < 1 || corner > std::ssize(records) || records[corner - 1].string == 0) {
                throw InputError(
                    fill(tr("%1 has a corner at record %2 of %3, which is no point. The two files "
                            "do not belong together; save the DTM again."),
                         fileName(file.path), corner, fileName(stringsPath)));
            }
            --corner;
        }
    }
}

QString stringsNamedBy(std::string_view dtm)
{
    return textOf(takeField(dtm, ',')).section(QRegularExpression(R"([/\\])"), -1);
}

} // namespace rigroute::surfaces
