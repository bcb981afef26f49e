#pragma once

#include "map/MapPanel.h"
#include "report/ReportFiles.h"
#include "workspace/Workspace.h"

namespace rigroute {

/// The workspace of a planner whose plans are drawn on a map.
class MapWorkspace : public Workspace {
    Q_OBJECT

public:
    MapDocument& document() override = 0;
    virtual MapPanel& map() const = 0;

    void addFileItems(QMenu& menu) override;
    void addViewItems(QMenu& menu) override;
    void useFiles(const DroppedFiles& files) override;

protected:
    /// What the View menu does.
    virtual void zoomBy(double factor) { map().zoomBy(factor); }
    virtual void zoomToAll() { map().zoomToAll(); }

    /// Gives the map the keyboard, and the window its coordinates. Call it once the panels are in place.
    void connectMap();
    /// The set-up panel, with the planner's own step, over the buttons that start a run.
    QWidget* makeSetup(const QString& title, QWidget* step, QPushButton* extraButton = nullptr);
    /// The map and its hint, between a bar and the messages. `views` may hold the two already.
    QWidget* frameMap(QWidget* bar, QWidget* views = nullptr);
    void reviewTable();
    /// `name` is the one that is suggested for the file. `take` is called on the window's thread.
    void offerPicture(QMenu& menu, const QString& text, const QString& name,
                      const std::function<PictureSource()>& take, const std::function<bool()>& isPossible);
};

} // namespace rigroute
