#include "controls/MessageBar.h"

#include "controls/Controls.h"
#include "document/Runner.h"
#include "widgets/Appearance.h"
#include "widgets/Prompts.h"

#include <QHBoxLayout>
#include <QResizeEvent>
#include <QTextEdit>

namespace rigroute {

MessageBar::MessageBar(Document& document)
    : m_document(document),
      m_onMap(qobject_cast<MapDocument*>(&document)),
      m_text(new QTextEdit),
      m_locate(pushButton(tr("Locate…"), this, [this] { locate(); })),
      m_review(pushButton(tr("Review holes…"), this, [this] { Q_EMIT holesReviewWanted(); })),
      m_dismiss(pushButton(tr("Dismiss"), this, [this] {
          m_dismissed += m_document.warnings();
          refresh();
      }))
{
    setObjectName("messageBar");
    setAutoFillBackground(true);
    m_text->setObjectName("messages");
    m_text->setAccessibleName(tr("Messages"));
    m_text->setReadOnly(true);
    m_text->setFrameShape(QFrame::NoFrame);
    m_text->viewport()->setAutoFillBackground(false);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 4, 8, 4);
    layout->addWidget(m_text, 1);
    for (QPushButton* button : {m_locate, m_review, m_dismiss}) {
        layout->addWidget(button, 0, Qt::AlignTop);
    }
    connect(&document, &Document::statusChanged, this, &MessageBar::refresh);
    hide();
    QTimer::singleShot(0, this, &MessageBar::refresh);
}

MessageBar::MessageBar(Document& document, const Runner& runner) : MessageBar(document)
{
    connect(&runner, &Runner::stateChanged, this, [this, &runner] { setFailure(runner.failure()); });
}

void MessageBar::setFailure(const QString& failure)
{
    m_failure = failure;
    refresh();
}

void MessageBar::hideReview()
{
    m_offersReview = false;
}

void MessageBar::refresh()
{
    if (m_document.isReading()) {
        setVisible(isVisible() && m_onMap->inputs()->collars);
        return;
    }
    const QString obstacle = m_failure.isEmpty() ? m_document.obstacle() : m_failure;
    QStringList warnings = m_document.warnings();
    warnings.removeIf([this](const QString& warning) { return m_dismissed.contains(warning); });
    const QString text = forWindow((QStringList{obstacle} + warnings).join('\n').trimmed());
    if (text != m_text->toPlainText()) {
        m_text->setPlainText(text);
    }
    QPalette colours = palette();
    colours.setColor(QPalette::Window,
                     obstacle.isEmpty() ? QColor(0xff, 0xf6, 0xd6) : QColor(0xfd, 0xe2, 0xe0));
    colours.setColor(QPalette::Text, QColor(30, 30, 30));
    setPalette(colours);
    m_text->setPalette(colours);

    const bool isMissing = !m_document.missingFiles().isEmpty();
    const QString collars = m_onMap ? m_onMap->project().collars.path : QString();
    m_locate->setVisible(isMissing);
    m_review->setVisible(m_offersReview && !isMissing && !collars.isEmpty() &&
                         obstacle.contains(fileName(collars)));
    m_dismiss->setVisible(obstacle.isEmpty() && m_offersReview);
    setVisible(!text.isEmpty());
    fitHeight();
}

void MessageBar::resizeEvent(QResizeEvent* /*event*/)
{
    fitHeight();
}

void MessageBar::fitHeight()
{
    constexpr int mostLines = 6;
    layout()->activate();
    m_text->document()->setTextWidth(m_text->viewport()->width());
    m_text->setFixedHeight(
        std::min(qCeil(m_text->document()->size().height()), mostLines * fontMetrics().lineSpacing() + 8));
}

void MessageBar::locate()
{
    const QString missing = m_document.missingFiles().value(0);
    if (const QString found = askForFile(this, fill(tr("Where is %1?"), fileName(missing)), FileKind::Any);
        !found.isEmpty()) {
        m_onMap->relocate(missing, found);
    }
}

} // namespace rigroute
