#include "surfaces/formats/Scanners.h"

#include <QStringDecoder>

#include <charconv>

namespace rigroute::surfaces {
namespace {

bool isSpace(char letter)
{
    return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n' || letter == '\x1a';
}

std::string_view takeUpTo(std::string_view& text, char delimiter)
{
    const std::string_view taken = text.substr(0, text.find(delimiter));
    text.remove_prefix(std::min(text.size(), taken.size() + 1));
    return taken;
}

} // namespace

std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isSpace(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isSpace(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string_view takeWord(std::string_view& text)
{
    const auto* const start = std::ranges::find_if_not(text, isSpace);
    const auto* const end = std::find_if(start, text.end(), isSpace);
    text = {end, text.end()};
    return {start, end};
}

std::string_view takeField(std::string_view& text, char delimiter)
{
    return trimmed(takeUpTo(text, delimiter));
}

std::optional<double> numberIn(std::string_view text)
{
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    double value = 0;
    const char* const last = std::to_address(text.end());
    const auto [end, error] = std::from_chars(std::to_address(text.begin()), last, value);
    return error == std::errc() && end == last ? std::optional(value) : std::nullopt;
}

QString textOf(std::string_view bytes)
{
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    const QString text = utf8(QByteArrayView(bytes));
    return utf8.hasError() ? QString::fromLatin1(QByteArrayView(bytes)) : text;
}

LineScanner::LineScanner(std::string_view text, QString path, const Job& job)
    : m_rest(text), m_path(std::move(path)), m_job(job)
{
    m_rest.remove_prefix(m_rest.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    const std::size_t end = m_rest.find_first_of("\r\n");
    const std::size_t next = m_rest.find_first_not_of('\r', end);
    if (next != std::string_view::npos && m_rest[next] != '\n') {
        m_lineEnd = '\r';
    }
}

std::string_view LineScanner::next()
{
    if (atEnd()) {
        throw cutShort(m_path);
    }
    if (++m_line % 65'536 == 0) {
        m_job.throwIfStopped();
    }
    std::string_view line = takeUpTo(m_rest, m_lineEnd);
    line.remove_suffix(line.ends_with('\r') ? 1 : 0);
    return line;
}

double LineScanner::number(std::string_view text) const
{
    if (const std::optional<double> value = numberIn(text)) {
        return *value;
    }
    throw fault(text.empty() ? tr("a number is missing")
                             : fill(tr("\"%1\" is not a number"), textOf(text.substr(0, 40))));
}

int LineScanner::whole(std::string_view text) const
{
    const double value = number(text);
    if (!(std::abs(value) <= std::numeric_limits<int>::max()) || value != std::trunc(value)) {
        throw fault(fill(tr("\"%1\" is not a whole number"), textOf(text.substr(0, 40))));
    }
    return static_cast<int>(value);
}

Vertex LineScanner::takeVertex(std::string_view& text) const
{
    return {number(takeWord(text)), number(takeWord(text)), number(takeWord(text))};
}

InputError LineScanner::fault(const QString& what) const
{
    return InputError(fill(tr("%1, line %2: %3. Mend the line, or export the file again."), fileName(m_path),
                           m_line, what));
}

std::string_view ByteScanner::take(std::uint64_t count)
{
    if (count > m_rest.size()) {
        throw cutShort(m_path);
    }
    const std::string_view taken = m_rest.substr(0, count);
    m_rest.remove_prefix(count);
    return taken;
}

std::string_view ByteScanner::takeText()
{
    const std::string_view text = take(m_rest.find('\0'));
    take(1);
    return text;
}

InputError cutShort(const QString& path)
{
    return InputError(fill(tr("%1 is damaged or cut short. Copy or export it again."), fileName(path)));
}

} // namespace rigroute::surfaces
