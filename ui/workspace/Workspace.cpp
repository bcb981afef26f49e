#include "workspace/Workspace.h"

#include "widgets/Appearance.h"

#include <QDialog>

namespace rigroute {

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
    ExportSet files;
    if (!document().hasPlan() || !attempt(this, [&] { files = exportSet(); })) {
        return;
    }
    if ((!files.brokenRules.isEmpty() &&
         !agrees(tr("Export a plan that breaks rules?"), files.brokenRules.mid(0, 8).join('\n'))) ||
        (document().isStale() &&
         !agrees(tr("Export a plan that is out of date?"),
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
    attempt(this, [&] {
        QStringList names = files.writeTo(folder, document().project().inputFiles());
        names.removeIf(
            [](const QString& name) { return QDir::match("*.shx *.dbf *.prj *.cpg *.qml", name); });
        QStringList sentences{
            fill(tr("Exported %1 to %2."), listOf(names, 4), QDir::toNativeSeparators(folder))};
        if (const QStringList left = files.leftIn(folder); !left.isEmpty()) {
            sentences.append(fill(tr("%1 there is from an earlier export."), listOf(left, 2)));
        }
        Q_EMIT announced(forWindow((sentences + files.warnings + files.notes).join(' ')));
        Q_EMIT exported();
    });
}

void Workspace::saveFile(const QString& title, const QString& suggestion, FileKind kind,
                         const std::function<void(const QString&)>& write)
{
    const QString path = askWhereToSave(this, title, suggestion, kind);
    if (!path.isEmpty() && attempt(this, [&] { write(path); })) {
        Q_EMIT announced(fill(tr("Saved %1"), QDir::toNativeSeparators(path)));
    }
}

} // namespace rigroute
