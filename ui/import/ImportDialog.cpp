#include "ImportDialog.h"

#include "Look.h"
#include "MapView.h"
#include "MessageBar.h"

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
        qobject_cast<QCheckBox*>(field) ? form->addRow(field) : form->addRow(field->objectName(), field);
    }
    return form;
}

QStringList delimiterLabels()
{
    return {tr("Tab"), tr("Semicolon"), tr("Pipe"), tr("Comma"), tr("Spaces")};
}

} // namespace

ImportDialog::ImportDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_controls(m_draft), m_model(m_draft)
{
    setWindowTitle(fill(tr("Review %1"), fileName(document.project().collars.path)));
    m_draft.reset({{.units = document.project().units}}, {});
    auto* groups = new QHBoxLayout;
    for (const auto& [title, form] :
         {std::pair{tr("Columns"), makeColumns({Role::Id, Role::X, Role::Y, Role::Z, Role::Depth})},
          std::pair{tr("Optional columns"),
                    makeColumns({Role::Status, Role::RigType, Role::Priority, Role::Rig})},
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
        document.edit(tr("Review the table"),
                      [this](Project& project) { project.collars = m_draft.project().collars; });
        QDialog::accept();
    });

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(groups);
    layout->addWidget(makePreview(), 1);
    layout->addWidget(messages);
    layout->addWidget(row(
        {onlyProblems, noteLabel(tr("Double-click a value to mend it. The file itself is never changed.")),
         accept, pushButton(tr("Cancel"), this, [this] { reject(); })},
        1));
    resize(1320, 680);

    // Too many rigs, or too many holes for a method, are no faults of the table.
    Project project = document.project();
    project.rigs = 1;
    project.search = {};
    project.field = {};
    project.kind = project.kind == ProjectKind::Rounds ? ProjectKind::Tour : project.kind;
    m_draft.reset({project}, {});
}

