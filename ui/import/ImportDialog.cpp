#include "import/ImportDialog.h"

#include "controls/MessageBar.h"
#include "import/MineGridDialog.h"
#include "map/MapView.h"
#include "widgets/Appearance.h"
#include "widgets/FormDialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QHeaderView>
#include <QSplitter>
#include <QTableView>

namespace rigroute {
namespace {

/// Stands for a role that is left to be found, as an empty name says that no column has it.
const QString automatic = QStringLiteral("\t");

QFormLayout* formOf(const std::vector<QWidget*>& fields)
{
    auto* form = new QFormLayout;
    form->setVerticalSpacing(4);
    for (QWidget* field : fields) {
        addLabelled(*form, field);
    }
    return form;
}

} // namespace

ImportDialog::ImportDialog(MapDocument& document, QWidget* parent)
    : QDialog(parent), m_draft(document.project()), m_controls(m_draft), m_model(m_draft)
{
    setWindowTitle(fill(tr("Review %1"), fileName(document.project().collars.path)));

    auto* groups = new QHBoxLayout;
    for (const auto& [title, form] :
         {std::pair{tr("Columns"), makeMainColumns()},
          std::pair{tr("Optional columns"), makeColumns({Role::Status, Role::RigType, Role::Priority,
                                                         Role::Rig, Role::Dip, Role::Azimuth})},
          std::pair{tr("Coordinates and units"), makeUnits()}, std::pair{tr("File"), makeFormat()},
          std::pair{tr("Rows"), makeRows()}}) {
        auto* group = new QGroupBox(title);
        group->setLayout(form);
        groups->addWidget(group, 1);
    }
    auto* messages = new MessageBar(m_draft);
    messages->hideReview();
    auto* onlyProblems = new QCheckBox(tr("Show only problem rows"));
    connect(onlyProblems, &QCheckBox::toggled, &m_model, &CollarModel::showOnlyProblems);
    QPushButton* accept = pushButton(tr("OK"), this, [this, &document] {
        document.edit(tr("Review the table"), [this](MapProject& project) {
            project.collars = m_draft.project().collars;
            project.tie = m_draft.project().tie;
        });
        QDialog::accept();
    });

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(groups);
    layout->addWidget(makePreview(), 1);
    layout->addWidget(makeNotes());
    layout->addWidget(messages);
    layout->addWidget(row(
        {onlyProblems, noteLabel(tr("Double-click a value to mend it. The file itself is never changed.")),
         accept, pushButton(tr("Cancel"), this, [this] { reject(); })},
        1));
    resize(1320, 680);
}

ImportDialog::~ImportDialog()
{
    // The controls refer to the draft, so they go first.
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

Controls::Items ImportDialog::columnItems(const QString& whenUnset) const
{
    Controls::Items items{{whenUnset, QString()}};
    const QStringList headers =
        m_draft.inputs()->collars ? m_draft.inputs()->collars->columns.headers : QStringList();
    for (int column = 0; column < headers.size(); ++column) {
        items.append({headers[column],
                      headers.count(headers[column]) == 1 ? headers[column] : QString::number(column + 1)});
    }
    return items;
}

QComboBox* ImportDialog::withGuess(QComboBox* box, const std::function<QString(const CollarTable&)>& guess)
{
    const auto refresh = [this, box, guess] {
        const auto& table = m_draft.inputs()->collars;
        const QString found = table && box->currentIndex() == 0 ? guess(*table) : QString();
        box->setItemText(0, found.isEmpty() ? tr("Automatic") : fill(tr("%1 (found)"), found));
    };
    connect(&m_draft, &MapDocument::inputsChanged, box, refresh);
    refresh();
    return box;
}

QWidget* ImportDialog::makeColumn(Role role)
{
    const Binding<QString> column{
        [role](const MapProject& p) {
            return p.collars.columns.contains(role) ? p.collars.columns.at(role) : automatic;
        },
        [role](MapProject& p, const QString& name) {
            p.collars.columns[role] = name;
            std::erase_if(p.collars.columns, [](const auto& entry) { return entry.second == automatic; });
        }};
    const auto items = [this] {
        return Controls::Items{{tr("Automatic"), automatic}} + columnItems(tr("None"));
    };
    return withGuess(m_controls.pick(roleLabels()[static_cast<int>(role)], items, column),
                     [role](const CollarTable& table) {
                         return table.columns.headers.value(table.columns[role], tr("None"));
                     });
}

QFormLayout* ImportDialog::makeColumns(std::initializer_list<Role> roles)
{
    std::vector<QWidget*> fields;
    for (const Role role : roles) {
        fields.push_back(makeColumn(role));
    }
    return formOf(fields);
}

QFormLayout* ImportDialog::makeMainColumns()
{
    QFormLayout* form = makeColumns({Role::Id, Role::X, Role::Y, Role::Z, Role::Depth});
    if (m_draft.project().hasHoles()) {
        form->addRow(pushButton(tr("Dates, order and value…"), this, [this] { showMoreColumns(); }));
    }
    return form;
}

void ImportDialog::showMoreColumns()
{
    auto* dialog = new FormDialog(tr("Columns of dates, order and value"), this);
    const auto add = [&](Role role, const QString& tip) { dialog->add(makeColumn(role))->setToolTip(tip); };
    dialog->heading(tr("Holes to drill"));
    add(Role::NotBefore, tr("The first day on which a hole may start"));
    add(Role::NotAfter, tr("The last day on which a hole may end"));
    add(Role::After, tr("The ids of the holes that must be finished first"));
    add(Role::Value, tr("What a hole is worth, when only some fit a budget or a permit"));
    dialog->heading(tr("Holes that are done"));
    for (const Role role : {Role::Started, Role::Finished}) {
        add(role, tr("These two days show each rig's rate when you plan again"));
    }
    dialog->open();
}

QFormLayout* ImportDialog::makeUnits()
{
    const CollarSource& source = m_draft.project().collars;
    auto* crs = m_controls.of<QLineEdit>(&source.crs);
    connect(&m_draft, &MapDocument::inputsChanged, crs,
            [this, crs] { crs->setPlaceholderText(m_draft.inputs()->collarCrs.name()); });
    const auto unitName = [](std::optional<LengthUnit> unit) {
        return unit ? lengthUnitLabels()[static_cast<int>(*unit)] : QString();
    };
    QPushButton* swap = pushButton(tr("Swap X and Y"), this, [this] {
        if (const auto& table = m_draft.inputs()->collars; table && table->hasPositions()) {
            m_draft.edit(tr("Swap X and Y"), [&](MapProject& project) {
                project.collars.columns[Role::X] = columnItems({})[table->columns[Role::Y] + 1].second;
                project.collars.columns[Role::Y] = columnItems({})[table->columns[Role::X] + 1].second;
            });
        }
    });
    QFormLayout* form =
        formOf({crs, makeColumn(Role::Datum), makeColumn(Role::Zone),
                withGuess(m_controls.of<QComboBox>(&source.coordinateUnit),
                          [=](const CollarTable& table) { return unitName(table.coordinateUnit); }),
                withGuess(m_controls.of<QComboBox>(&source.depthUnit), [=](const CollarTable& table) {
                    return unitName(table.depthUnit.value_or(LengthUnit::Metre));
                })});
    form->addRow(row({swap, pushButton(tr("Mine grid…"), this, [this] { showMineGrid(m_draft, this); })}));
    return form;
}

QFormLayout* ImportDialog::makeFormat()
{
    const auto itemsOf = [](const QStringList& names) {
        Controls::Items items{{tr("Automatic"), QString()}};
        for (const QString& name : names) {
            items.append({name, name});
        }
        return items;
    };
    const auto sheets = [this, itemsOf] {
        return itemsOf(m_draft.inputs()->collars ? m_draft.inputs()->collars->table->sheets : QStringList());
    };
    const auto encodings = [itemsOf] {
        return itemsOf({"UTF-8", "UTF-16LE", "UTF-16BE", "Windows-1252", "Windows-1250", "Windows-1251",
                        "Windows-1254", "IBM850", "IBM866", "KOI8-R", "macintosh", "Shift_JIS", "GB18030",
                        "Big5", "CP949"});
    };
    const MapProject& project = m_draft.project();
    const TableFormat& format = project.collars.format;
    const auto pick = [&](const QString& value, const std::function<Controls::Items()>& items) {
        const Setting& setting = project.settings().of(project, &value);
        return m_controls.pick(
            setting.label, items,
            {[&setting](const Project& p) { return setting.get(p).toString(); }, setting.set});
    };
    auto* delimiter = m_controls.of<QComboBox>(&format.delimiter);
    return formOf({withGuess(pick(format.sheet, sheets),
                             [](const CollarTable& table) { return table.table->format.sheet; }),
                   withGuess(pick(format.encoding, encodings),
                             [](const CollarTable& table) { return table.table->format.encoding; }),
                   withGuess(delimiter,
                             [delimiter](const CollarTable& table) {
                                 const std::optional<Delimiter> found = table.table->format.delimiter;
                                 return found ? delimiter->itemText(delimiter->findData(nameOf(*found)))
                                              : QString();
                             }),
                   m_controls.of(&format.decimalMark)});
}

QFormLayout* ImportDialog::makeRows()
{
    const auto values = [this] {
        constexpr int mostValues = 200;
        Controls::Items items{{tr("Any"), QString()}};
        const QString& name = m_draft.project().collars.filterColumn;
        const auto& table = m_draft.inputs()->collars;
        const int column =
            table && !name.isEmpty() ? table->columns.columnNamed(name, *table->table) : CollarColumns::none;
        for (int row = table ? table->columns.firstDataRow : 0;
             column != CollarColumns::none && row < table->table->rowCount(); ++row) {
            const QString value = table->table->cell(row, column).toString();
            if (!value.isEmpty() && items.size() < mostValues && !items.contains(std::pair(value, value))) {
                items.append({value, value});
            }
        }
        return items;
    };
    return formOf({m_controls.pick(tr("Only where"), [this] { return columnItems(tr("No filter")); },
                                   {[](const MapProject& p) { return p.collars.filterColumn; },
                                    [](MapProject& p, const QString& name) {
                                        p.collars.filterColumn = name;
                                        p.collars.filterValues.clear();
                                    }}),
                   m_controls.pick(tr("is"), values,
                                   {[](const MapProject& p) { return p.collars.filterValues.join(", "); },
                                    [](MapProject& p, const QString& value) {
                                        p.collars.filterValues =
                                            value.isEmpty() ? QStringList() : QStringList{value};
                                    }}),
                   m_controls.of(&m_draft.project().collars.defaultDepth),
                   m_controls.of(&m_draft.project().collars.skipsBadRows)});
}

QWidget* ImportDialog::makeNotes()
{
    QLabel* notes = noteLabel();
    notes->hide();
    connect(&m_draft, &MapDocument::inputsChanged, notes, [this, notes] {
        notes->setText(m_draft.inputs()->notes.join('\n'));
        notes->setVisible(!notes->text().isEmpty());
    });
    return notes;
}

QWidget* ImportDialog::makePreview()
{
    auto* table = new QTableView;
    table->setObjectName(tr("Collar table"));
    table->setAccessibleName(table->objectName());
    table->setModel(&m_model);
    table->setWordWrap(false);
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    table->horizontalHeader()->setMaximumSectionSize(280);
    table->horizontalHeader()->setResizeContentsPrecision(200);
    auto* map = new MapView;
    connect(&m_draft, &MapDocument::inputsChanged, map, [this, map, table] {
        map->setScene(MapScene::of(m_draft));
        table->setColumnHidden(CollarModel::problemColumn, !m_model.hasProblems());
        table->resizeColumnsToContents();
    });
    connect(table, &QTableView::clicked, map, [this, map](const QModelIndex& index) {
        if (const std::optional<Point> place = m_model.placeOf(index.row())) {
            map->centreOn(*place);
        }
    });
    auto* splitter = new QSplitter;
    splitter->addWidget(table);
    splitter->addWidget(map);
    splitter->setSizes({760, 460});
    return splitter;
}

} // namespace rigroute
