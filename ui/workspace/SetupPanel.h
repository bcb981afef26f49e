#pragma once

#include "controls/Controls.h"
#include "document/MapDocument.h"

#include <QLabel>

class QVBoxLayout;

namespace rigroute {

/// The steps before a run: terrain, holes or sites, the planner's own, and roads.
class SetupPanel : public QWidget {
    Q_OBJECT

public:
    SetupPanel(MapDocument& document, const QString& title, QWidget* step);

Q_SIGNALS:
    void holesReviewWanted();

private:
    void addStep(const QString& title, std::initializer_list<QWidget*> widgets);
    void addTerrainStep();
    void addHolesStep();

    void addRoadsStep();
    void refresh();

    MapDocument& m_document;
    bool m_hasHoles;
    Controls m_controls;
    QVBoxLayout* m_steps;
    QLabel* m_demName;
    QLabel* m_demNote;
    QLabel* m_holesName;
    QLabel* m_holesNote;
    QLabel* m_systemsNote;
    QLabel* m_roadsNote;
    QPushButton* m_terrainOptions = nullptr;
    QPushButton* m_review = nullptr;
};

/// Picks the row that is the depot.
QComboBox* depotBox(MapDocument& document, const QString& name);

void useDem(MapDocument& document, const QStringList& paths);
void useCollars(MapDocument& document, const QString& path);

} // namespace rigroute
