#include "widgets/Formatting.h"

#include "tables/Numbers.h"

#include <QLocale>

namespace rigroute {
namespace {

/// The C locale groups no digits.
QLocale plannersLocale()
{
    return QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale();
}

} // namespace

QString figure(double value, int decimals)
{
    return plannersLocale().toString(value, 'f', decimals);
}

QString dayText(QDate day)
{
    return plannersLocale().toString(day, tr("d MMM yyyy"));
}

QString timeText(const QDateTime& time)
{
    return plannersLocale().toString(time, tr("d MMM yyyy HH:mm"));
}

QString moneyText(double amount, const QString& currency, bool isBrief)
{
    const QString digits = isBrief && amount >= 1e6
                               ? fill(tr("%1M"), figure(amount / 1e6, amount < 1e8 ? 2 : 0))
                               : figure(amount);
    return currency + (!currency.isEmpty() && currency.back().isLetter() ? " " : "") + digits;
}

QString gradeText(Grade grade, GradeUnit unit)
{
    return unit == GradeUnit::Degrees ? figure(grade.degrees(), 1) + "°" : figure(grade.percent(), 1) + '%';
}

QString Units::depth(double metres, int decimals) const
{
    return figure(inShort(metres), decimals) + ' ' + shortName();
}

QString Units::length(double metres) const
{
    return inLong(metres) < 1 ? depth(metres) : figure(inLong(metres), 2) + ' ' + longName();
}

QString Units::volume(double cubicMetres) const
{
    return m_isMetric ? fill(tr("%1 m³"), figure(cubicMetres))
                      : fill(tr("%1 yd³"), figure(cubicMetres / cubicMetresPerYard));
}

QString Units::area(double hectares) const
{

    return m_isMetric ? fill(tr("%1 ha"), figure(hectares, 2))
                      : fill(tr("%1 acres"), figure(hectares / hectaresPerAcre, 1));
}

double roundStep(double most)
{
    const double power = std::pow(10, std::floor(std::log10(most)));
    double step = power;
    for (const double multiple : {2, 5}) {
        if (multiple * power <= most) {
            step = multiple * power;
        }
    }
    return step;
}

QString editText(double value, int decimals)
{
    return plainNumber(value, decimals).replace('.', QLocale().decimalPoint());
}

std::optional<double> parseTyped(const QString& text)
{
    return parseNumber(text, QLocale().decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point);
}

double typedNumber(const QString& text)
{
    if (const std::optional<double> number = parseTyped(text)) {
        return *number;
    }
    throw InputError(
        fill(tr("\"%1\" is not a number. Type the number alone, or leave the cell empty."), text));
}

} // namespace rigroute
