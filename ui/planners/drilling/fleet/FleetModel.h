#pragma once

#include "document/Document.h"
#include "planners/drilling/document/DrillDocument.h"

#include <QAbstractTableModel>

namespace rigroute::drilling {

/// A document's rigs, one in each row. The first edit turns so many like rigs into a fleet. A figure that is
/// left blank shows what is assumed.
class FleetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        Name,
        Type,
        Rate,
        Capacity,
        Speed,
        SetUp,
        DayRate,
        Standby,
        Mobilisation,
        MetrePrice,
        Available,
        Start,
        Returns,
        ColumnCount
    };

    explicit FleetModel(DrillDocument& document);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// Changes the fleet through the undo stack, unless that would make it invalid.
    bool change(const QString& text, const std::function<void(DrillProject&)>& apply);

Q_SIGNALS:
    /// Why the last change was not made. Empty if it was.
    void refused(const QString& message);

private:
    /// A column of numbers. The rig's value is what is shown, times `unit`.
    struct Figure {
        std::optional<double> Rig::* member;
        double unit;
        std::optional<double> assumed;
    };

    std::optional<Figure> figureOf(int column) const;
    QString textOf(const Rig& rig, int column) const;
    QString placeholderOf(int column) const;

    void enter(DrillProject& project, int row, int column, const QString& text) const;
    void reload();

    DrillDocument& m_document;
    std::vector<Rig> m_rigs;
};

} // namespace rigroute::drilling
