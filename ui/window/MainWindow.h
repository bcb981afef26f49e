#pragma once

#include "ProjectActions.h"
#include "Runner.h"

#include <QMainWindow>

class QStackedWidget;

namespace rigroute {

class DrillWorkspace;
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
    using Condition = std::function<bool()>;

    void makeBars();
    void makeFileMenu();
    void makePictureMenu(QMenu& menu);
    void makeEditMenu();
    void makeViewMenu();
    void makePlanMenu();
    void makeHelpMenu();
    /// Adds an item that is enabled for as long as a project is on show and `isPossible`, if given.
    QAction* offer(QMenu& menu, const QString& text, const QKeySequence& keys,
                   const std::function<void()>& act, const Condition& isPossible = {});
    /// Hides menu items, and so their shortcuts, while a project of another kind is open.
    void onlyFor(const std::vector<ProjectKind>& kinds, const QList<QAction*>& actions);
    void showWorkspace();
    MapPanel& map() const;
    void refreshTitle();

    Document m_document;
    Runner m_runner{m_document};
    ProjectActions m_actions{m_document, this};
    QStackedWidget* m_pages;
    DrillWorkspace* m_workspace;
};

} // namespace rigroute
