#include "workspace/Workspace.h"

#include "widgets/Appearance.h"
#include "workspace/Progress.h"

#include <QDialog>

namespace rigroute {
namespace {

QString exportedText(const ExportSet& files, QStringList names, const QString& folder)
{
    names.removeIf([](const QString& name) { return QDir::match("*.shx *.dbf *.prj *.cpg *.qml", name); });
    QStringList sentences{fill(tr("Exported %1 to %2."), listOf(names, 4), QDir::toNativeSeparators(folder))};
    if (const QStringList left = files.leftIn(folder); !left.isEmpty()) {
        sentences.append(fill(tr("%1 there is from an earlier export."), listOf(left, 2)));
    }
    return forWindow((sentences + files.warnings + files.notes).join(' '));
}

} // namespace

Workspace::Workspace()
{
    setChildrenCollapsible(false);
    setHandleWidth(1);
}

void Workspace::deletePanels()
{
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    while (count() > 0) {
        delete widget(0);
    }
}

QAction* Workspace::offer(QMenu& menu, const QString& text, const QKeySequence& keys,
                          const std::function<void()>& act, const std::function<bool()>& isPossible)
{
    QAction* action = menu.addAction(text, keys, this, act);
    const auto refresh = [this, action, isPossible] {
        action->setEnabled(isEnabled() && (!isPossible || isPossible()));
    };
    connect(&document(), &Document::statusChanged, action, refresh);
    connect(&document(), &Document::choiceChanged, action, refresh);
    connect(&runner(), &Runner::stateChanged, action, refresh);
    refresh();
    return action;
}

bool Workspace::agrees(const QString& question, const QString& detail)
{
    return ask(this, question, detail, QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes;
}

void Workspace::exportPlan()
{
    // A run may go on behind the dialogs, and it is the plan on show now that the user means.
    const bool isStale = document().isStale();
    ExportSet files;
    if (!document().hasPlan() ||
        !attemptInBackground(this, tr("Preparing the export…"),
                             [&files, make = exporter()](const Job& job) { files = make(job); })) {
        return;
    }
    if ((!files.brokenRules.isEmpty() &&
         !agrees(tr("Export a plan that breaks rules?"), files.brokenRules.mid(0, 8).join('\n'))) ||
        (isStale && !agrees(tr("Export a plan that is out of date?"),
                            tr("The inputs have changed since it was found. Press Run to plan again.")))) {
        return;
    }
    const QString folder = askForFolder(this, tr("Export the plan to a folder"));
    if (folder.isEmpty()) {
        return;
    }
    if (const QStringList earlier = files.replacedIn(folder);
        !earlier.isEmpty() && !agrees(tr("Replace the files that are already there?"), listOf(earlier))) {
        return;
    }
    QStringList names;
    const auto write = [&, inputs = document().project().inputFiles()](const Job& job) {
        names = files.writeTo(folder, inputs, job);
    };
    if (attemptInBackground(this, tr("Exporting the plan…"), write)) {
        Q_EMIT announced(exportedText(files, names, folder));
        Q_EMIT exported();
    }
}

void Workspace::saveFile(const QString& title, const QString& suggestion, FileKind kind,
                         const FileWriter& write)
{
    // Taking a chart for `write` and opening the dialog would make one long stall together.
    QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    const QString path = askWhereToSave(this, title, suggestion, kind);
    if (!path.isEmpty() && attemptInBackground(this, fill(tr("Saving %1…"), fileName(path)),
                                               [&](const Job& job) { write(path, job); })) {
        Q_EMIT announced(fill(tr("Saved %1"), QDir::toNativeSeparators(path)));
    }
}

} // namespace rigroute
