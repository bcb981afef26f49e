#pragma once
#include "base/Messages.h"
#include "base/Units.h"
#include "terrain/Grade.h"

namespace rigroute {

/// With the user's own separators.
QString figure(double value, int decimals = 0);
/// "17 Sep 2027", in the user's language.
QString dayText(QDate day);
QString timeText(const QDateTime& time);
/// "$4,337,035", or if it is to be brief, "$4.34M".
QString moneyText(double amount, const QString& currency, bool isBrief = false);
/// In degrees or in percent.
QString gradeText(Grade grade, GradeUnit unit);

/// Shows lengths in metres and kilometres, or in feet and miles. Every argument is in metres.
class Units {
public:
    explicit Units(UnitSystem system = UnitSystem::Metric) : m_isMetric(system == UnitSystem::Metric) {}

    bool operator==(const Units&) const = default;

    double metresPerShort() const { return m_isMetric ? 1 : metresIn(LengthUnit::Foot); }
    double metresPerLong() const { return m_isMetric ? 1000 : 1609.344; }
    double inShort(double metres) const { return metres / metresPerShort(); }
    double inLong(double metres) const { return metres / metresPerLong(); }
    QString shortName() const { return m_isMetric ? tr("m") : tr("ft"); }
    QString longName() const { return m_isMetric ? tr("km") : tr("mi"); }

    /// "Depth, m".
    QString shortLabel(const QString& name) const { return fill(tr("%1, %2"), name, shortName()); }
    QString longLabel(const QString& name) const { return fill(tr("%1, %2"), name, longName()); }

    /// Always in the short unit.
    QString depth(double metres, int decimals = 0) const;
    /// "26.39 km" or "740 m".
    QString length(double metres) const;
    QString area(double hectares) const;
    QString volume(double cubicMetres) const;

private:
    bool m_isMetric;
};

/// The largest of 1, 2, 5, 10, 20 and so on that is not above `most`.
double roundStep(double most);

/// A number as it is put in a cell to be typed over, and as it is read back: in the user's locale, or else
/// in any usual way.
QString editText(double value, int decimals = 2);

std::optional<double> parseTyped(const QString& text);

/// Throws InputError for a text that is not a number.
double typedNumber(const QString& text);

} // namespace rigroute
