#include "planners/rounds/SiteModel.h"

#include "base/Limits.h"
#include "widgets/Appearance.h"

#include <QApplication>

namespace rigroute::rounds {
namespace {

using field::SiteNeed;

std::optional<double> valueIn(const SiteNeed& need, int column)
{
    if (column == SiteModel::Minutes) {
        return need.minutes;
    }
    return column == SiteModel::Visits ? need.visits : need.gap;
}

/// Throws InputError.
void put(SiteNeed& need, int column, const QString& typed)
{
    const std::optional<double> number = typed.isEmpty() ? std::nullopt : std::optional(typedNumber(typed));
    const bool isWhole = column != SiteModel::Minutes;
    const double most = isWhole ? limits::days : limits::minutesAtSite;
    if (number && (*number < 0 || *number > most || (isWhole && *number != std::round(*number)))) {
        throw InputError(fill(isWhole ? tr("\"%1\" was not taken. Type a whole number from 0 to %2.")
                                      : tr("\"%1\" was not taken. Type the minutes, from 0 to %2."),
                              typed, figure(most)));
    }
    if (isWhole) {
        (column == SiteModel::Visits ? need.visits : need.gap) =
            number ? std::optional(qRound(*number)) : std::nullopt;
    } else {
        need.minutes = number;
    }
}

} // namespace

SiteModel::SiteModel(field::FieldDocument& document) : m_document(document)
{
    connect(&document, &MapDocument::inputsChanged, this, &SiteModel::reload);
    connect(&document, &Document::projectChanged, this, [this] {
        m_typed = project().typedNeeds(m_inFile.rows);
        if (rowCount() > 0) {
            Q_EMIT dataChanged(index(0, Visits), index(rowCount() - 1, Minutes));
        }
    });
    reload();
}

void SiteModel::reload()
{
    beginResetModel();
    m_inputs = m_document.inputs();
    m_inFile = {};
    if (m_inputs->collars) {
        for (const Collar& row : m_inputs->collars->collars) {
            if (!row.isLeftOut) {
                m_inFile.rows.push_back(&row);
            }
        }
        try {
            m_inFile.readNeeds(*m_inputs->collars, true);
        } catch (const InputError&) {
            // The document tells of it as an obstacle.
            m_inFile = {};
        }
    }
    m_typed = project().typedNeeds(m_inFile.rows);
    endResetModel();
}

int SiteModel::editedSites() const
{
    return rowCount() - static_cast<int>(std::ranges::count(m_typed, SiteNeed()));
}

int SiteModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_inFile.rows.size());
}

int SiteModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant SiteModel::data(const QModelIndex& index, int role) const
{
    const int column = index.column();
    if (column == Id) {
        return role == Qt::DisplayRole || role == sortRole ? m_inFile.rows[index.row()]->id : QVariant();
    }
    const std::optional<double> typed = valueIn(m_typed[index.row()], column);
    const std::optional<double> inFile = valueIn(m_inFile.needs[index.row()], column);
    const double value = typed.value_or(
        inFile.value_or(*valueIn({project().visits, project().gap, project().minutes}, column)));
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return editText(value);
    case sortRole:
        return value;
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::ForegroundRole:
        return typed || inFile ? QVariant() : QApplication::palette().color(QPalette::PlaceholderText);
    case Qt::FontRole: {
        QFont font;
        font.setBold(typed.has_value());
        return font;
    }
    case Qt::ToolTipRole:
        if (typed) {
            return fill(tr("Typed here. The file has %1."), inFile ? editText(*inFile) : tr("none"));
        }
        return inFile ? tr("From the file") : tr("From the set-up panel, since the file has none");
    default:
        return {};
    }
}

QVariant SiteModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const QStringList titles{tr("Site"), tr("Visits"), tr("Least gap, days"), tr("At the site, min")};
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole) {
        return QVariant::fromValue((section == Id ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    }
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles[section] : QVariant();
}

Qt::ItemFlags SiteModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() != Id);
}

bool SiteModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    const QStringList& ids = m_document.focus().selection().holes;
    const QSet<QString> selected(ids.begin(), ids.end());
    const bool isForAll = selected.contains(m_inFile.rows[index.row()]->id);
    std::vector<Entry> entries;
    for (int row = 0; row < rowCount(); ++row) {
        // A cell that is only opened and closed goes on following its file.
        if (const QModelIndex cell = index.siblingAtRow(row);
            (cell == index || (isForAll && selected.contains(m_inFile.rows[row]->id))) &&
            value != data(cell, role)) {
            entries.push_back({cell, value.toString()});
        }
    }
    return enter(entries);
}

bool SiteModel::enter(const std::vector<Entry>& entries)
{
    std::vector<SiteNeed> typed = m_typed;
    try {
        for (const auto& [cell, text] : entries) {
            if (cell.isValid() && cell.column() != Id) {
                put(typed[cell.row()], cell.column(), text.trimmed());
                if (valueIn(typed[cell.row()], cell.column()) ==
                    valueIn(m_inFile.needs[cell.row()], cell.column())) {
                    put(typed[cell.row()], cell.column(), {});
                }
            }
        }
    } catch (const InputError& error) {
        Q_EMIT refused(error.what());
        return false;
    }
    m_document.edit(tr("Edit sites"), [&](RoundsProject& edited) {
        for (int row = 0; row < rowCount(); ++row) {
            if (typed[row] != m_typed[row]) {
                edited.setTypedNeed(*m_inFile.rows[row], typed[row]);
            }
        }
    });
    Q_EMIT refused({});
    return true;
}

} // namespace rigroute::rounds
