#pragma once

#include "base/Job.h"
#include "surfaces/SurfaceFile.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <string_view>

// These files run to hundreds of megabytes, so they are read in place, as bytes.

namespace rigroute::surfaces {

std::string_view trimmed(std::string_view text);
/// Takes the first word off `text`. Empty if there is none.
std::string_view takeWord(std::string_view& text);
/// Takes the text up to the first `delimiter` off `text`, and trims it.
std::string_view takeField(std::string_view& text, char delimiter);
/// With a decimal point, and nothing else.
std::optional<double> numberIn(std::string_view text);
/// UTF-8, or else Latin-1.
QString textOf(std::string_view bytes);

/// Reads a text a line at a time, with any line end.
class LineScanner {
public:
    LineScanner(std::string_view text, QString path, const Job& job);

    bool atEnd() const { return m_rest.empty(); }
    /// Without its line end. Throws InputError at the end of the text.
    std::string_view next();
    /// What follows the last line.
    std::string_view rest() const { return m_rest; }
    int lineNumber() const { return m_line; }

    /// These throw InputError, which names the line.
    double number(std::string_view text) const;
    int whole(std::string_view text) const;
    /// Takes three numbers off `text`.
    Vertex takeVertex(std::string_view& text) const;

    InputError fault(const QString& what) const;

private:
    std::string_view m_rest;
    QString m_path;
    const Job& m_job;
    int m_line = 0;
    char m_lineEnd = '\n';
};

/// Reads binary values one after another. Throws InputError past the end.
class ByteScanner {
public:
    ByteScanner(std::string_view bytes, std::endian order, QString path)
        : m_rest(bytes), m_order(order), m_path(std::move(path))
    {
    }

    std::string_view rest() const { return m_rest; }
    std::string_view take(std::uint64_t count);
    /// Text that ends with a NUL.
    std::string_view takeText();

    template <class Value>
    Value take()
    {
        std::array<char, sizeof(Value)> bytes{};
        std::memcpy(bytes.data(), take(bytes.size()).data(), bytes.size());
        if (m_order != std::endian::native) {
            std::ranges::reverse(bytes);
        }
        return std::bit_cast<Value>(bytes);
    }

private:
    std::string_view m_rest;
    std::endian m_order;
    QString m_path;
};

InputError cutShort(const QString& path);

} // namespace rigroute::surfaces