void reviewTable(Document& document, QWidget* parent)
{
    auto* dialog = new ImportDialog(document, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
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
        m_draft.survey()->collars ? m_draft.survey()->collars->columns.headers : QStringList();
    for (int column = 0; column < headers.size(); ++column) {
        items.append({headers[column],
                      headers.count(headers[column]) == 1 ? headers[column] : QString::number(column + 1)});
    }
    return items;
}

QComboBox* ImportDialog::withGuess(QComboBox* box, const std::function<QString(const CollarTable&)>& guess)
{
    connect(&m_draft, &Document::surveyChanged, box, [this, box, guess] {
        const auto& table = m_draft.survey()->collars;
        const QString found = table && box->currentIndex() == 0 ? guess(*table) : QString();
        box->setItemText(0, found.isEmpty() ? tr("Automatic") : fill(tr("%1 (found)"), found));
    });
    return box;
}

QFormLayout* ImportDialog::makeColumns(std::initializer_list<Role> roles)
{
    std::vector<QWidget*> fields;
    for (const Role role : roles) {
        const Binding<QString> column{
            [role](const Project& p) {
                return p.collars.columns.contains(role) ? p.collars.columns.at(role) : automatic;
            },
            [role](Project& p, const QString& name) {
                p.collars.columns[role] = name;
                std::erase_if(p.collars.columns, [](const auto& entry) { return entry.second == automatic; });
            }};
        const auto items = [this] {
            return Controls::Items{{tr("Automatic"), automatic}} + columnItems(tr("None"));
        };
        fields.push_back(withGuess(m_controls.pick(roleLabels()[static_cast<int>(role)], items, column),
                                   [role](const CollarTable& table) {
                                       return table.columns.headers.value(table.columns[role], tr("None"));
                                   }));
    }
    return formOf(fields);
}

QFormLayout* ImportDialog::makeUnits()
{
    QLineEdit* crs = m_controls.text(tr("System"), {}, member([](auto& p) { return &p.collars.crs; }));
    crs->setToolTip(tr("The table's coordinate system, as a code such as EPSG:32611. Empty: the file's own, "
                       "else the DEM's."));
    connect(&m_draft, &Document::surveyChanged, crs,
            [this, crs] { crs->setPlaceholderText(m_draft.survey()->collarCrs.name()); });
    const auto unitName = [](std::optional<LengthUnit> unit) {
        return unitLabels({})[unit ? static_cast<int>(*unit) + 1 : 0];
    };
    QPushButton* swap = pushButton(tr("Swap X and Y"), this, [this] {
        if (const auto& table = m_draft.survey()->collars; table && table->hasPositions()) {
            m_draft.edit(tr("Swap X and Y"), [&](Project& project) {
                project.collars.columns[Role::X] = columnItems({})[table->columns[Role::Y] + 1].second;
                project.collars.columns[Role::Y] = columnItems({})[table->columns[Role::X] + 1].second;
            });
        }
    });
    QFormLayout* form =
        formOf({crs,
                withGuess(m_controls.choice(tr("X and Y in"), unitLabels({}),
                                            member([](auto& p) { return &p.collars.coordinateUnit; })),
                          [=](const CollarTable& table) { return unitName(table.coordinateUnit); }),
                withGuess(m_controls.choice(tr("Depths in"), unitLabels({}),
                                            member([](auto& p) { return &p.collars.depthUnit; })),
                          [=](const CollarTable& table) {
                              return unitName(table.depthUnit.value_or(LengthUnit::Metre));
                          })});
    form->addRow(QString(), swap);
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
        return itemsOf(m_draft.survey()->collars ? m_draft.survey()->collars->table->sheets : QStringList());
    };
    const auto encodings = [itemsOf] {
        return itemsOf({"UTF-8", "UTF-16LE", "UTF-16BE", "Windows-1252", "Windows-1250", "Windows-1251",
                        "Windows-1254", "IBM850", "IBM866", "KOI8-R", "macintosh", "Shift_JIS", "GB18030"});
    };
    return formOf(
        {withGuess(
             m_controls.pick(tr("Sheet"), sheets, member([](auto& p) { return &p.collars.format.sheet; })),
             [](const CollarTable& table) { return table.table->format.sheet; }),
         withGuess(m_controls.pick(tr("Encoding"), encodings,
                                   member([](auto& p) { return &p.collars.format.encoding; })),
                   [](const CollarTable& table) { return table.table->format.encoding; }),
         withGuess(m_controls.choice(tr("Delimiter"), QStringList{QString()} + delimiterLabels(),
                                     member([](auto& p) { return &p.collars.format.delimiter; })),
                   [](const CollarTable& table) {
                       const std::optional<Delimiter> found = table.table->format.delimiter;
                       return found ? delimiterLabels()[static_cast<int>(*found)] : QString();
                   }),
         m_controls.choice(tr("Decimals"), {tr("Automatic"), tr("Point: 1,234.5"), tr("Comma: 1.234,5")},
                           member([](auto& p) { return &p.collars.format.decimalMark; }))});
}

QFormLayout* ImportDialog::makeRows()
{
    const auto values = [this] {
        constexpr int mostValues = 200;
        Controls::Items items{{tr("Any"), QString()}};
        const QString& name = m_draft.project().collars.filterColumn;
        const auto& table = m_draft.survey()->collars;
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
                                   {[](const Project& p) { return p.collars.filterColumn; },
                                    [](Project& p, const QString& name) {
                                        p.collars.filterColumn = name;
                                        p.collars.filterValues.clear();
                                    }}),
                   m_controls.pick(tr("is"), values,
                                   {[](const Project& p) { return p.collars.filterValues.join(", "); },
                                    [](Project& p, const QString& value) {
                                        p.collars.filterValues =
                                            value.isEmpty() ? QStringList() : QStringList{value};
                                    }}),
                   m_controls.length(tr("Default depth"), {0, limits::depthMetres, 1, {}, tr("None")},
                                     member([](auto& p) { return &p.collars.defaultDepth; })),
                   m_controls.toggle(tr("Leave out all problem rows"),
                                     member([](auto& p) { return &p.collars.skipsBadRows; }))});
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
    connect(&m_draft, &Document::surveyChanged, map, [this, map, table] {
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
