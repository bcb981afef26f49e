#pragma once

#include <QCoreApplication>
#include <QDateTime>
#include <QStringList>

#include <optional>
#include <stdexcept>

// How messages for the user are put together.

namespace rigroute {

inline QString tr(const char* text)
{
    return QCoreApplication::translate("rigroute", text);
}

/// A number with a decimal point in every locale, and no more than `decimals` places that matter.
QString plainNumber(double value, int decimals = 3);

/// Puts the values in the places %1, %2 and so on, in one pass: a "%1" in a user's own text stays as it
/// is.
template <class... Values>
QString fill(const QString& pattern, const Values&... values)
{
    const auto text = []<class Value>(const Value& value) {
        if constexpr (std::is_arithmetic_v<Value>) {
            return plainNumber(static_cast<double>(value));
        } else if constexpr (std::is_same_v<Value, QStringView>) {
            return value.toString();
        } else {
            return QString(value);
        }
    };
    return pattern.arg(text(values)...);
}

/// "A, B and C", or "A, B and 7 more".
QString listOf(const QStringList& items, int most = 8);

/// "1 hole" or "2 holes".
QString countOf(qint64 count, const QString& one, const QString& many);

/// "2027-03-01 06:00", or nothing for no time.
QString isoText(const QDateTime& time);

/// The name of a file without its folder.
QString fileName(const QString& path);

/// A failure that is told to the user in so many words.
class Failure : public std::runtime_error {
public:
    explicit Failure(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// A failure that the user can mend. The message names the file, the row or hole, and the remedy.
class InputError : public Failure {
public:
    using Failure::Failure;
};

/// Throws InputError, which starts with `what`, for a value that is given and out of range.
void requireWithin(const QString& what, std::optional<double> value, double least, double most);

} // namespace rigroute
