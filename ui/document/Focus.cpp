#include "document/Focus.h"

namespace rigroute {

void Focus::select(Selection selection)
{
    if (std::exchange(m_selection, std::move(selection)) != m_selection) {
        Q_EMIT selectionChanged();
    }
}

void Focus::toggle(const QString& holeId)
{
    QStringList holes = m_selection.holes;
    if (!holes.removeOne(holeId)) {
        holes.append(holeId);
    }
    select({holes});
}

void Focus::inspect(int piece, Point place)
{
    constexpr double around = 70;
    select({.piece = piece});
    zoomTo(Box{place, place}.grown(around));
    pointAt(place);
    Q_EMIT inspected(place);
}

void Focus::showDay(QDate day)
{
    if (std::exchange(m_day, day) != day) {
        Q_EMIT dayChanged();
    }
}

void Focus::overlay(const QString& scenario, bool isShown)
{
    m_overlaid.removeAll(scenario);
    if (isShown) {
        m_overlaid.append(scenario);
    }
    Q_EMIT overlaidChanged();
}

} // namespace rigroute
