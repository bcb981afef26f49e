#pragma once

#include <QMessageBox>

// The questions that the window asks. None of them takes a user's text for markup.

namespace rigroute {

enum class FileKind {
    Dem,
    Collars,
    Shapes,
    Project,
    Photo,
    Table,
    Csv,
    Pdf,
    Png,
    WorkbookOrData,
    Workbook,
    Any
};

/// The kind that a file's name suggests. Any if it suggests none. Where the name would suit terrain and holes
/// alike, the file is read, which can take seconds.
FileKind kindOfFile(const QString& path);

/// These start in the folder last used, and return nothing if the user cancels.
QString askForFile(QWidget* parent, const QString& title, FileKind kind);
QStringList askForFiles(QWidget* parent, const QString& title, FileKind kind);
QString askForFolder(QWidget* parent, const QString& title);
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       FileKind kind = FileKind::Project);

QMessageBox::StandardButton ask(QWidget* parent, const QString& question, const QString& detail,
                                QMessageBox::StandardButtons buttons);

void tellFailure(QWidget* parent, const QString& message);

/// Runs `act` under a busy cursor, and tells the user if it throws.
/// Returns whether it did not.
bool attempt(QWidget* parent, const std::function<void()>& act);

} // namespace rigroute
