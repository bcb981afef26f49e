#include "Look.h"

#include <QApplication>
#include <QPainter>
#include <QRegularExpression>

namespace rigroute {

QColor rigColour(int rig)
{
    constexpr std::array<QRgb, 12> colours{0x0072b2, 0xe69f00, 0x009e73, 0x332288, 0xcc79a7, 0x56b4e9,
                                           0xf0e442, 0xaa3377, 0x222222, 0x999933, 0x882255, 0x44aa99};
    return QColor::fromRgb(colours[rig % colours.size()]);
}

QIcon swatch(const QColor& colour)
{
    QPixmap pixmap(32, 32);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(4, 4, 24, 24);
    return pixmap;
}

QString figure(double value, int decimals)
{
    // The C locale groups no digits.
    return (QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale())
        .toString(value, 'f', decimals);
}

QString lengthText(double metres)
{
    return metres < 1000 ? QObject::tr("%1 m").arg(figure(metres))
                         : QObject::tr("%1 km").arg(figure(metres / 1000, 2));
}

QString imbalanceText(double metres)
{
    return QObject::tr("%1 m").arg(figure(metres, metres < 100 ? 1 : 0));
}

QString forWindow(QString message)
{
    static const QRegularExpression flags(R"( \(--[a-z][^)]*\))");
    return message.remove(flags);
}

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* noteLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    QPalette palette = label->palette();
    QColor quiet = palette.color(QPalette::WindowText);
    quiet.setAlpha(165);
    palette.setColor(QPalette::WindowText, quiet);
    label->setPalette(palette);
    return label;
}

QLabel* headingLabel(const QString& text, double scale)
{
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    label->setWordWrap(false);
    return label;
}

QString tipText(const QString& text)
{
    return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QIcon applicationIcon()
{
    QPixmap pixmap(256, 256);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(accentColour);
    painter.drawRoundedRect(8, 8, 240, 240, 48, 48);
    painter.setBrush(Qt::white);
    painter.drawPolygon(QPolygon({{28, 208}, {128, 52}, {228, 208}}));
    painter.setPen(QPen(chosenColour, 14, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygon({{76, 192}, {172, 168}, {98, 138}, {144, 114}, {128, 92}}));
    return pixmap;
}

void applyLook()
{
    QApplication::setStyle("Fusion");
    QPalette palette = QApplication::palette();
    if (palette.color(QPalette::Window).lightness() > 128) {
        palette.setColor(QPalette::Window, QColor(0xf5, 0xf6, 0xf7));
    }
    palette.setColor(QPalette::Highlight, accentColour);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    QApplication::setPalette(palette);
    QApplication::setWindowIcon(applicationIcon());
    qApp->setStyleSheet(R"(
        QPushButton[primary="true"] { background: palette(highlight); color: white; font-weight: bold;
                                      border: none; border-radius: 4px; padding: 8px 16px; }
        QPushButton[primary="true"]:hover, QPushButton[primary="true"]:focus { background: #09558c; }
        QPushButton[primary="true"]:disabled { background: palette(mid); color: palette(window); }
    )");
}

} // namespace rigroute
