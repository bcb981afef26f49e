#include "planners/drilling/details/HoleModel.h"

#include "base/Names.h"
#include "controls/Controls.h"
#include "inputs/MapEdits.h"
#include "planners/drilling/document/AllowanceTexts.h"
#include "tables/Records.h"
#include "widgets/Appearance.h"

#include <QApplication>

namespace rigroute::drilling {
namespace {

QStringList statusLabels()
{
    return {tr("Planned"), tr("Done"), tr("Cancelled")};
}

const std::map<int, Role> rolesByColumn{
    {HoleModel::State, Role::Status},      {HoleModel::Depth, Role::Depth},
    {HoleModel::RigType, Role::RigType},   {HoleModel::Priority, Role::Priority},
    {HoleModel::PinnedTo, Role::Rig},      {HoleModel::NotBefore, Role::NotBefore},
    {HoleModel::NotAfter, Role::NotAfter}, {HoleModel::After, Role::After},
    {HoleModel::Value, Role::Value}};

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
    m_leftOut.clear();
    if (m_plan) {
        for (const PlanView::Leg& leg : m_plan->legs) {
            if (leg.visit.isHole) {
                m_legs.insert(m_plan->siteOf(leg).id, &leg);
            }
        }
        for (const ScheduledHole& done : m_plan->result->deployment.done) {
            m_done.insert(done.site.id, &done);
        }
        for (const LeftOutHole& hole : leftOutOf(*m_plan->result)) {
            m_leftOut.insert(hole.site.id, &hole);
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

bool HoleModel::isInUse(int column) const
{
    if (column == Value) {
        return std::ranges::any_of(m_rows, [](const Collar* collar) { return collar->value.has_value(); });
    }
    return column != WouldAdd || !m_leftOut.isEmpty();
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
    const LeftOutHole* leftOut = m_leftOut.value(collar.id);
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
    case Value:
        return collar.value ? *collar.value : QVariant();
    case DrilledBy:
        if (leftOut) {
            return tr("Left out");
        }
        return leg ? m_plan->rigs[leg->visit.rig].name : done.rig;
    case Order:
        return leg ? leg->visit.sequence : QVariant();
    case Starts:
        return leg ? leg->starts : done.start;
    case Ends:
        return leg ? leg->ends : done.end;
    case WouldAdd:
        if (!leftOut) {
            return {};
        }
        return m_plan->result->selection->isBoundByArea ? leftOut->adds.hectares : leftOut->adds.cost;
    case NotBefore:
        return collar.notBefore;
    case NotAfter:
        return collar.notAfter;
    case After:
        return collar.after;
    case RigType:
        return collar.rigType;
    case Priority:
        return collar.priority == noPriority ? QVariant() : collar.priority;
    default:
        return collar.rig;
    }
}

QString HoleModel::textOf(const Collar& collar, int column, bool isForEditing) const
{
    if (const LeftOutHole* leftOut = m_leftOut.value(collar.id); leftOut && column == WouldAdd) {
        return AllowanceTexts(m_document.project()).estimate(leftOut->adds);
    }
    const QVariant value = valueOf(collar, column);
    switch (value.typeId()) {
    case QMetaType::QDateTime:
    case QMetaType::QDate:
        return isForEditing ? value.toDate().toString(Qt::ISODate) : dayText(value.toDate());
    case QMetaType::Double:
        return editText(value.toDouble(), column == Value ? 3 : 1);
    default:
        return value.toString();
    }
}

QVariant HoleModel::colourOf(const Collar& collar, int column) const
{
    if (collar.status != Status::Planned || m_leftOut.contains(collar.id) ||
        (m_document.isStale() && column >= DrilledBy && column <= WouldAdd)) {
        return QApplication::palette().color(QPalette::PlaceholderText);
    }
    const PlanView::Leg* leg = m_legs.value(collar.id);
    const bool isLate = leg && !m_document.isStale() && m_plan->isLate(*leg);
    return isLate && (column == Ends || column == NotAfter) ? troubleColour : QVariant();
}

QVariant HoleModel::data(const QModelIndex& index, int role) const
{
    const Collar& collar = *m_rows[index.row()];
    const int column = index.column();
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        return textOf(collar, column, role == Qt::EditRole);
    }
    if (const LeftOutHole* leftOut = m_leftOut.value(collar.id); leftOut && role == Qt::ToolTipRole) {
        return tipText(AllowanceTexts(m_document.project()).adds(*leftOut, *m_plan->result));
    }
    if (const PlanView::Leg* leg = m_legs.value(collar.id);
        leg && column == DrilledBy && (role == Qt::DecorationRole || role == sortRole)) {
        return role == sortRole ? QVariant(static_cast<int>(leg - m_plan->legs.data()))
                                : routeColour(leg->visit.rig);
    }
    if (role == Qt::TextAlignmentRole &&
        (column == Depth || column == Value || column == Order || column == Priority)) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role == Qt::ForegroundRole) {
        return colourOf(collar, column);
    }
    return role == sortRole ? valueOf(collar, column) : QVariant();
}

QVariant HoleModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical) {
        return role == Qt::DisplayRole ? idAt(section) : QVariant();
    }
    const QStringList titles{tr("Hole"),       tr("Status"),    m_document.units().shortLabel(tr("Depth")),
                             tr("Value"),      tr("Rig"),       tr("Order"),
                             tr("Starts"),     tr("Ends"),      tr("Would add"),
                             tr("Needs"),      tr("Priority"),  tr("Pinned to"),
                             tr("Not before"), tr("Not after"), tr("After")};
    const std::map<int, QString> tips{
        {RigType, tr("The type of rig that must drill it")},
        {Priority, tr("1 is drilled first on its rig, then 2, and blanks last")},
        {PinnedTo, tr("The rig that must drill it")},
        {Value, tr("What it is worth, when only some holes fit")},
        {WouldAdd, tr("An estimate of what a left-out hole would add to the plan")},
        {NotBefore, tr("The first day on which it may start, such as 2027-03-01")},
        {NotAfter, tr("The last day on which it may end, such as 2027-03-01")},
        {After, tr("The holes that must be finished first, on any rig")}};
    if (role == Qt::ToolTipRole && tips.contains(section)) {
        return tips.at(section);
    }
    return role == Qt::DisplayRole ? titles[section] : QVariant();
}

