#pragma once

#include "ChoicePanel.h"
#include "DetailsPane.h"
#include "MapTools.h"

#include <QSplitter>

namespace rigroute {

/// The panels of a drill campaign: its set-up, the map over the details, and the choice.
class DrillWorkspace : public QSplitter {
    Q_OBJECT

public:
    DrillWorkspace(Document& document, Runner& runner);

    MapPanel& map() const { return *m_map; }
    MapTools& tools() const { return *m_tools; }
    HoleActions& holeActions() const { return *m_holes; }
    DetailsPane& details() const { return *m_details; }
    FrontChart& chart() const { return m_choice->chart(); }

    void reviewHoles();

    /// The sizes of the panels, and whether the details show, are kept from one start to the next.
    void saveLayout() const;
    void resetLayout();

Q_SIGNALS:
    void exportWanted();
    void reportWanted();

private:
    QWidget* makeSetup(Runner& runner);
    QWidget* makeCentre(Runner& runner);

    Document& m_document;
    MapPanel* m_map;
    HoleActions* m_holes;
    MapTools* m_tools;
    DetailsPane* m_details;
    ChoicePanel* m_choice;
    QSplitter* m_centre;
};

} // namespace rigroute
