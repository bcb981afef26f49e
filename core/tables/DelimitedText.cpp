#include "tables/DelimitedText.h"

#include "tables/Numbers.h"
#include "tables/TextDecoding.h"

namespace rigroute {
namespace {

constexpr std::array delimiters{Delimiter::Tab, Delimiter::Semicolon, Delimiter::Pipe, Delimiter::Comma,
                                Delimiter::Space};

QChar characterOf(Delimiter delimiter)
{
    return QStringView(u"\t;|, ")[static_cast<int>(delimiter)];
}

bool endsLine(QChar character)
{
    return character == '\n' || character == '\r';
}

class Splitter {
public:
    Splitter(QStringView text, Delimiter delimiter, int firstLine)
        : m_text(text), m_delimiter(characterOf(delimiter)), m_line(firstLine)
    {
    }

    /// Reads up to `most` rows. Returns the row on which a quote opens and never closes, if one does.
    std::optional<int> readInto(Table& table, int most)
    {
        for (; m_at < m_text.size() && table.rowCount() < most; ++m_line) {
            // A line of comment may hold a stray quote. Where it is the header, its mark is no column.
            const bool mayQuote = !isAt('#');
            m_at += m_delimiter == ' ' && table.rowCount() == 0 && isAt('#') ? 1 : 0;
            m_splitsOnGaps = m_delimiter == ' ' && table.rowCount() == 0 && isSpacedHeader();
            do {
                if (!readCell(table, mayQuote)) {
                    return m_line;
                }
            } while (skipDelimiter());
            table.endRow(m_line);
            m_at += isAt('\r') && isAt('\n', 1) ? 2 : 1;
        }
        return std::nullopt;
    }

private:
    bool isAt(QChar character, qsizetype ahead = 0) const
    {
        return m_at + ahead < m_text.size() && m_text[m_at + ahead] == character;
    }

    bool atDelimiter() const
    {
        if (m_delimiter != ' ') {
            return isAt(m_delimiter);
        }
        // "Depth (m)" is one name.
        return isAt('\t') || (isAt(' ') && (isAt(' ', 1) || (!m_splitsOnGaps && !isAt('(', 1))));
    }

    /// Whether this is a header like "Hole ID   Total depth", whose names part only at the wider gaps.
    bool isSpacedHeader() const
    {
        const QStringList lines =
            m_text.sliced(m_at).left(4096).toString().replace('\r', '\n').split('\n', Qt::SkipEmptyParts);
        return lines.size() > 1 && lines[0].trimmed().split("  ", Qt::SkipEmptyParts).size() ==
                                       lines[1].simplified().split(' ').size();
    }

    bool skipDelimiter()
    {
        const bool found = atDelimiter();
        m_at += found ? 1 : 0;
        return found;
    }

    void skipToEndOfCell()
    {
        while (m_at < m_text.size() && !endsLine(m_text[m_at]) && !atDelimiter()) {
            ++m_at;
        }
    }

    bool readCell(Table& table, bool mayQuote)
    {
        while (isAt(' ') || (m_delimiter == ' ' && isAt('\t'))) {
            ++m_at;
        }
        m_quoted.resize(0);
        if (mayQuote && isAt('"')) {
            for (++m_at; !isAt('"') || isAt('"', 1); m_at += isAt('"') ? 2 : 1) {
                if (m_at >= m_text.size()) {
                    return false;
                }
                m_quoted.append(m_text[m_at]);
            }
            ++m_at;
        }
        const qsizetype start = m_at;
        skipToEndOfCell();
        const QStringView bare = m_text.sliced(start, m_at - start);
        table.addCell(m_quoted.isEmpty() ? bare : QStringView(m_quoted.append(bare)));
        return true;
    }

    QStringView m_text;
    QChar m_delimiter;
    int m_line;
    qsizetype m_at = 0;
    bool m_splitsOnGaps = false;
    QString m_quoted;
};

/// The right delimiter sets the numbers free. A later one may free more, by cutting up "1 234,5", so the
/// first that does well enough is taken.
Delimiter guessDelimiter(QStringView text, const QString& path)
{
    constexpr int sampleRows = 200;
    std::array<double, delimiters.size()> merits{};
    for (std::size_t i = 0; i < delimiters.size(); ++i) {
        Table sample;
        sample.path = path;
        // Too short to pass the limit on columns.
        Splitter(text.left(11'000), delimiters[i], 1).readInto(sample, sampleRows);
        for (int row = 0; row < sample.rowCount(); ++row) {
            for (int column = 0; column < sample.width(row) && sample.width(row) > 1; ++column) {
                merits[i] += isNumber(sample.cell(row, column)) ? 1 : 0.01;
            }
        }
    }
    const double best = std::ranges::max(merits);
    const auto* const good = std::ranges::find_if(merits, [&](double merit) { return merit >= 0.4 * best; });
    return best > 0 ? delimiters[good - merits.begin()] : Delimiter::Comma;
}

} // namespace

Table parseDelimitedText(const QByteArray& bytes, const TableFormat& format, const QString& path)
{
    const DecodedText decoded = decodeText(bytes, format.encoding, path);
    Table table;
    table.path = path;
    table.format = {decoded.encoding, format.delimiter, format.decimalMark};
    if (decoded.isGuess) {
        table.warnings.append(guessedEncodingWarning(path, decoded.encoding));
    }

    QStringView text = decoded.text;
    constexpr char16_t dosEndOfFile = 0x1a;
    text.chop(text.endsWith(dosEndOfFile) ? 1 : 0);
    // Excel's own hint.
    for (const Delimiter delimiter : delimiters) {
        if (const QString hint = "sep=" + QString(characterOf(delimiter));
            text.startsWith(hint, Qt::CaseInsensitive)) {
            table.format.delimiter = format.delimiter.value_or(delimiter);
            text = text.sliced(hint.size());
        }
    }
    if (!table.format.delimiter) {
        table.format.delimiter = guessDelimiter(text, path);
    }
    if (const auto line =
            Splitter(text, *table.format.delimiter, 1).readInto(table, std::numeric_limits<int>::max())) {
        throw InputError(
            fill(tr("%1, row %2: a quotation mark opens and never closes. The file may be cut short; mend "
                    "the row or save the file again."),
                 table.name(), *line));
    }
    return table;
}

} // namespace rigroute