Qt::ItemFlags HoleModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     rolesByColumn.contains(index.column()));
}

QString HoleModel::cellFor(int column, const QString& typed) const
{
    if (column == State) {
        return nameOf(static_cast<Status>(std::max<qsizetype>(0, statusLabels().indexOf(typed))));
    }
    if (const std::optional<double> depth = column == Depth ? parseTyped(typed) : std::nullopt) {
        return plainNumber(*depth * m_document.units().metresPerShort()) + " m";
    }
    if (column == Value && !typed.isEmpty()) {
        return plainNumber(typedNumber(typed), 6);
    }
    if ((column == NotBefore || column == NotAfter) && !typed.isEmpty()) {
        const QDate day = parseDate(typed);
        if (!day.isValid()) {
            throw InputError(
                fill(tr("\"%1\" is not a date with one meaning. Write it like 2027-03-01."), typed));
        }
        return day.toString(Qt::ISODate);
    }
    return typed;
}

bool HoleModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (value == data(index, role)) {
        return false;
    }
    QString text;
    try {
        text = cellFor(index.column(), value.toString().simplified());
    } catch (const InputError& error) {
        Q_EMIT refused(error.what());
        return false;
    }
    Q_EMIT refused({});
    const QStringList& selected = m_document.focus().selection().holes;
    QStringList ids = selected.contains(idAt(index.row())) ? selected : QStringList{idAt(index.row())};
    ids.removeIf([this](const QString& id) { return !m_inputs->collars->rowNamed(id); });
    m_document.edit(tr("Edit holes"), [&](DrillProject& project) {
        mark(project, *m_inputs->collars, ids, rolesByColumn.at(index.column()), text);
    });
    return true;
}

} // namespace rigroute::drilling
