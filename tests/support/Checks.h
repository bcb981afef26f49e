#pragma once

#include <QTest>

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    do {                                                                                                     \
        const double actualValue = (actual);                                                                 \
        const double expectedValue = (expected);                                                             \
        QVERIFY2(std::abs(actualValue - expectedValue) <= (tolerance),                                       \
                 qPrintable(QString(#actual " is %1, not %2")                                                \
                                .arg(actualValue, 0, 'g', 12)                                                \
                                .arg(expectedValue, 0, 'g', 12)));                                           \
    } while (false)

/// The text has each of the parts.
#define VERIFY_SAYS(text, ...)                                                                               \
    do {                                                                                                     \
        const QString& saidText = (text);                                                                    \
        for (const QString& saidPart : QStringList{__VA_ARGS__}) {                                           \
            QVERIFY2(saidText.contains(saidPart), qPrintable('"' + saidPart + "\" is not in: " + saidText)); \
        }                                                                                                    \
    } while (false)

namespace rigroute {

/// The message of the `Error` that `act` throws.
template <class Error, class Act>
QString thrownBy(Act act)
{
    try {
        act();
    } catch (const Error& error) {
        return error.what();
    }
    return "(nothing was thrown)";
}

} // namespace rigroute
