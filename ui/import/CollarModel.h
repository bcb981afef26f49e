#pragma once

#include "document/Document.h"
#include "document/MapDocument.h"
#include "inputs/RowRules.h"

#include <QAbstractTableModel>

namespace rigroute {

/// A document's collar table as the file has it, with a tick and the problems in front of each row. Editing a
/// cell that has a role mends the row in the project; the file is never written.
class CollarModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int useColumn = 0;
    static constexpr int problemColumn = 1;
    static constexpr int firstFileColumn = 2;

    explicit CollarModel(MapDocument& document);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    void showOnlyProblems(bool only);
    bool hasProblems() const;
    std::optional<Point> placeOf(int row) const { return m_inputs->places[m_rows[row]]; }

private:
    void reload();
    const Collar& collarAt(int row) const { return m_inputs->collars->collars[m_rows[row]]; }
    std::optional<Role> roleAt(int column) const;
    const QString* mendOf(const Collar& collar, std::optional<Role> role) const;
    QStringList problemsOf(const Collar& collar) const;

    MapDocument& m_document;
    std::shared_ptr<const Inputs> m_inputs;
    std::optional<RowRules> m_rules; ///< For the table of those inputs.
    std::vector<int> m_rows;
    bool m_onlyProblems = false;
};

/// In the order of the enumerators.
QStringList roleLabels();

} // namespace rigroute
