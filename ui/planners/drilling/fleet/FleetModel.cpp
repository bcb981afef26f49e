#include "planners/drilling/fleet/FleetModel.h"

#include "controls/Controls.h"
#include "tables/Records.h"

#include <QApplication>

namespace rigroute::drilling {

FleetModel::FleetModel(DrillDocument& document) : m_document(document)
{
    connect(&document, &DrillDocument::projectChanged, this, &FleetModel::reload);
    reload();
}

void FleetModel::reload()
{
    const DrillProject& project = m_document.project();
    std::vector<Rig> rigs = project.fleet.empty() ? project.activeRigs() : project.fleet;
    if (rigs.size() == m_rigs.size()) {
        m_rigs = std::move(rigs);
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    } else {
        beginResetModel();
        m_rigs = std::move(rigs);
        endResetModel();
    }
}

int FleetModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rigs.size());
}

int FleetModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

std::optional<FleetModel::Figure> FleetModel::figureOf(int column) const
{
    const Units units = m_document.units();
    const std::array<Figure, 8> figures{
        {{&Rig::metresPerShift, units.metresPerShort(), assumed::metresPerShift},
         {&Rig::depthCapacity, units.metresPerShort(), std::nullopt},
         {&Rig::speed, units.metresPerLong() / 1000, assumed::speed},
         {&Rig::setUpHours, 1, assumed::setUpHours},
         {&Rig::dayRate, 1, assumed::dayRate},
         {&Rig::standbyRate, 1, std::nullopt},
         {&Rig::mobilisation, 1, std::nullopt},
         {&Rig::metrePrice, 1 / units.metresPerShort(),
          m_document.project().prices.metre.value_or(assumed::metrePrice)}}};
    return column >= Rate && column <= MetrePrice ? std::optional(figures[column - Rate]) : std::nullopt;
}

QString FleetModel::textOf(const Rig& rig, int column) const
{
    if (const std::optional<Figure> number = figureOf(column)) {
        return rig.*number->member ? editText(*(rig.*number->member) / number->unit) : QString();
    }
    const std::map<int, QString> texts{{Name, rig.name},
                                       {Type, rig.type},
                                       {Available, rig.available.toString(Qt::ISODate)},
                                       {Start, rig.start.text()},
                                       {Returns, {}}};
    return texts.at(column);
}

QString FleetModel::placeholderOf(int column) const
{
    if (column == Standby) {
        return tr("Day rate");
    }
    if (column == Mobilisation) {
        return editText(m_document.project().prices.mobilisation);
    }
    if (const std::optional<Figure> number = figureOf(column)) {
        return number->assumed ? fill(tr("%1 assumed"), editText(*number->assumed / number->unit, 1))
                               : tr("Any");
    }
    const std::map<int, QString> texts{
        {Name, {}}, {Type, {}}, {Available, tr("At once")}, {Start, tr("Depot")}, {Returns, {}}};
    return texts.at(column);
}

QVariant FleetModel::data(const QModelIndex& index, int role) const
{
    const Rig& rig = m_rigs[index.row()];
    const QString text = textOf(rig, index.column());
    switch (role) {
    case Qt::DisplayRole:
        return text.isEmpty() ? placeholderOf(index.column()) : text;
    case Qt::EditRole:
        return text;
    case Qt::CheckStateRole:
        if (index.column() == Name || index.column() == Returns) {
            const bool isChecked = index.column() == Name ? !rig.isOut : rig.returns;
            return isChecked ? Qt::Checked : Qt::Unchecked;
        }
        return {};
    case Qt::ForegroundRole:
        return (text.isEmpty() && index.column() != Returns) || rig.isOut
                   ? QApplication::palette().color(QPalette::Disabled, QPalette::Text)
                   : QVariant();
    case Qt::TextAlignmentRole:
        return figureOf(index.column()) ? QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter) : QVariant();
    default:
        return {};
    }
}

QVariant FleetModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const Units units = m_document.units();
    const QString& currency = m_document.project().prices.currency;
    const QStringList titles{tr("Rig\n(ticked if in use)"),
                             tr("Type"),
                             fill(tr("Drills,\n%1 a shift"), units.shortName()),
                             fill(tr("Deepest\nhole, %1"), units.shortName()),
                             fill(tr("Travels,\n%1 an hour"), units.longName()),
                             tr("Set-up,\nhours a pad"),
                             fill(tr("Day rate,\n%1"), currency),
                             fill(tr("Standby,\n%1 a day"), currency),
                             fill(tr("Mobilisation,\n%1"), currency),
                             fill(tr("Drilling,\n%1 per %2"), currency, units.shortName()),
                             tr("Available\nfrom"),
                             tr("Starts at"),
                             tr("Returns")};
    const std::map<int, QString> tips{
        {Type, tr("Such as RC or Diamond. Holes can ask for a type.")},
        {Standby, tr("Paid in place of the day rate while the rig waits")},
        {Mobilisation, tr("Bringing the rig there and back. It is paid only if the rig drills.")},
        {Available, tr("Such as 2027-03-01")},
        {Start, tr("The id of a row of the collar table, or x, y. Or right-click the map.")},
        {Returns, tr("To where it starts")}};
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole && tips.contains(section)) {
        return tips.at(section);
    }
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles[section] : QVariant();
}

Qt::ItemFlags FleetModel::flags(const QModelIndex& index) const
{
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    return flags.setFlag(Qt::ItemIsUserCheckable, index.column() == Name || index.column() == Returns)
        .setFlag(Qt::ItemIsEditable, index.isValid() && index.column() != Returns);
}

void FleetModel::enter(DrillProject& project, int row, int column, const QString& text) const
{
    Rig& rig = project.fleet[row];
    if (const std::optional<Figure> number = figureOf(column)) {
        rig.*number->member = text.isEmpty() ? std::nullopt : std::optional(typedNumber(text) * number->unit);
    } else if (column == Name) {
        project.renameRig(m_rigs[row].name, text);
    } else if (column == Type) {
        rig.type = text;
    } else if (column == Start) {
        rig.start = DepotChoice::parse(text);
    } else if (rig.available = parseDate(text); !rig.available.isValid() && !text.isEmpty()) {
        throw InputError(fill(tr("\"%1\" is not a date with one meaning. Write it like 2027-03-01."), text));
    }
}

bool FleetModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    return value != data(index, role) && change(tr("Edit the fleet"), [&](DrillProject& project) {
               Rig& rig = project.fleet[index.row()];
               if (role != Qt::CheckStateRole) {
                   enter(project, index.row(), index.column(), value.toString().simplified());
               } else if (index.column() == Name) {
                   rig.isOut = value.toInt() == Qt::Unchecked;
               } else {
                   rig.returns = value.toInt() == Qt::Checked;
               }
           });
}

bool FleetModel::change(const QString& text, const std::function<void(DrillProject&)>& apply)
{
    try {
        m_document.edit(text, [&](DrillProject& project) {
            project.fleet = m_rigs;
            apply(project);
            project.validate();
        });
    } catch (const InputError& error) {
        Q_EMIT refused(error.what());
        return false;
    }
    Q_EMIT refused({});
    return true;
}

} // namespace rigroute::drilling
