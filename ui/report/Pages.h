#pragma once

#include "base/Job.h"

#include <QPainter>
#include <QPdfWriter>

namespace rigroute {

/// Sets headings, text, tables and pictures one under another on the pages of a PDF, and starts a new page
/// where one is full. Sizes are in pixels of a 96th of an inch.
class Pages {
public:
    /// `footer` stands at the foot of each page, beside its number. Throws Failure if the computer has no
    /// fonts. Once the job is stopped, the next thing that is set throws Cancelled.
    Pages(QIODevice& device, const QString& title, QString footer, Job job);

    /// Between the margins.
    static double width();
    /// The height that is left on this page.
    double room() const;

    void newPage();
    void title(const QString& text);
    /// It is kept on one page with the `height` that follows it.
    void heading(const QString& text, double height = 70);
    void paragraph(const QString& text, const QColor& colour = Qt::black);
    /// Large values under their names, four to a row.
    void figures(const QStringList& names, const QStringList& values);
    /// Columns after the first `textColumns` are set flush right. The header is repeated on each page.
    void table(const QStringList& headers, const QList<QStringList>& rows, int textColumns = 1);
    /// `paint` draws with its origin at the picture's corner, and is clipped to the picture.
    void picture(double height, const std::function<void(QPainter&, QSizeF)>& paint);
    /// The same, in a thin frame.
    void framedPicture(double height, const std::function<void(QPainter&, QSizeF)>& paint);
    void picture(const QImage& image);

private:
    void keep(double height);
    void setFont(int pixels, bool isBold = false);
    void paintFooter();

    QPdfWriter m_writer;
    QPainter m_painter;
    QString m_footer;
    Job m_job;
    int m_page = 1;
    double m_y = 0;
};

} // namespace rigroute
