#include "scene/ViewTabs.h"

#include "map/HintBar.h"
#include "widgets/Layouts.h"

#include <QSplitter>
#include <QTabBar>

namespace rigroute {

ViewTabs::ViewTabs(MapPanel& map, Focus& focus)
    : m_scene(new ScenePanel(map, focus)), m_tabs(makeNamed<QTabBar>(tr("Views")))
{
    for (const QString& name : {tr("Map"), tr("3D"), tr("Both")}) {
        m_tabs->addTab(name);
    }
    m_tabs->setDocumentMode(true);
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    auto* hint = new HintBar(map);
    auto* views = new QSplitter;
    views->setChildrenCollapsible(false);
    views->addWidget(&map);
    views->addWidget(m_scene);
    m_scene->hide();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(column({row({m_tabs, hint}, 1), views}, 1));

    const auto refreshGuide = [this, hint] {
        hint->setGuide(tab() == Tab::Map ? QString() : m_scene->guide());
    };
    connect(m_scene, &ScenePanel::guideChanged, hint, refreshGuide);
    connect(m_tabs, &QTabBar::currentChanged, this, [this, &map, views, refreshGuide] {
        m_scene->setLegendShown(tab() != Tab::Both);
        // The size is settled first, so that the 3D view opens on the right area.
        map.setVisible(tab() != Tab::Scene);
        m_scene->resize(tab() == Tab::Both ? views->width() / 2 : views->width(), views->height());
        m_scene->setVisible(tab() != Tab::Map);
        views->setSizes({views->width(), views->width()});
        tab() == Tab::Map ? map.setFocus() : m_scene->setFocus();
        refreshGuide();
    });
}

ViewTabs::Tab ViewTabs::tab() const
{
    return static_cast<Tab>(m_tabs->currentIndex());
}

void ViewTabs::choose(Tab tab)
{
    m_tabs->setCurrentIndex(static_cast<int>(tab));
}

} // namespace rigroute
