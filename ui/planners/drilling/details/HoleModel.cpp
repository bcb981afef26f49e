#include "planners/drilling/details/HoleModel.h"

#include "base/Names.h"
#include "controls/Controls.h"
#include "inputs/MapEdits.h"
#include "widgets/Appearance.h"

#include <QApplication>

namespace rigroute::drilling {
namespace {

QStringList statusLabels()
{
    return {tr("Planned"), tr("Done"), tr("Cancelled")};
}

const std::map<int, Role> rolesByColumn{{HoleModel::State, Role::Status},
                                        {HoleModel::Depth, Role::Depth},
                                        {HoleModel::RigType, Role::RigType},
                                        {HoleModel::Priority, Role::Priority},
                                        {HoleModel::PinnedTo, Role::Rig}};

} // namespace

void HoleModel::reload()
{
    const std::shared_ptr<const Inputs> inputs = m_document.inputs();
    std::vector<const Collar*> rows;
    for (const Collar& collar :
         inputs->collars ? std::span(inputs->collars->collars) : std::span<const Collar>()) {
        if (!collar.isLeftOut) {
            rows.push_back(&collar);
        }
    }
    // After an edit the table has the same holes, and the user keeps their place in it.
    const bool isSameShape = !rows.empty() && std::ranges::equal(rows, m_rows, {}, &Collar::id, &Collar::id);
    if (!isSameShape) {
        beginResetModel();
    }
    m_rows = std::move(rows);
    m_inputs = inputs;
    m_plan = m_document.view();
    m_legs.clear();
    m_done.clear();
    if (m_plan) {
        for (const PlanView::Leg& leg : m_plan->legs) {
            if (leg.visit.isHole) {
                m_legs.insert(m_plan->siteOf(leg).id, &leg);
            }
        }
        for (const ScheduledHole& done : m_plan->result->deployment.done) {
            m_done.insert(done.site.id, &done);
        }
    }
    if (isSameShape) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
        Q_EMIT headerDataChanged(Qt::Horizontal, Depth, Depth);
    } else {
        endResetModel();
    }
}

QStringList HoleModel::choicesFor(int column) const
{
    QStringList choices{QString()};
    for (const Rig& rig : m_document.project().activeRigs()) {
        choices += column == PinnedTo ? QStringList{rig.name} : rig.type.split('/');
    }
    choices.removeDuplicates();
    if (column == State) {
        return statusLabels();
    }
    return column == PinnedTo || (column == RigType && choices.size() > 1) ? choices : QStringList();
}

int HoleModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int HoleModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant HoleModel::valueOf(const Collar& collar, int column) const
{
    const PlanView::Leg* leg = m_legs.value(collar.id);
    const ScheduledHole none;
    const ScheduledHole& done = *m_done.value(collar.id, &none);
    const std::optional<double> metres = m_inputs->collars->metresOf(collar);
    switch (column) {
    case Id:
        return collar.id;
    case State:
        return metres.value_or(0) == 0 && collar.id == m_document.project().depot.id
                   ? tr("Depot")
                   : statusLabels()[static_cast<int>(collar.status)];
    case Depth:
        return metres ? m_document.units().inShort(*metres) : QVariant();
    case DrilledBy:
        return leg ? m_plan->rigs[leg->visit.rig].name : done.rig;
    case Order:
        return leg ? leg->visit.sequence : QVariant();
    case Starts:
        return leg ? leg->starts : done.start;
    case Ends:
        return leg ? leg->ends : done.end;
    case RigType:
        return collar.rigType;
    case Priority:
        return collar.priority == noPriority ? QVariant() : collar.priority;
    default:
        return collar.rig;
    }
}

QVariant HoleModel::data(const QModelIndex& index, int role) const
{
    const Collar& collar = *m_rows[index.row()];
    const int column = index.column();
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        const QVariant value = valueOf(collar, column);
        if (value.typeId() == QMetaType::QDateTime) {
            return dayText(value.toDateTime().date());
        }
        return value.typeId() == QMetaType::Double ? editText(value.toDouble(), 1) : value.toString();
    }
    if (const PlanView::Leg* leg = m_legs.value(collar.id);
        leg && column == DrilledBy && (role == Qt::DecorationRole || role == sortRole)) {
        return role == sortRole ? QVariant(static_cast<int>(leg - m_plan->legs.data()))
                                : routeColour(leg->visit.rig);
    }
    if (role == Qt::TextAlignmentRole && (column == Depth || column == Order || column == Priority)) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role == Qt::ForegroundRole && (collar.status != Status::Planned ||
                                       (m_document.isStale() && column >= DrilledBy && column <= Ends))) {
        return QApplication::palette().color(QPalette::PlaceholderText);
    }
    return role == sortRole ? valueOf(collar, column) : QVariant();
}

QVariant HoleModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const QStringList titles{tr("Hole"),     tr("Status"), m_document.units().shortLabel(tr("Depth")),
                             tr("Rig"),      tr("Order"),  tr("Starts"),
                             tr("Ends"),     tr("Needs"),  tr("Priority"),
                             tr("Pinned to")};
    const std::map<int, QString> tips{
        {RigType, tr("The type of rig that must drill it")},
        {Priority, tr("1 is drilled first on its rig, then 2, and blanks last")},
        {PinnedTo, tr("The rig that must drill it")}};
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && tips.contains(section)) {
        return tips.at(section);
    }
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles[section] : QVariant();
}

Qt::ItemFlags HoleModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     rolesByColumn.contains(index.column()));
}

bool HoleModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (value == data(index, role)) {
        return false;
    }
    QString text = value.toString().simplified();
    if (index.column() == State) {
        text = nameOf(static_cast<Status>(std::max<qsizetype>(0, statusLabels().indexOf(text))));
    } else if (const std::optional<double> depth =
                   index.column() == Depth ? parseTyped(text) : std::nullopt) {
        text = plainNumber(*depth * m_document.units().metresPerShort()) + " m";
    }
    const QStringList& selected = m_document.focus().selection().holes;
    QStringList ids = selected.contains(idAt(index.row())) ? selected : QStringList{idAt(index.row())};
    ids.removeIf([this](const QString& id) { return !m_inputs->collars->rowNamed(id); });
    m_document.edit(tr("Edit holes"), [&](DrillProject& project) {
        mark(project, *m_inputs->collars, ids, rolesByColumn.at(index.column()), text);
    });
    return true;
}

} // namespace rigroute::drilling
