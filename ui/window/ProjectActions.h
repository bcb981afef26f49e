#pragma once

#include "document/Autosave.h"

namespace rigroute {

/// What the File menu does. None of it loses a user's work without asking.
class ProjectActions : public QObject {
    Q_OBJECT

public:
    explicit ProjectActions(QWidget* window);

    /// The document of the project that was last opened.
    void follow(Document& document);

    void createNew();
    /// Starts a project that `make` gives. That may throw InputError.
    void create(const std::function<std::shared_ptr<Project>()>& make);
    void open();
    void open(const QString& path);
    /// As a new project, so that saving never changes the sample.
    void openSample(const QString& path);
    bool save();
    bool saveAs();

    /// Asks whether to save any changes. False if the user would rather stay.
    bool mayClose();
    /// Offers what a crash left unsaved.
    void offerRecovery();

    static QStringList recentFiles();

Q_SIGNALS:
    /// The window must answer at once, with a document to follow.
    void opened(const rigroute::ProjectFile& file, const QString& path);
    void announced(const QString& message);

private:
    void load(const QString& path, const QString& ownPath);

    bool saveTo(const QString& path);

    Document* m_document = nullptr;
    QWidget* m_window;
    Autosave m_autosave;
};

} // namespace rigroute
