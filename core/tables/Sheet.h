#pragma once

#include <QStringList>
#include <QVariant>

namespace rigroute {

/// A table to be written. A cell is text, a number, a date, a time, or empty.
struct Sheet {
    QString name;
    QStringList headers;
    QList<QVariantList> rows;

    QByteArray csv() const;
};

/// With a date or a time in ISO order.
QString cellText(const QVariant& cell);

} // namespace rigroute
