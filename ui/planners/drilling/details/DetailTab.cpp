#include "planners/drilling/details/DetailTab.h"

#include <QShowEvent>
#include <QVBoxLayout>

namespace rigroute::drilling {

DetailTab::DetailTab(DrillDocument& document, const QString& title) : m_document(document)
{
    setWindowTitle(title);
}

void DetailTab::fillWith(QWidget* content)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(content);
}

void DetailTab::outdate()
{
    m_isOutdated = !isVisible();
    if (!m_isOutdated) {
        refresh();
    }
}

void DetailTab::showEvent(QShowEvent* /*event*/)
{
    if (std::exchange(m_isOutdated, false)) {
        refresh();
    }
}

} // namespace rigroute::drilling
