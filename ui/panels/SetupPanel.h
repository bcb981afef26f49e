#pragma once

#include "Controls.h"

#include <QLabel>

class QVBoxLayout;

namespace rigroute {

/// The steps before a run: terrain, holes, rigs and roads.
class SetupPanel : public QWidget {
    Q_OBJECT

public:
    /// `placeDepot` is checked while a click on the map would place the depot.
    SetupPanel(Document& document, QAction* placeDepot);

Q_SIGNALS:
    void holesReviewWanted();
    void fleetWanted();
    void calendarWanted();

private:
    void addStep(const QString& title, std::initializer_list<QWidget*> widgets);
    void addTerrainStep();
    void addHolesStep();
    void addRigsStep(QAction* placeDepot);
    void addRoadsStep();
    void refresh();

    Document& m_document;
    Controls m_controls;
    QVBoxLayout* m_steps;
    QLabel* m_demName;
    QLabel* m_demNote;
    QLabel* m_holesName;
    QLabel* m_holesNote;
    QLabel* m_roadsNote;
    QPushButton* m_terrainOptions = nullptr;
    QPushButton* m_review = nullptr;
};

void useDem(Document& document, const QStringList& paths);
void useCollars(Document& document, const QString& path);

} // namespace rigroute
