#include "planners/drilling/choice/FrontAxes.h"

namespace rigroute::drilling {

FrontAxes::FrontAxes(const DrillProject& project, Balance balance)
    : m_units(project.units), m_balance(balance), m_currency(project.prices.currency)
{
    const Axis distance{tr("Distance"), tr("Short distance"), m_units.longLabel(tr("Distance travelled")),
                        m_units.longName(), m_units.metresPerLong()};
    const Axis cost{tr("Cost"), tr("Low cost"), fill(tr("Cost, thousand %1"), m_currency), tr("thousand"),
                    1000};
    const Axis imbalance{tr("Imbalance"), tr("Even drilling"), m_units.shortLabel(tr("Imbalance")),
                         m_units.shortName(), m_units.metresPerShort()};
    const Axis finish{tr("Finish"), tr("Early finish"), tr("Working days to finish"), tr("days"),
                      project.calendar.dayHours()};
    m_axes = {balance == Balance::Cost ? cost : distance, balance == Balance::Metres ? imbalance : finish};
}

QString FrontAxes::text(std::size_t objective, double value) const
{
    if (objective == byDistance) {
        return m_balance == Balance::Cost ? moneyText(value, m_currency) : m_units.length(value);
    }
    const double shown = value / unitOf(objective);
    return figure(shown, shown < 100 || m_balance != Balance::Metres ? 1 : 0) + ' ' + unitName(objective);
}

} // namespace rigroute::drilling
