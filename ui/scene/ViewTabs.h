#pragma once

#include "scene/ScenePanel.h"

class QTabBar;

namespace rigroute {

/// The map, its 3D view or both side by side, under their tabs and the hint.
class ViewTabs : public QWidget {
    Q_OBJECT

public:
    enum class Tab { Map, Scene, Both };

    ViewTabs(MapPanel& map, Focus& focus);

    ScenePanel& scene() const { return *m_scene; }
    Tab tab() const;
    void choose(Tab tab);

private:
    ScenePanel* m_scene;
    QTabBar* m_tabs;
};

} // namespace rigroute
