#pragma once

#include "document/Runner.h"
#include "gis/export/ExportSet.h"
#include "widgets/Prompts.h"

#include <QMenu>
#include <QSplitter>

namespace rigroute {

/// Files that were dropped on the window, by what they hold.
struct DroppedFiles {
    QStringList tables;
    QStringList terrain;
};

/// A planner's panels round one open project. It owns the document and the runner, and adds its own items to
/// the window's menus. A workspace that is disabled disables them too.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    virtual Document& document() = 0;
    virtual Runner& runner() = 0;

    virtual void addFileItems(QMenu& /*menu*/) {}
    virtual void addEditItems(QMenu& /*menu*/) {}
    virtual void addViewItems(QMenu& /*menu*/) {}
    virtual void addPlanItems(QMenu& /*menu*/) {}
    virtual void addAdvancedItems(QMenu& /*menu*/) {}
    /// For the corner of the menu bar, which takes it over. May be null.
    virtual QWidget* makeCornerWidget() { return nullptr; }
    /// Adds an item that is enabled for as long as `isPossible`, if that is given.
    QAction* offer(QMenu& menu, const QString& text, const QKeySequence& keys,
                   const std::function<void()>& act, const std::function<bool()>& isPossible = {});

    /// Takes files that were dropped on the window as the project's inputs.
    virtual void useFiles(const DroppedFiles& files) = 0;
    void exportPlan();
    /// What Escape does while nothing runs.
    virtual void back() {}
    /// Keeps the sizes of the panels for the next time.
    virtual void saveLayout() const {}

Q_SIGNALS:
    void announced(const QString& message);
    /// The coordinates under the mouse.
    void positionChanged(const QString& text);
    void exported();

protected:
    Workspace();

    /// Makes the files of a plan, off the window's thread. Throws InputError.
    using Exporter = std::function<ExportSet(const Job&)>;
    /// For the plan that is on show, of which it holds a copy.
    virtual Exporter exporter() = 0;
    /// Asks where to save a file, runs `write` off the window's thread, and tells the user how that went.
    void saveFile(const QString& title, const QString& suggestion, FileKind kind, const FileWriter& write);
    /// The panels refer to the document, so the destructor of its owner calls this.
    void deletePanels();

private:
    bool agrees(const QString& question, const QString& detail);
};

} // namespace rigroute
