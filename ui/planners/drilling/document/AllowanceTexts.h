#pragma once

#include "planners/drilling/document/PlanView.h"
#include "planners/drilling/export/LeftOut.h"

namespace rigroute::drilling {

/// What the window and the report say of the holes that were chosen to fit a budget or an area. A result that
/// is passed must have a selection.
class AllowanceTexts {
public:
    AllowanceTexts(Units units, QString currency)
        : m_isMetric(units == Units()), m_currency(std::move(currency))
    {
    }
    explicit AllowanceTexts(const DrillProject& project)
        : AllowanceTexts(Units(project.units), project.prices.currency)
    {
    }

    static QString value(double amount);
    /// With two decimals in acres too, since one hole adds little.
    QString area(double hectares) const;
    QString money(double amount) const { return moneyText(amount, m_currency, true); }
    /// "$52,000 and 0.21 ha".
    QString takes(const Appraisal& appraisal) const;
    QString takes(const PlanFigures& figures) const;
    /// The same, with the cost rounded.
    QString estimate(const Appraisal& appraisal) const;
    /// What a left-out hole would add, in a sentence.
    QString adds(const LeftOutHole& hole, const Result& result) const;
    /// How many holes fit which limits, and what this plan of them takes.
    QString summary(const PlanView& plan, const Allowance& allowance) const;

    /// A row for each hole that is left out. Those that add the most value for what they take come first.
    static QStringList leftOutHeaders();
    QList<QStringList> leftOutRows(const Result& result) const;

private:
    bool m_isMetric;
    QString m_currency;
};

} // namespace rigroute::drilling
