#include "controls/Controls.h"
#include "document/Autosave.h"
#include "planners/drilling/choice/Comparison.h"
#include "planners/drilling/choice/FrontChart.h"
#include "planners/drilling/details/DetailsPane.h"
#include "widgets/Appearance.h"
#include "widgets/FigureTable.h"
#include "widgets/FormDialog.h"

namespace rigroute::drilling {
namespace {

/// Asks for a name that no other scenario has. `own` may be kept.
void askForName(const DrillDocument& document, const QString& title, const QString& own, const QString& verb,
                QWidget* parent, const std::function<void(const QString&)>& take)
{
    const auto isTaken = [&document](const QString& name) {
        return std::ranges::count(document.scenarios(), name, &NamedScenario::name) > 0;
    };
    const QString rigs = countOf(std::ssize(document.project().activeRigs()), tr("rig"), tr("rigs"));
    QString suggestion = own.isEmpty() ? rigs : own;
    for (int number = 2; own.isEmpty() && isTaken(suggestion); ++number) {
        suggestion = fill("%1 (%2)", rigs, number);
    }
    auto* dialog = new FormDialog(title, parent);
    auto* name = new QLineEdit(suggestion);
    name->setMaxLength(60);
    name->selectAll();
    dialog->add(tr("Name"), name);
    QPushButton* button = dialog->offer(verb, [=] { take(name->text().simplified()); });
    QObject::connect(name, &QLineEdit::textChanged, button, [=](const QString& text) {
        button->setEnabled(!text.simplified().isEmpty() &&
                           (text.simplified() == own || !isTaken(text.simplified())));
    });
    dialog->open();
}

class ScenariosTab : public DetailTab {
public:
    explicit ScenariosTab(DrillDocument& document)
        : DetailTab(document, tr("Scenarios")),
          m_table(new FigureTable(tr("Scenarios"), QStringList{tr("Tick to show on the chart"), tr("Rigs")} +
                                                       headlineNames().first(figuresShown))),
          m_keep(pushButton(tr("Keep this plan…"), this, [this] { keepAsScenario(this->document(), this); })),
          m_compare(pushButton(tr("Compare"), this, [this] { compare(); })),
          m_others{pushButton(tr("Open"), this, [this] { open(); }),
                   pushButton(tr("Rename…"), this, [this] { rename(); }),
                   pushButton(tr("Delete"), this, [this] { remove(); })}
    {
        m_table->setSelectionMode(QTableView::ExtendedSelection);
        m_table->fitColumns();
        m_keep->setToolTip(tr("Keeps the settings and all their plans under a name"));
        m_compare->setToolTip(tr("Two selected scenarios side by side, or one beside the current plan"));
        QWidget* bar = row({m_keep, nullptr, m_compare, m_others[0], m_others[1], m_others[2]}, 1);
        bar->setContentsMargins(6, 2, 6, 2);
        fillWith(column({m_table, bar}));

        connect(m_table, &QTableWidget::itemChanged, this, [this](QTableWidgetItem* cell) {
            this->document().focus().overlay(cell->text(), cell->checkState() == Qt::Checked);
        });
        connect(m_table, &QTableWidget::itemSelectionChanged, this, [this] { enableButtons(); });
        connect(&document, &DrillDocument::statusChanged, this, [this] { enableButtons(); });
        follow(document, &DrillDocument::scenariosChanged);
        follow(document, &DrillDocument::projectChanged);
    }

private:
    static constexpr int figuresShown = 5;

    std::vector<NamedScenario> selected() const
    {
        std::vector<NamedScenario> chosen;
        for (int row = 0; row < std::ssize(document().scenarios()); ++row) {
            if (m_table->selectionModel()->isRowSelected(row)) {
                chosen.push_back(document().scenarios()[row]);
            }
        }
        return chosen;
    }

    void enableButtons()
    {
        const std::size_t count = selected().size();
        m_keep->setEnabled(document().project().result && !document().isStale() && !document().isLive());
        m_compare->setEnabled(count == 2 || (count == 1 && document().project().result));
        for (QPushButton* button : m_others) {
            button->setEnabled(count == 1);
        }
    }

    void refresh() override
    {
        const std::vector<NamedScenario>& scenarios = document().scenarios();
        if (const std::pair now(scenarios, document().units()); std::exchange(m_shown, now) != now) {
            QList<QStringList> rows;
            for (const NamedScenario& scenario : scenarios) {
                DrillProject shown = *scenario.project;
                shown.units = document().project().units;
                const std::shared_ptr<const PlanView> plan = chosenView(scenario, *document().inputs());
                rows.append(QStringList{scenario.name, QString::number(plan->rigs.size())} +
                            headlineValues(plan->figures, shown));
            }
            const QSignalBlocker blocker(m_table);
            m_table->setRows(rows);
            for (int row = 0; row < rows.size(); ++row) {
                m_table->item(row, 0)->setIcon(swatch(scenarioColour(row)));
                m_table->item(row, 0)->setCheckState(
                    document().focus().overlaid().contains(scenarios[row].name) ? Qt::Checked
                                                                                : Qt::Unchecked);
            }
        }
        enableButtons();
    }

    void compare()
    {
        std::vector<NamedScenario> both = selected();
        if (both.size() == 1) {
            both.push_back(NamedScenario::of(tr("Current plan"), document().project()));
        }
        showComparison(document(), both, this);
    }

    void open()
    {
        const NamedScenario scenario = selected().front();
        document().open(fill(tr("Open %1"), scenario.name), *scenario.project);
    }

    void rename()
    {
        const QString old = selected().front().name;
        askForName(document(), tr("Rename the scenario"), old, tr("Rename"), this,
                   [this, old](const QString& name) {
                       document().focus().overlay(name, document().focus().overlaid().contains(old));
                       document().edit(tr("Rename a scenario"), [&](DrillProject& project) {
                           std::ranges::find(project.scenarios, old, &NamedScenario::name)->name = name;
                       });
                   });
    }

    void remove()
    {
        document().edit(tr("Delete a scenario"), [gone = selected().front()](DrillProject& project) {
            std::erase(project.scenarios, gone);
        });
    }

    FigureTable* m_table;
    QPushButton* m_keep;
    QPushButton* m_compare;
    std::array<QPushButton*, 3> m_others;
    std::pair<std::vector<NamedScenario>, Units> m_shown;
};

} // namespace

void keepAsScenario(DrillDocument& document, QWidget* parent)
{
    askForName(document, tr("Keep this plan as a scenario"), {}, tr("Keep"), parent,
               [&document](const QString& name) {
                   document.focus().overlay(name, true);
                   document.edit(tr("Keep a scenario"), [&](DrillProject& project) {
                       project.scenarios.push_back(NamedScenario::of(name, project));
                   });
               });
}

DetailTab* scenariosTab(DrillDocument& document)
{
    return new ScenariosTab(document);
}

} // namespace rigroute::drilling
