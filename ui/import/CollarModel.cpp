#include "import/CollarModel.h"

#include "widgets/Appearance.h"

#include <QRegularExpression>

namespace rigroute {
namespace {

/// The holes that must follow one go on doing so when it gets another id. If another row has the old id too,
/// they follow that one.
void followRenaming(MapProject& project, const CollarTable& table, const Collar& renamed, const QString& id)
{
    const auto hasOldId = [&](const Collar& row) { return !row.isLeftOut && row.id == renamed.id; };
    if (renamed.id.isEmpty() || renamed.isLeftOut || std::ranges::count_if(table.collars, hasOldId) > 1) {
        return;
    }
    const QRegularExpression mention(R"((?<![^\s,;|/+&]))" + QRegularExpression::escape(renamed.id) +
                                         R"((?![^\s,;|/+&]))",
                                     QRegularExpression::CaseInsensitiveOption);
    for (const Collar& row : table.collars) {
        const QStringList parts = row.after.split(mention);
        // A cell may be the id of another hole as a whole, such as "H1 B".
        if (const Collar* whole = parts.size() > 1 ? table.rowNamed(row.after) : nullptr;
            parts.size() > 1 && (!whole || whole->id == renamed.id)) {
            project.collars.editOf(row.fileId, row.occurrence).values[Role::After] = parts.join(id);
        }
    }
}

} // namespace

QStringList roleLabels()
{
    return {tr("Hole id"),  tr("X (east)"),     tr("Y (north)"),   tr("Height"),     tr("Depth"),
            tr("Rig type"), tr("Priority"),     tr("Pinned rig"),  tr("Status"),     tr("Dip"),
            tr("Azimuth"),  tr("Datum column"), tr("Zone column"), tr("Not before"), tr("Not after"),
            tr("After"),    tr("Value"),        tr("Started"),     tr("Finished")};
}

CollarModel::CollarModel(MapDocument& document) : m_document(document), m_inputs(document.inputs())
{
    connect(&document, &MapDocument::inputsChanged, this, &CollarModel::reload);
}

void CollarModel::reload()
{
    const std::shared_ptr<const Inputs> inputs = m_document.inputs();
    m_rules.reset();
    if (inputs->collars) {
        m_rules.emplace(m_document.project(), *inputs->collars);
    }
    std::vector<int> rows;
    for (int row = 0; inputs->collars && row < std::ssize(inputs->collars->collars); ++row) {
        const Collar& collar = inputs->collars->collars[row];
        if (!m_onlyProblems || collar.isLeftOut || !problemsOf(collar).isEmpty()) {
            rows.push_back(row);
        }
    }
    // After a mend the table has the same shape, and the user keeps their place in it.
    const bool isSameShape = !rows.empty() && rows == m_rows &&
                             inputs->collars->columns.headers == m_inputs->collars->columns.headers;
    if (!isSameShape) {
        beginResetModel();
    }
    m_inputs = inputs;
    m_rows = std::move(rows);
    if (isSameShape) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    } else {
        endResetModel();
    }
}

void CollarModel::showOnlyProblems(bool only)
{
    m_onlyProblems = only;
    reload();
}

bool CollarModel::hasProblems() const
{
    return std::ranges::any_of(
        m_rows, [this](int row) { return !problemsOf(m_inputs->collars->collars[row]).isEmpty(); });
}

int CollarModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int CollarModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() || !m_inputs->collars
               ? 0
               : firstFileColumn + static_cast<int>(m_inputs->collars->columns.headers.size());
}

std::optional<Role> CollarModel::roleAt(int column) const
{
    for (const auto& [role, fileColumn] : m_inputs->collars->columns.columns) {
        if (column >= firstFileColumn && fileColumn == column - firstFileColumn) {
            return role;
        }
    }
    return std::nullopt;
}

const QString* CollarModel::mendOf(const Collar& collar, std::optional<Role> role) const
{
    for (const RowEdit& edit : m_document.project().collars.edits) {
        if (role && edit.id == collar.fileId && edit.occurrence == collar.occurrence &&
            edit.values.contains(*role)) {
            return &edit.values.at(*role);
        }
    }
    return nullptr;
}

QStringList CollarModel::problemsOf(const Collar& collar) const
{
    QStringList texts;
    for (const Problem& problem : collar.problems) {
        if (m_rules->matters(collar, problem)) {
            texts.append(problem.text.left(1).toUpper() + problem.text.sliced(1));
        }
    }
    return texts;
}

QVariant CollarModel::data(const QModelIndex& index, int role) const
{
    const Collar& collar = collarAt(index.row());
    const QString* mend = mendOf(collar, roleAt(index.column()));
    const QStringList problems = problemsOf(collar);
    switch (role) {
    case Qt::CheckStateRole:
        return index.column() == useColumn ? QVariant(collar.isLeftOut ? Qt::Unchecked : Qt::Checked)
                                           : QVariant();
    case Qt::DisplayRole:
    case Qt::EditRole:
        if (index.column() == problemColumn) {
            return problems.join(". ");
        }
        if (mend || collar.row == CollarColumns::none) {
            return mend ? *mend : QString();
        }
        return m_inputs->collars->table->cell(collar.row, index.column() - firstFileColumn).toString();
    case Qt::ToolTipRole:
        return problems.isEmpty() ? QVariant() : tipText(problems.join('\n'));
    case Qt::BackgroundRole:
        if (!problems.isEmpty()) {
            return std::ranges::any_of(collar.problems, &Problem::blocks) ? QColor(230, 60, 50, 45)
                                                                          : QColor(250, 200, 0, 55);
        }
        return mend ? QColor(0, 160, 110, 50) : QVariant();
    case Qt::ForegroundRole:
        return collar.isLeftOut || (index.column() >= firstFileColumn && !roleAt(index.column()))
                   ? QColor(Qt::gray)
                   : QVariant();
    default:
        return {};
    }
}

QVariant CollarModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        const int row = collarAt(section).row;
        return row == CollarColumns::none ? tr("new") : QString::number(m_inputs->collars->table->line(row));
    }
    if (section < firstFileColumn) {
        return (section == useColumn ? tr("Use") : tr("Problem")) + '\n';
    }
    const std::optional<Role> own = roleAt(section);
    return m_inputs->collars->columns.headers[section - firstFileColumn] + '\n' +
           (own ? "▸ " + roleLabels()[static_cast<int>(*own)] : QString());
}

Qt::ItemFlags CollarModel::flags(const QModelIndex& index) const
{
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    return flags.setFlag(Qt::ItemIsUserCheckable, index.column() == useColumn)
        .setFlag(Qt::ItemIsEditable, index.isValid() && roleAt(index.column()));
}

bool CollarModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (value == data(index, role)) {
        return false;
    }
    const Collar& collar = collarAt(index.row());
    m_document.edit(tr("Mend a row"), [&](MapProject& project) {
        const QString text = value.toString().simplified();
        if (role != Qt::CheckStateRole && roleAt(index.column()) == Role::Id) {
            followRenaming(project, *m_inputs->collars, collar, text.isEmpty() ? collar.fileId : text);
        }
        RowEdit& edit = project.collars.editOf(collar.fileId, collar.occurrence);
        if (role == Qt::CheckStateRole) {
            edit.isLeftOut = value.toInt() == Qt::Unchecked;
        } else {
            edit.values[roleAt(index.column()).value()] = text;
        }
    });
    return true;
}

} // namespace rigroute
