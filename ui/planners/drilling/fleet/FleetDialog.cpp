#include "controls/Controls.h"
#include "files/Files.h"
#include "gis/tables/TableFile.h"
#include "planners/drilling/fleet/FleetDialogs.h"
#include "planners/drilling/fleet/FleetModel.h"
#include "planners/drilling/fleet/FleetTable.h"
#include "widgets/Appearance.h"
#include "widgets/Prompts.h"

#include <QDialog>
#include <QHeaderView>
#include <QTableView>
#include <QVBoxLayout>

namespace rigroute::drilling {
namespace {

/// Side by side, each under its name. The rates count only while there is a dozer.
QHBoxLayout* dozerFields(DrillDocument& document)
{
    const Controls controls(document);
    auto* fields = new QHBoxLayout;
    for (const Setting& setting : document.project().settings()) {
        if (setting.group == Group::Dozers && setting.isInDialog) {
            QWidget* field = column({new QLabel(setting.label), controls.of(setting)});
            field->layout()->setSpacing(2);
            field->setFixedWidth(150);
            if (fields->count() > 0) {
                controls.watch(
                    field, [field, &document] { field->setEnabled(document.project().dozers.count > 0); });
            }
            fields->addWidget(field);
        }
    }
    QLabel* note = noteLabel();
    note->setWordWrap(false);
    note->setContentsMargins(6, 0, 0, 4);
    controls.watch(note, [note, &document] {
        note->setText(document.project().dozers.count > 0
                          ? tr("A rig waits until its road and its pad are built.")
                          : tr("With none, roads are there when they are needed."));
    });
    fields->addWidget(note, 0, Qt::AlignBottom);
    return fields;
}

class FleetDialog : public QDialog {
public:
    FleetDialog(DrillDocument& document, QWidget* parent)
        : QDialog(parent),
          m_document(document),
          m_model(document),
          m_table(new QTableView),
          m_message(plainLabel())
    {
        setWindowTitle(tr("Fleet"));
        setAttribute(Qt::WA_DeleteOnClose);
        setName(*m_table, tr("Fleet table"));
        m_table->setModel(&m_model);
        m_table->verticalHeader()->hide();
        m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_table->horizontalHeader()->setSectionResizeMode(FleetModel::Start, QHeaderView::Stretch);
        m_table->horizontalHeader()->setMinimumSectionSize(78);
        m_table->setEditTriggers(QTableView::DoubleClicked | QTableView::AnyKeyPressed |
                                 QTableView::EditKeyPressed | QTableView::SelectedClicked);
        m_table->setSelectionMode(QTableView::SingleSelection);
        m_message->setObjectName("fleetMessage");
        connect(&m_model, &FleetModel::refused, this, &FleetDialog::say);

        QPushButton* remove = pushButton(tr("Remove"), this, [this] {
            m_model.change(tr("Remove a rig"), [this](DrillProject& project) {
                project.fleet.erase(project.fleet.begin() + currentRow());
            });
        });
        QPushButton* alike = pushButton(tr("Make all alike"), this, [this] {
            m_model.change(tr("Make the rigs alike"), [](DrillProject& project) {
                project.rigs = static_cast<int>(std::exchange(project.fleet, {}).size());
            });
        });
        alike->setToolTip(tr("Forgets the table, and keeps only the number of rigs"));
        Controls(document).watch(remove, [=, this] {
            remove->setEnabled(m_model.rowCount() > 1);
            alike->setEnabled(!m_document.project().fleet.empty());
        });

        auto* layout = new QVBoxLayout(this);
        layout->addWidget(noteLabel(tr("Type over any cell. A grey figure is an assumption, and stands until "
                                       "you give your own. Untick a rig to take it out of the plan.")));
        layout->addWidget(m_table, 1);
        layout->addWidget(m_message);
        layout->addWidget(row({pushButton(tr("Add a rig"), this, [this] { addRig(); }), remove, alike,
                               pushButton(tr("Import…"), this, [this] { import(); }),
                               pushButton(tr("Save as CSV…"), this, [this] { save(); }), nullptr},
                              5));
        layout->addSpacing(8);
        layout->addWidget(headingLabel(tr("Dozers"), 1));
        QHBoxLayout* last = dozerFields(document);
        last->addStretch();
        last->addWidget(pushButton(tr("Close"), this, [this] { reject(); }), 0, Qt::AlignBottom);
        layout->addLayout(last);
        resize(1220, 400);
    }

    ~FleetDialog() override { delete m_table; }

private:
    int currentRow() const
    {
        return m_table->currentIndex().isValid() ? m_table->currentIndex().row() : m_model.rowCount() - 1;
    }

    void say(const QString& message)
    {
        m_message->setText(forWindow(message));
        setAlarming(*m_message, true);
    }

    /// A copy of the current one, since a fleet's rigs are often much alike.
    void addRig()
    {
        m_model.change(tr("Add a rig"), [this](DrillProject& project) {
            Rig copy = project.fleet[currentRow()];
            for (int index = m_model.rowCount(); findRig(project.fleet, copy.name); ++index) {
                copy.name = defaultRigName(index);
            }
            copy.isOut = false;
            project.fleet.push_back(copy);
        });
        m_table->setCurrentIndex(m_model.index(m_model.rowCount() - 1, 0));
    }

    void import()
    {
        const QString path = askForFile(this, tr("Import a fleet"), FileKind::Table);
        FleetTable read;
        if (!path.isEmpty() && m_model.change(tr("Import a fleet"), [&](DrillProject& project) {
                read = FleetTable::read(readFurtherTable(path, project.collars.format, fleetLikeness),
                                        project.calendar);
                project.fleet = read.rigs;
            })) {
            say(read.warnings.join('\n'));
        }
    }

    void save()
    {
        const DrillProject& project = m_document.project();
        if (const QString path =
                askWhereToSave(this, tr("Save the fleet"), tr("fleet") + ".csv", FileKind::Csv);
            !path.isEmpty()) {
            attempt(this, [&] {
                requireApart(path, project.inputFiles());
                writeFile(path, fleetCsv(project.fleet.empty() ? project.activeRigs() : project.fleet));
            });
        }
    }

    DrillDocument& m_document;
    FleetModel m_model;
    QTableView* m_table;
    QLabel* m_message;
};

} // namespace

void showFleet(DrillDocument& document, QWidget* parent)
{
    (new FleetDialog(document, parent))->open();
}

} // namespace rigroute::drilling
