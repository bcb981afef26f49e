#include "report/Pages.h"

#include "base/Messages.h"

#include <QIODevice>
#include <QRawFont>

#include <numeric>

namespace rigroute {
namespace {

constexpr double footerHeight = 26;
constexpr double gap = 10;
const QColor quiet(95, 100, 105);
constexpr int resolution = 96;

QPageLayout pageLayout()
{
    const bool usesLetter = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
    return {QPageSize(usesLetter ? QPageSize::Letter : QPageSize::A4),
            QPageLayout::Portrait,
            {15, 15, 15, 10},
            QPageLayout::Millimeter};
}

} // namespace

Pages::Pages(QIODevice& device, const QString& title, QString footer, Job job)
    : m_writer(&device), m_footer(std::move(footer)), m_job(std::move(job))
{
    if (QRawFont::fromFont(QFont()).fontTable("cmap").isEmpty()) {
        throw Failure(
            tr("A PDF needs a font, and this computer has none. Install one, such as fonts-dejavu-core."));
    }
    m_writer.setPageLayout(pageLayout());
    m_writer.setResolution(resolution);
    m_writer.setTitle(title);
    m_writer.setCreator("RigRoute " RIGROUTE_VERSION);
    m_painter.begin(&m_writer);
    paintFooter();
}

double Pages::width()
{
    return pageLayout().paintRectPixels(resolution).width();
}

double Pages::room() const
{
    return m_writer.height() - footerHeight - m_y;
}

void Pages::setFont(int pixels, bool isBold)
{
    m_job.throwIfStopped();
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(isBold);
    m_painter.setFont(font);
}

void Pages::paintFooter()
{
    setFont(9);
    m_painter.setPen(quiet);
    const QRectF box(0, m_writer.height() - 14, width(), 14);
    m_painter.drawText(box, Qt::AlignLeft,
                       m_painter.fontMetrics().elidedText(m_footer, Qt::ElideMiddle, qRound(width()) - 70));
    m_painter.drawText(box, Qt::AlignRight, fill(tr("Page %1"), m_page));
}

void Pages::newPage()
{
    m_writer.newPage();
    ++m_page;
    m_y = 0;
    paintFooter();
}

void Pages::keep(double height)
{
    m_job.throwIfStopped();
    if (height > room() && m_y > 0) {
        newPage();
    }
}

void Pages::title(const QString& text)
{
    setFont(22, true);
    m_painter.setPen(Qt::black);
    m_painter.drawText(QRectF(0, m_y, width(), 30), Qt::AlignVCenter,
                       m_painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(width())));
    m_y += 34;
}

void Pages::heading(const QString& text, double height)
{
    keep(30 + height);
    m_y += m_y > 0 ? 6 : 0;
    setFont(14, true);
    m_painter.setPen(Qt::black);
    m_painter.drawText(QRectF(0, m_y, width(), 20), Qt::AlignVCenter, text);
    m_y += 24;
}

void Pages::paragraph(const QString& text, const QColor& colour)
{
    setFont(11);
    const double height = m_painter.boundingRect(QRectF(0, 0, width(), 0), Qt::TextWordWrap, text).height();
    keep(height);
    setFont(11);
    m_painter.setPen(colour);
    m_painter.drawText(QRectF(0, m_y, width(), height), Qt::TextWordWrap, text);
    m_y += height + gap / 2;
}

void Pages::figures(const QStringList& names, const QStringList& values)
{
    constexpr int columns = 4;
    constexpr double rowHeight = 40;
    for (int i = 0; i < names.size(); ++i) {
        const int row = i / columns;
        const QRectF cell(width() / columns * (i % columns), m_y + 4 + row * rowHeight, width() / columns,
                          34);
        setFont(10);
        m_painter.setPen(quiet);
        m_painter.drawText(cell, Qt::AlignTop, names[i]);
        setFont(16, true);
        m_painter.setPen(Qt::black);
        m_painter.drawText(cell, Qt::AlignBottom, values[i]);
    }
    m_y += std::ceil(static_cast<double>(names.size()) / columns) * rowHeight + gap;
}

void Pages::table(const QStringList& headers, const QList<QStringList>& rows, int textColumns)
{
    constexpr double rowHeight = 16;
    setFont(10, true);
    std::vector<double> widths(headers.size());
    for (const QStringList& row : QList<QStringList>{headers} + rows) {
        for (int column = 0; column < headers.size(); ++column) {
            widths[column] = std::clamp(m_painter.fontMetrics().horizontalAdvance(row[column]) + 12.0,
                                        widths[column], width() / 3);
        }
    }
    const double stretch = width() / std::reduce(widths.begin(), widths.end());
    const auto wrapped = [textColumns](int column) {
        QTextOption option(Qt::AlignVCenter | (column < textColumns ? Qt::AlignLeft : Qt::AlignRight));
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        return option;
    };
    // A cell is wrapped and never cut, since its end may be a truck's last trip.
    const auto heightOf = [&](const QStringList& cells, bool isHeader) {
        setFont(10, isHeader);
        double height = rowHeight;
        for (int column = 0; column < headers.size(); ++column) {
            const QRectF box(0, 0, widths[column] * stretch - 8, rowHeight);
            height =
                std::max(height, m_painter.boundingRect(box, cells[column], wrapped(column)).height() + 3);
        }
        return height;
    };
    const auto paintRow = [&](const QStringList& cells, bool isHeader, const QColor& ground) {
        QRectF cell(0, m_y, 0, heightOf(cells, isHeader));
        m_painter.setPen(Qt::black);
        m_painter.fillRect(QRectF(0, m_y, width(), cell.height()), ground);
        for (int column = 0; column < headers.size(); ++column) {
            cell = {cell.right(), m_y, widths[column] * stretch, cell.height()};
            m_painter.drawText(cell.adjusted(4, 0, -4, 0), cells[column], wrapped(column));
        }
        m_y += cell.height();
    };
    for (int row = 0; row < rows.size(); ++row) {
        if (const double height = heightOf(rows[row], false); row == 0 || room() < height) {
            keep(2 * rowHeight + height);
            paintRow(headers, true, QColor(222, 226, 230));
        }
        paintRow(rows[row], false, row % 2 == 0 ? Qt::white : QColor(244, 245, 247));
    }
    m_y += gap;
}

void Pages::picture(double height, const std::function<void(QPainter&, QSizeF)>& paint)
{
    keep(height);
    const QRectF frame(0, 0, width(), height);
    m_painter.save();
    m_painter.translate(0, m_y);
    m_painter.setClipRect(frame);
    paint(m_painter, frame.size());
    m_painter.restore();
    m_y += height + gap;
}

void Pages::framedPicture(double height, const std::function<void(QPainter&, QSizeF)>& paint)
{
    picture(height, [&](QPainter& painter, QSizeF size) {
        paint(painter, size);
        painter.setPen(QPen(QColor(190, 194, 198), 1));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF({}, size));
    });
}

void Pages::picture(const QImage& image)
{
    const double height =
        std::min(width() * image.height() / image.width(), m_writer.height() - 2 * footerHeight - 30);
    framedPicture(height, [&](QPainter& painter, QSizeF size) {
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.drawImage(QRectF({}, size), image);
    });
}

} // namespace rigroute
