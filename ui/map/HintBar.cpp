#include "map/HintBar.h"

namespace rigroute {

HintBar::HintBar(const MapView& map) : m_map(map)
{
    setObjectName("hint");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setContentsMargins(8, 3, 8, 3);
    connect(&map, &MapView::hintChanged, this, [this](const QString& hint) {
        m_hint = hint;
        refresh();
    });
}

void HintBar::setGuide(const QString& guide)
{
    m_guide = guide;
    refresh();
}

void HintBar::refresh()
{
    const bool hasHint = !m_hint.isEmpty();
    const QString guide =
        m_guide.isEmpty() ? tr("Drag to pan, scroll to zoom, and click to select.") : m_guide;
    setText(hasHint || m_map.scene().extent().isEmpty() ? m_hint : guide);
    setAutoFillBackground(hasHint);
    setBackgroundRole(hasHint ? QPalette::Highlight : QPalette::Window);
    setForegroundRole(hasHint ? QPalette::HighlightedText : QPalette::PlaceholderText);
}

} // namespace rigroute
