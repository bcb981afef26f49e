#pragma once

#include "Controls.h"

#include <QLabel>

class QVBoxLayout;

namespace rigroute {

class Runner;

/// The steps before a run: terrain, holes, rigs and roads.
class SetupPanel : public QWidget {
    Q_OBJECT

public:
    /// `placeDepot` is checked while a click on the map would place the depot.
    SetupPanel(Document& document, QAction* placeDepot);
    /// For a planner that has sites for holes, and a step of its own for the rigs.
    SetupPanel(Document& document, const QString& title, QWidget* step);

    /// A column with the panel, which scrolls, over the buttons that start a run.
    QWidget* over(Runner& runner);

Q_SIGNALS:
    void holesReviewWanted();
    void fleetWanted();
    void calendarWanted();

private:
    SetupPanel(Document& document, bool hasHoles, const std::function<void()>& addOwnStep);

    void addStep(const QString& title, std::initializer_list<QWidget*> widgets);
    void addTerrainStep();
    void addHolesStep();
    void addRigsStep(QAction* placeDepot);
    void addRoadsStep();
    void refresh();

    Document& m_document;
    bool m_hasHoles;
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

/// Labelled fields, one under another.
QWidget* form(std::initializer_list<std::pair<QString, QWidget*>> rows);
/// Picks the row that is the depot.
QComboBox* depotBox(Document& document, const QString& name);

void useDem(Document& document, const QStringList& paths);
void useCollars(Document& document, const QString& path);

} // namespace rigroute
