#pragma once

#include "planners/field/FieldDocument.h"
#include "planners/rounds/RoundsProject.h"

#include <QAbstractTableModel>

namespace rigroute::rounds {

/// The sites in use, with what each needs: as typed here, else as in the file, else as in the set-up panel.
class SiteModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Id, Visits, Gap, Minutes, ColumnCount };
    static constexpr int sortRole = Qt::UserRole;

    /// What is typed into a cell. An empty text brings back the file's value.
    struct Entry {
        QModelIndex cell;
        QString text;
    };

    explicit SiteModel(field::FieldDocument& document);

    /// As one step of the undo stack. If any text is refused, nothing changes.
    bool enter(const std::vector<Entry>& entries);
    int editedSites() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// A site that is one of several selected gives its new value to all of them.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    /// Why the last change was not made. Empty if it was.
    void refused(const QString& message);

private:
    const RoundsProject& project() const { return as<RoundsProject>(m_document.project()); }
    void reload();

    field::FieldDocument& m_document;
    std::shared_ptr<const Inputs> m_inputs;
    field::FieldSites m_inFile;           ///< Only its rows and its needs.
    std::vector<field::SiteNeed> m_typed; ///< By row.
};

} // namespace rigroute::rounds
