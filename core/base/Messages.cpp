#include "base/Messages.h"

#include <QFileInfo>

#include <cmath>

namespace rigroute {

QString plainNumber(double value, int decimals)
{
    QString text = QString::number(value, 'f', decimals);
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.'))) {
        text.chop(1);
    }
    return text == "-0" ? QStringLiteral("0") : text;
}

QString listOf(const QStringList& items, int most)
{
    if (items.size() > most) {
        return fill(tr("%1 and %2 more"), items.first(most).join(", "), items.size() - most);
    }
    return items.size() < 2 ? items.join("")
                            : fill(tr("%1 and %2"), items.first(items.size() - 1).join(", "), items.last());
}

QString countOf(qint64 count, const QString& one, const QString& many)
{
    return QString::number(count) + ' ' + (count == 1 ? one : many);
}

void requireWithin(const QString& what, std::optional<double> value, double least, double most)
{
    if (value && (std::isnan(*value) || *value < least || *value > most)) {
        throw InputError(
            fill(tr("%1 must be from %2 to %3, not %4."), what, least, most, QString::number(*value)));
    }
}

QString fileName(const QString& path)
{
    return QFileInfo(path).fileName();
}

QString isoText(const QDateTime& time)
{
    return time.toString("yyyy-MM-dd HH:mm");
}

} // namespace rigroute
