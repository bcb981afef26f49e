#pragma once

#include "Document.h"

#include <QTableWidget>

namespace rigroute {

/// Crews by days, with the number of visits in each. A click on a cell, a crew or a day selects it on the
/// map.
class RoundsCalendar : public QTableWidget {
    Q_OBJECT

public:
    explicit RoundsCalendar(Document& document);

private:
    void refresh();
    void followSelection();

    Document& m_document;
};

} // namespace rigroute
