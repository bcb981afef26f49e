#pragma once

#include "planners/rounds/SiteModel.h"

#include <QSortFilterProxyModel>
#include <QTableView>

namespace rigroute::rounds {

/// Where a site's visits, least gap and time are typed or pasted. It shares the map's selection.
class SiteTable : public QTableView {
    Q_OBJECT

public:
    /// With a note under it.
    static QWidget* make(field::FieldDocument& document);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    explicit SiteTable(field::FieldDocument& document);

    void followSelection();
    void paste(const QString& text);
    void copy() const;
    /// Types the same into each selected cell.
    void fillSelection(const QString& text);

    field::FieldDocument& m_document;
    SiteModel* m_sites;
    QSortFilterProxyModel* m_sorted;
    bool m_isSelecting = false;
};

} // namespace rigroute::rounds
