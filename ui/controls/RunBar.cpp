#include "controls/RunBar.h"

#include "controls/Controls.h"

#include <QHBoxLayout>
#include <QProgressBar>

namespace rigroute {

RunBar::RunBar(Document& document, Runner& runner, QPushButton* extra)
{
    QPushButton* run = primaryButton(tr("Run"), this, [&runner] { runner.run(); });
    QPushButton* stop = primaryButton(tr("Stop"), this, [&runner] { runner.stop(); });
    stop->setToolTip(tr("Keeps the plans found so far"));

    auto* progress = new QProgressBar;
    progress->setFixedHeight(QPushButton(run->text()).sizeHint().height());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 12, 10);
    layout->addWidget(run, 1);
    if (extra) {
        layout->addWidget(extra);
    }
    layout->addWidget(stop);
    layout->addWidget(progress, 1);

    const auto refresh = [=, &document, &runner] {
        const bool isRunning = runner.isRunning();
        run->setVisible(!isRunning);
        run->setEnabled(document.canRun());
        if (extra) {
            extra->setVisible(!isRunning);
        }
        stop->setVisible(isRunning);
        progress->setVisible(isRunning);
        progress->setFormat(runner.stage() + "  %p%");
    };
    connect(&runner, &Runner::stateChanged, this, refresh);
    connect(&document, &Document::statusChanged, this, refresh);
    connect(&runner, &Runner::progressed, progress,
            [progress](double share) { progress->setValue(qRound(100 * share)); });
    refresh();
}

} // namespace rigroute
