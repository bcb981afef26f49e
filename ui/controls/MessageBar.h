#pragma once

#include "document/Document.h"
#include "document/MapDocument.h"

#include <QFrame>

class QPushButton;
class QTextEdit;

namespace rigroute {

class Runner;

/// What stands in the way of a run, and the warnings, with a button for the likely remedy. It hides while
/// there is nothing to say.
class MessageBar : public QFrame {
    Q_OBJECT

public:
    explicit MessageBar(Document& document);
    /// It also says why a run failed.
    MessageBar(Document& document, const Runner& runner);

    /// Shown as an obstacle, until it is replaced.
    void setFailure(const QString& failure);
    /// Without the button that leads to the review of the holes.
    void hideReview();

Q_SIGNALS:
    void holesReviewWanted();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void fitHeight();
    void locate();

    Document& m_document;
    MapDocument* m_onMap; ///< The same, or null if it has no input files.
    QTextEdit* m_text;
    QPushButton* m_locate;
    QPushButton* m_review;
    QPushButton* m_dismiss;
    QString m_failure;
    QStringList m_dismissed;
    bool m_offersReview = true;
};

} // namespace rigroute
