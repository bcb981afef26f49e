#pragma once

#include "document/Document.h"
#include "planners/field/FieldDocument.h"

#include <QTableWidget>

namespace rigroute::rounds {

/// Crews by days, with the number of visits in each. A click on a cell, a crew or a day selects it on the
/// map.
class RoundsCalendar : public QTableWidget {
    Q_OBJECT

public:
    explicit RoundsCalendar(field::FieldDocument& document);

private:
    void refresh();
    void followSelection();

    field::FieldDocument& m_document;
};

} // namespace rigroute::rounds
