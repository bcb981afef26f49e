#include "planners/drilling/document/AllowanceTexts.h"
#include "planners/drilling/fleet/FleetDialogs.h"
#include "settings/Setting.h"
#include "widgets/Appearance.h"
#include "widgets/FormDialog.h"
#include "widgets/Layouts.h"

#include <QLineEdit>

namespace rigroute::drilling {
namespace {

/// The most that a notice to the US Bureau of Land Management may disturb.
constexpr int noticeAcres = 5;

class AllowanceDialog : public FormDialog {
public:
    AllowanceDialog(DrillDocument& document, DrillRunner& runner, QWidget* parent)
        : FormDialog(tr("Which holes fit?"), parent),
          m_document(document),
          m_budget(makeNamed<QLineEdit>(tr("Budget"))),
          m_area(makeNamed<QLineEdit>(tr("Permit area"))),
          m_unit(makeNamed<QComboBox>(tr("Unit of area"))),
          m_value(makeNamed<QComboBox>(tr("A hole's value"))),
          m_complaint(plainLabel())
    {
        note(noteLabel(introduction()));
        add(tr("Budget"), row({m_budget, new QLabel(document.project().prices.currency.toHtmlEscaped())}));
        QPushButton* notice =
            pushButton(tr("US notice: 5 acres"), this, [this] { showArea(noticeAcres * hectaresPerAcre); });
        notice->setToolTip(tr("The most that a simple notice may disturb on US public land"));
        add(tr("Permit area"), row({m_area, m_unit, notice}));
        add(m_value);
        m_complaint->setObjectName("allowanceMessage");
        setAlarming(*m_complaint, true);
        note(m_complaint);
        m_choose = offer(tr("Choose the holes"), [this, &runner] {
            runner.recordProgress();
            m_document.edit(tr("Change the limits"), [this](DrillProject& project) { apply(project); });
            runner.runOnceRead();
        });

        const Allowance& given = document.project().allowance;
        m_budget->setText(given.budget ? editText(*given.budget) : QString());
        m_unit->addItem(tr("hectares"), 1.0);
        m_unit->addItem(tr("acres"), hectaresPerAcre);
        showArea(given.hectares);
        offerColumns();
        for (QLineEdit* line : {m_budget, m_area}) {
            line->setPlaceholderText(tr("No limit"));
            line->setClearButtonEnabled(true);
            connect(line, &QLineEdit::textChanged, this, [this] { check(); });
        }
        connect(m_unit, &QComboBox::currentIndexChanged, this, [this] { check(); });
        check();
    }

private:
    QString introduction() const
    {
        QString text = tr("Plans only the holes of most value whose drilling, roads and pads fit.");
        if (const PlanView* plan = m_document.view().get(); plan && !m_document.isStale()) {
            text += ' ' + fill(tr("The plan on show has %1, and takes %2."),
                               countOf(std::ssize(plan->result->holes()), tr("hole"), tr("holes")),
                               AllowanceTexts(m_document.project()).takes(plan->figures));
        }
        return text;
    }

    void showArea(std::optional<double> hectares)
    {
        const bool isInAcres =
            m_document.project().units != UnitSystem::Metric || hectares == noticeAcres * hectaresPerAcre;
        m_unit->setCurrentIndex(isInAcres ? 1 : 0);
        m_area->setText(hectares ? editText(*hectares / m_unit->currentData().toDouble(), 4) : QString());
    }

    void offerColumns()
    {
        const CollarTable& table = *m_document.inputs()->collars;
        const int current = table.columns[Role::Value];
        const bool hasPriorities = std::ranges::any_of(
            table.collars, [](const Collar& collar) { return collar.priority != noPriority; });
        m_value->addItem(hasPriorities ? tr("By its priority") : tr("The same for all"), QString());
        const QStringList& headers = table.columns.headers;
        for (int column = 0; column < headers.size(); ++column) {
            const bool isTaken = std::ranges::any_of(
                table.columns.columns, [column](const auto& role) { return role.second == column; });
            if (column == current || column == table.columns[Role::Depth] || !isTaken) {
                m_value->addItem(fill(tr("In the column %1"), headers[column]),
                                 headers.count(headers[column]) == 1 ? headers[column]
                                                                     : QString::number(column + 1));
            }
            if (column == current) {
                m_value->setCurrentIndex(m_value->count() - 1);
            }
        }
        m_firstValue = m_value->currentIndex();
    }

    /// Throws InputError.
    void apply(DrillProject& project) const
    {
        const auto amount = [&](const QLineEdit& line, const std::optional<double>& member, double unit) {
            const QString text = line.text().trimmed();
            if (text.isEmpty()) {
                return std::optional<double>();
            }
            const std::optional<double> typed = parseTyped(text);
            if (!typed) {
                throw InputError(fill(tr("\"%1\" is not a number. Type the number alone."), text));
            }
            const Setting& setting = project.settings().of(project, &member);
            requireWithin(setting.label, typed, setting.least / unit, setting.most / unit);
            return std::optional(*typed * unit);
        };
        Allowance& allowance = project.allowance;
        allowance = {amount(*m_budget, allowance.budget, 1),
                     amount(*m_area, allowance.hectares, m_unit->currentData().toDouble())};
        if (m_value->currentIndex() != m_firstValue) {
            project.collars.columns[Role::Value] = m_value->currentData().toString();
        }
    }

    void check()
    {
        DrillProject draft = m_document.project();
        try {
            apply(draft);
            m_complaint->clear();
        } catch (const InputError& error) {
            m_complaint->setText(forWindow(error.what()));
        }
        const bool lifts = !draft.allowance.isSet() && m_document.project().allowance.isSet();
        m_choose->setText(lifts ? tr("Plan all holes") : tr("Choose the holes"));
        m_choose->setEnabled(m_complaint->text().isEmpty() && (lifts || draft.allowance.isSet()));
    }

    DrillDocument& m_document;
    QLineEdit* m_budget;
    QLineEdit* m_area;
    QComboBox* m_unit;
    QComboBox* m_value;
    QLabel* m_complaint;
    QPushButton* m_choose = nullptr;
    int m_firstValue = 0;
};

} // namespace

void showAllowance(DrillDocument& document, DrillRunner& runner, QWidget* parent)
{
    if (document.inputs()->collars) {
        (new AllowanceDialog(document, runner, parent))->open();
    }
}

} // namespace rigroute::drilling
