#include "workspace/Progress.h"

#include "document/Worker.h"
#include "widgets/Appearance.h"
#include "widgets/Layouts.h"
#include "widgets/Prompts.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPointer>
#include <QProgressBar>
#include <QTimer>

namespace rigroute {
namespace {

/// QProgressDialog is not used, since it runs the event loop from within each report of progress.
class ProgressDialog : public QDialog {
public:
    ProgressDialog(QWidget* parent, const QString& label, Worker& worker) : QDialog(parent)
    {
        setName(*this, tr("Progress"));
        setWindowTitle("RigRoute");
        setModal(true);
        auto* bar = makeNamed<QProgressBar>(label);
        bar->setRange(0, 0);
        bar->setMinimumWidth(360);
        auto* buttons = new QDialogButtonBox;
        buttons->addButton(pushButton(tr("Cancel"), this, [this] { reject(); }),
                           QDialogButtonBox::ActionRole);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(plainLabel(label));
        layout->addWidget(bar);
        layout->addWidget(buttons);
        layout->setSizeConstraint(QLayout::SetFixedSize);

        connect(&worker, &Worker::progressed, bar, [bar](double share) {
            bar->setRange(0, 100);
            bar->setValue(qRound(100 * share));
        });
        connect(this, &QDialog::rejected, &worker, &Worker::stop);
        connect(this, &QObject::destroyed, &worker, &Worker::stop);
        parent->window()->installEventFilter(this);
    }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (watched == parentWidget()->window() && event->type() == QEvent::Hide && !event->spontaneous()) {
            reject();
        }
        return QDialog::eventFilter(watched, event);
    }
};

} // namespace

bool attemptInBackground(QWidget* parent, const QString& label, const std::function<void(const Job&)>& work)
{
    bool isDone = false;
    std::optional<QString> failure;
    Worker worker;
    const QPointer dialog = new ProgressDialog(parent, label, worker);
    QEventLoop loop;
    bool isQuick = true;
    QObject::connect(&worker, &Worker::failed, &loop, [&](const QString& message) { failure = message; });
    QObject::connect(&worker, &Worker::busyChanged, &loop, &QEventLoop::quit);
    QObject::connect(dialog, &QDialog::rejected, &loop, [&] {
        isQuick = false;
        loop.quit();
    });
    constexpr int quickMilliseconds = 300;
    QTimer::singleShot(quickMilliseconds, dialog, [&] {
        if (isQuick) {
            dialog->show();
            loop.quit();
        }
    });
    worker.start([&](const Job& job, const Worker::Post&) {
        work(job);
        return [&isDone] { isDone = true; };
    });

    // Only the dialog takes input. Before it opens and after Cancel, the window's is kept for later.
    constexpr int phases = 3;
    for (int phase = 0; phase < phases && worker.isBusy(); ++phase) {
        const bool isShown = dialog && dialog->isVisible();
        QApplication::setOverrideCursor(isShown ? Qt::ArrowCursor : Qt::WaitCursor);
        loop.exec(isShown ? QEventLoop::AllEvents : QEventLoop::ExcludeUserInputEvents);
        QApplication::restoreOverrideCursor();
    }
    // The worker is still busy only if the program is quitting, which ends every event loop.
    worker.join();
    if (!dialog) {
        return false;
    }
    delete dialog;
    if (failure) {
        tellFailure(parent, *failure);
    }
    return isDone;
}

} // namespace rigroute
