#pragma once

#include "document/Document.h"
#include "planners/drilling/document/DrillDocument.h"

#include <QAbstractTableModel>

namespace rigroute::drilling {

/// The holes in use: what the chosen plan gives each, and what the user can say about it.
class HoleModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        Id,
        State,
        Depth,
        Value,
        DrilledBy,
        Order,
        Starts,
        Ends,
        WouldAdd,
        RigType,
        Priority,
        PinnedTo,
        NotBefore,
        NotAfter,
        After,
        ColumnCount
    };
    static constexpr int sortRole = Qt::UserRole;

    explicit HoleModel(DrillDocument& document) : m_document(document) {}

    /// Takes the document's holes and plan as they are now.
    void reload();
    const QString& idAt(int row) const { return m_rows[row]->id; }
    /// The values that a column's cells are chosen from. Empty if they are typed.
    QStringList choicesFor(int column) const;
    /// Values, and what a left-out hole would add, are shown only in a campaign that has any.
    bool isInUse(int column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// A hole that is one of several selected gives its new value to all of them.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    /// Why the last change was not made. Empty if it was.
    void refused(const QString& message);

private:
    QVariant valueOf(const Collar& collar, int column) const;
    QString textOf(const Collar& collar, int column, bool isForEditing) const;
    QVariant colourOf(const Collar& collar, int column) const;
    /// As the table's edits keep it. Throws InputError.
    QString cellFor(int column, const QString& typed) const;

    DrillDocument& m_document;
    std::shared_ptr<const Inputs> m_inputs;
    std::shared_ptr<const PlanView> m_plan;
    std::vector<const Collar*> m_rows;
    QHash<QString, const PlanView::Leg*> m_legs;
    QHash<QString, const ScheduledHole*> m_done;
    QHash<QString, const LeftOutHole*> m_leftOut;
};

} // namespace rigroute::drilling
