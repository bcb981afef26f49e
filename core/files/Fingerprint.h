#pragma once

#include "base/Geometry.h"

#include <QCryptographicHash>

namespace rigroute {

/// Sums up inputs in a few bytes, to tell whether what was made from them still holds.
class Fingerprint {
public:
    template <class Plain>
    Fingerprint& add(std::span<const Plain> values)
    {
        addBytes(std::array{static_cast<std::uint64_t>(values.size())});
        addBytes(values);
        return *this;
    }

    Fingerprint& add(std::initializer_list<double> values) { return add(std::span(values)); }
    Fingerprint& add(const QByteArray& bytes) { return add(std::span<const char>(bytes)); }

    Fingerprint& add(const std::vector<Line>& lines)
    {
        for (const Line& line : lines) {
            add(std::span(line));
        }
        return add({static_cast<double>(lines.size())});
    }

    QByteArray bytes() const { return m_hash.result(); }

private:
    void addBytes(const auto& values)
    {
        const auto bytes = std::as_bytes(std::span(values));
        m_hash.addData(QByteArrayView(bytes.data(), std::ssize(bytes)));
    }

    QCryptographicHash m_hash{QCryptographicHash::Md5};
};

} // namespace rigroute
