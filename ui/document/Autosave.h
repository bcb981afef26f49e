#pragma once

#include "document/Document.h"
#include "document/Worker.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace rigroute {

/// Keeps a copy of a document's unsaved changes in the user's own data folder, and removes it when they
/// are saved or given up. A copy that outlives its program is what a crash left behind.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave();
    ~Autosave() override;

    /// In place of any other. It must last until the next is given.
    void follow(Document& document);

    struct Leftover {
        QString copy;
        QString original; ///< Empty if the project was never saved.
        QDateTime time;
    };
    /// Newest first. Those of windows that are still open are left alone.
    static std::vector<Leftover> leftovers();
    static void discard(const QString& copy);
    /// Takes the document, which was just opened from the copy, as unsaved changes to its original.
    void recover(const Leftover& leftover);

Q_SIGNALS:
    void failed(const QString& message);

private:
    void schedule();
    void write();

    Document* m_document = nullptr;
    QString m_copy;
    QLockFile m_lock;
    QTimer m_timer;
    std::optional<Worker> m_writer{std::in_place};
};

} // namespace rigroute
