#pragma once

#include "MapPanel.h"

#include <QSplitter>

namespace rigroute {

/// The panels of a site tour or of monitoring rounds, whichever the document is when they are made.
class FieldWorkspace : public QSplitter {
    Q_OBJECT

public:
    FieldWorkspace(Document& document, Runner& runner);

    MapPanel& map() const { return *m_map; }

Q_SIGNALS:
    void exportWanted();

private:
    MapPanel* m_map;
};

} // namespace rigroute
