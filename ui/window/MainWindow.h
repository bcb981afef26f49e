#pragma once

#include "window/ProjectActions.h"
#include "workspace/Workspace.h"

#include <QMainWindow>

class QStackedWidget;

class QLabel;

namespace rigroute {

/// Shows the welcome page, or the open project's workspace under its menus.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return m_workspace->document(); }
    Runner& runner() { return m_workspace->runner(); }
    ProjectActions& projectActions() { return m_actions; }

    /// Takes each file for what its name suggests: a project, a DEM or a collar table.
    void openFiles(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Before the first project, the workspace is that of an empty one. It is not shown, and its menus are
    /// grey.
    void useWorkspace(const ProjectFile& file, const QString& path, bool isShown);
    void retire(QWidget* widget);
    void leaveWorkspace();
    void announce(const QString& message);
    void makeMenus();
    void makeFileMenu();
    void makeEditMenu();
    void makeViewMenu();
    void makePlanMenu();
    void makeHelpMenu();
    void refreshTitle();

    ProjectActions m_actions{this};
    QStackedWidget* m_pages;
    QLabel* m_position;
    Workspace* m_workspace = nullptr;
    QWidget m_retired; ///< Holds what is no longer on show, until the event loop deletes it.
};

} // namespace rigroute
