#pragma once

#include "Autosave.h"

namespace rigroute {

/// What the File menu does. None of it loses a planner's work without asking.
class ProjectActions : public QObject {
    Q_OBJECT

public:
    ProjectActions(Document& document, QWidget* window);

    void createNew();
    void create(ProjectKind kind);
    /// Starts a site tour or monitoring rounds of the campaign's holes.
    void sendTo(ProjectKind kind);
    void open();
    void open(const QString& path);
    /// As a new project, so that saving never changes the sample.
    void openSample(const QString& path);
    bool save();
    bool saveAs();
    void exportPlan();
    void saveReport();
    /// `name` is the one that is suggested for the file.
    void savePicture(const QString& name, const QImage& image);
    /// Asks whether to save any changes. False if the planner would rather stay.
    bool mayClose();
    /// Offers what a crash left unsaved.
    void offerRecovery();

    static QStringList recentFiles();

Q_SIGNALS:
    void opened();
    void exported();
    void announced(const QString& message);

private:
    void load(const QString& path, const QString& ownPath);
    void exportCampaign();
    void exportFindings();
    bool agrees(const QString& question, const QString& detail) const;
    /// Empty if the planner cancels. `replacedIn` lists what an export to a folder would replace.
    QString askForExportFolder(const std::function<QStringList(const QString&)>& replacedIn) const;
    void announceExport(QStringList names, const QString& folder, const QString& remark);
    bool saveTo(const QString& path);

    Document& m_document;
    QWidget* m_window;
    Autosave m_autosave;
};

} // namespace rigroute
