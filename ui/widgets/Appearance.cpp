#include "widgets/Appearance.h"

#include "files/Files.h"
#include "gis/Colours.h"

#include <QApplication>
#include <QCheckBox>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace rigroute {

namespace {

const QString themeKey = QStringLiteral("theme");

} // namespace

QColor routeColour(int route)
{
    return QColor::fromRgb(routeRgb(route));
}

QColor inkOn(const QColor& ground)
{
    return qGray(ground.rgb()) > 145 ? Qt::black : Qt::white;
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
    label->setForegroundRole(QPalette::PlaceholderText);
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

void setAlarming(QLabel& label, bool isAlarming)
{
    if (label.styleSheet().isEmpty() == isAlarming) {

        label.setStyleSheet(isAlarming ? resourceText("styles/alarm.qss") : QString());
    }
}

QString tipText(const QString& text)
{
    return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QImage pictureOf(QWidget& widget, double scale)
{
    QImage image(widget.size() * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    widget.render(&image);
    return image;
}

QIcon applicationIcon()
{
    return QIcon(resourcePath("icon.svg"));
}

bool isDark(const QPalette& palette)
{
    return palette.color(QPalette::Window).lightness() < 128;
}

QPalette paletteOf(Theme theme)
{
    static const bool isSystemDark = isDark(QApplication::palette());
    const bool dark = theme == Theme::Dark || (theme == Theme::System && isSystemDark);
    const auto shade = [dark](QRgb ifLight, QRgb ifDark) { return QColor::fromRgb(dark ? ifDark : ifLight); };
    QPalette palette(shade(0xf0f1f2, 0x3b3f45), shade(0xf5f6f7, 0x2b2e33));
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, shade(0x1b1d20, 0xe8eaed));
        palette.setColor(QPalette::Disabled, role, shade(0xa0a4a8, 0x7a7f86));
    }
    palette.setColor(QPalette::Base, shade(0xffffff, 0x1f2125));
    palette.setColor(QPalette::AlternateBase, shade(0xf1f3f5, 0x272a2f));
    palette.setColor(QPalette::ToolTipBase, shade(0xffffe8, 0x3b3f45));
    palette.setColor(QPalette::PlaceholderText, shade(0x62676d, 0xa6abb2));
    palette.setColor(QPalette::Mid, shade(0xbfc3c7, 0x4a4f56));
    palette.setColor(QPalette::Link, shade(0x0b66a8, 0x6cb6f0));
    palette.setColor(QPalette::Highlight, accentColour);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

Theme currentTheme()
{
    return static_cast<Theme>(std::clamp(QSettings().value(themeKey).toInt(), 0, 2));
}

void chooseTheme(Theme theme)
{
    QSettings().setValue(themeKey, static_cast<int>(theme));
    applyTheme();
}

void applyTheme()
{
    const QPalette palette = paletteOf(currentTheme());
    qApp->setStyleSheet({});
    QApplication::setStyle("Fusion");
    QApplication::setPalette(palette);
    QApplication::setWindowIcon(applicationIcon());
    qApp->setStyleSheet((isDark(palette) ? resourceText("styles/dark.qss") : QString()) +
                        resourceText("styles/window.qss"));
}

} // namespace rigroute
