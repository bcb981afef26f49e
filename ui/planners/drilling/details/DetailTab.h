#pragma once

#include "document/Document.h"
#include "planners/drilling/document/DrillDocument.h"

#include <QWidget>

namespace rigroute::drilling {

/// A tab under the map. It is brought up to date only while it is on show.
class DetailTab : public QWidget {
    Q_OBJECT

public:
    DetailTab(DrillDocument& document, const QString& title);

protected:
    DrillDocument& document() const { return m_document; }
    void fillWith(QWidget* content);

    /// Has refresh() called after each such signal.
    template <class Sender, class Signal>
    void follow(Sender& sender, Signal signal)
    {
        connect(&sender, signal, this, &DetailTab::outdate);
    }
    virtual void refresh() = 0;

    void showEvent(QShowEvent* event) override;

private:
    void outdate();

    DrillDocument& m_document;
    bool m_isOutdated = true;
};

} // namespace rigroute::drilling
