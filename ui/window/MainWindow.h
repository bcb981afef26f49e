#pragma once

#include "ProjectActions.h"
#include "Runner.h"

#include <QMainWindow>

class QStackedWidget;

namespace rigroute {

class MapPanel;

/// Assembles the panels round one document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return m_document; }
    Runner& runner() { return m_runner; }
    ProjectActions& projectActions() { return m_actions; }

    /// Takes each file for what its name suggests: a project, a DEM or a collar table.
    void openFiles(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* makeWorkspace();
    void makeFileMenu();
    void makeOtherMenus();
    /// Keeps the action enabled for as long as `isPossible`, and a project is on show.
    void enableWhen(QAction* action, const std::function<bool()>& isPossible);
    void reviewHoles();
    void refreshTitle();

    Document m_document;
    Runner m_runner{m_document};
    ProjectActions m_actions{m_document, this};
    QStackedWidget* m_pages;
    MapPanel* m_map;
};

} // namespace rigroute
