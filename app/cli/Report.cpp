#include "cli/Report.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cstdio>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace rigroute {
namespace {

bool errorsGoToTerminal()
{
#ifdef _WIN32
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(fileno(stderr)) != 0;
#endif
}

void write(std::FILE* stream, const QByteArray& bytes)
{
    std::fwrite(bytes.data(), 1, bytes.size(), stream);
}

/// An id must not be able to send commands to the terminal.
QByteArray printable(QString text)
{
    std::ranges::replace_if(
        text,
        [](QChar character) { return character.category() == QChar::Other_Control && character != '\n'; },
        u' ');
    return text.toUtf8();
}

void clearProgress()
{
    write(stderr, errorsGoToTerminal() ? "\r" + QByteArray(40, ' ') + "\r" : QByteArray());
}

QByteArray compact(const QJsonObject& object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

} // namespace

void Report::addNotes(const QStringList& notes)
{
    QJsonArray all = json.value("notes").toArray();
    for (const QString& note : notes) {
        text += note + '\n';
        all.append(note);
    }
    json.insert("notes", all);
}

void Report::print(bool asJson) const
{
    clearProgress();
    for (const QString& warning : warnings) {
        write(stderr, printable(fill(tr("Warning: %1\n"), warning)));
    }
    if (asJson) {
        write(stdout, "{");
        for (const auto& [key, size, item] : lists) {
            write(stdout, '"' + key.toUtf8() + "\":[");
            for (int index = 0; index < size; ++index) {
                write(stdout, (index == 0 ? "\n" : ",\n") + compact(item(index)));
            }
            write(stdout, "],\n");
        }
        QJsonObject rest = json;
        rest.insert("warnings", QJsonArray::fromStringList(warnings));
        write(stdout, compact(rest).sliced(1) + '\n');
    } else {
        write(stdout, printable(text));
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        throw Failure(tr("The output could not be written. Check that the disk has room."));
    }
}

QString tabulate(const QStringList& header, const QList<QStringList>& rows)
{
    std::vector<qsizetype> widths;
    std::vector<bool> isText(header.size());
    std::ranges::transform(header, std::back_inserter(widths), &QString::size);
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            bool isNumber = false;
            row[column].toDouble(&isNumber);
            widths[column] = std::max(widths[column], row[column].size());
            isText[column] = isText[column] || !(isNumber || row[column].isEmpty());
        }
    }
    QString text;
    for (const QStringList& row : QList<QStringList>{header} + rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            text += (isText[column] ? row[column].leftJustified(widths[column])
                                    : row[column].rightJustified(widths[column])) +
                    "  ";
        }
        while (text.endsWith(' ')) {
            text.chop(1);
        }
        text += '\n';
    }
    return text;
}

QString tabulate(const Sheet& sheet)
{
    QList<QStringList> rows;
    for (const QVariantList& row : sheet.rows) {
        std::ranges::transform(row, std::back_inserter(rows.emplace_back()), [](const QVariant& cell) {
            return cell.typeId() == QMetaType::Double ? plainNumber(cell.toDouble(), 6) : cellText(cell);
        });
    }
    return tabulate(sheet.headers, rows);
}

void Report::addTable(const Sheet& sheet)
{
    QJsonArray objects;
    for (const QVariantList& row : sheet.rows) {
        QJsonObject object;
        for (int column = 0; column < row.size(); ++column) {
            object.insert(sheet.headers[column], QJsonValue::fromVariant(row[column]));
        }
        objects.append(object);
    }
    json.insert(sheet.name, objects);
    text += tabulate(sheet);
}

QString fixed(double value, int decimals)
{
    return QString::number(value, 'f', decimals);
}

Job watchedJob(const QString& label, int threads)
{
    Job job{.threads = threads};
    if (errorsGoToTerminal()) {
        job.onProgress = [label, shown = std::make_shared<long>(-1)](double share) {
            if (const long percent = std::lround(share * 100); std::exchange(*shown, percent) != percent) {
                write(stderr, fill("\r%1: %2%", label, percent).leftJustified(40).toUtf8());
            }
        };
    }
    return job;
}

void printError(const QString& message)
{
    clearProgress();
    write(stderr, printable(fill(tr("Error: %1\n"), message)));
}

} // namespace rigroute
