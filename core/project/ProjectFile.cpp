#include "project/ProjectFile.h"

#include "base/Limits.h"
#include "files/Files.h"
#include "files/JsonFields.h"
#include "planners/Planners.h"
#include "tables/TextDecoding.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace rigroute {

namespace {

const QString formatName = QStringLiteral("rigroute");

void refuseLaterVersion(const QJsonObject& json, const QString& path)
{
    if (json["format"] == formatName && json["version"].toDouble() > ProjectFile::version) {
        throw InputError(fill(tr("%1 was saved by a newer RigRoute, in format version %2; this one knows "
                                 "version %3. The file was "
                                 "left untouched. Update RigRoute to use it."),
                              fileName(path), json["version"].toDouble(), ProjectFile::version));
    }
}

/// The keys of `given` that a saved project does not have: in a file that was edited by hand, slips.
QStringList unknownKeys(const QJsonObject& given, const QJsonObject& known)
{
    QStringList unknown;
    for (const QString& key : given.keys()) {
        if (!known.contains(key) && key != "result") {
            unknown.append(key);
        }
        const QJsonObject section = known[key].toObject();
        for (const QString& inner : section.isEmpty() ? QStringList() : given[key].toObject().keys()) {
            if (!section.contains(inner)) {
                unknown.append(key + '.' + inner);
            }
        }
    }
    return unknown;
}

/// Gives `json` whatever keys of `defaults` it lacks, at the top and in its sections.
// NOLINTNEXTLINE(misc-no-recursion): sections are few deep
void complete(QJsonObject& json, const QJsonObject& defaults)
{
    for (const QString& key : defaults.keys()) {
        if (!json.contains(key)) {
            json.insert(key, defaults[key]);
        } else if (json.value(key).isObject()) {
            QJsonObject section = json.value(key).toObject();
            complete(section, defaults[key].toObject());
            json.insert(key, section);
        }
    }
}

/// Every file has the keys of all planners. Those of another planner than its own have their defaults.
const QJsonObject& everyKey()
{
    static const QJsonObject all = [] {
        QJsonObject json{
            {"format", formatName}, {"version", ProjectFile::version}, {"findings", QJsonObject()}};
        for (const std::unique_ptr<Project>& blank : blankProjects()) {
            complete(json, blank->toJson({}));
        }
        return json;
    }();
    return all;
}

std::unique_ptr<Project> blankOfKind(const QJsonValue& kind)
{
    QStringList known;
    for (std::unique_ptr<Project>& blank : blankProjects()) {
        if (kind.isUndefined() || kind.toString().toLower() == blank->kind()) {
            return std::move(blank);
        }
        known.append(blank->kind());
    }
    throw InputError(fill(tr("\"kind\" must be %1."), known.join(tr(" or "))));
}

/// Runs `read`, and names the file and the remedy in what it throws.
auto inFile(const QString& path, auto read)
{
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(fill(tr("%1 cannot be opened. %2 Mend it in a text editor, or use an earlier copy."),
                              fileName(path), error.what()));
    }
}

} // namespace

ProjectFile ProjectFile::load(const QString& path)
{
    return parse(readFile(path, limits::projectBytes), path);
}

ProjectFile ProjectFile::parse(const QByteArray& bytes, const QString& path)
{
    // Notepad and PowerShell may save UTF-16.
    const bool isWide = bytes.startsWith("\xff\xfe") || bytes.startsWith("\xfe\xff");
    const QByteArray utf8 = isWide ? decodeText(bytes, {}, path).text.toUtf8() : bytes;
    const QJsonObject json = inFile(path, [&] { return parseJsonObject(utf8); });
    refuseLaterVersion(json, path);
    if (json["format"] != formatName || json["version"].toInt() < 1) {
        throw InputError(
            fill(tr("%1 is not a RigRoute project. Choose a file that RigRoute saved."), fileName(path)));
    }
    return inFile(path, [&] {
        ProjectFile file{blankOfKind(json["kind"])};
        file.project->readJson(json, QFileInfo(path).absoluteDir());
        const auto results = json["findings"].toObject().size() + (json["result"].isObject() ? 1 : 0);
        JsonReader::require(results <= (file.project->keyOfResult() ? 1 : 0), "kind",
                            tr("that of the project's result"));
        if (const QStringList unknown = unknownKeys(json, everyKey()); !unknown.isEmpty()) {
            file.warnings.append(fill(
                tr("%1 has settings that RigRoute does not know, and ignores: %2. Check their spelling."),
                fileName(path), listOf(unknown)));
        }
        return file;
    });
}

QByteArray projectBytes(const Project& project, const QString& path)
{
    QJsonObject json = project.toJson(QFileInfo(path).absoluteDir());
    complete(json, everyKey());
    return QJsonDocument(json).toJson();
}

void saveProject(const Project& project, const QString& path)
{
    if (QFile old(path);
        QFileInfo(path).isFile() && old.size() <= limits::projectBytes && old.open(QIODevice::ReadOnly)) {
        refuseLaterVersion(QJsonDocument::fromJson(old.readAll()).object(), path);
    }
    requireApart(path, project.inputFiles());
    const QByteArray whole = projectBytes(project, path);
    requireAtMost(path, whole.size(), limits::projectBytes);
    writeFile(path, whole);
}

} // namespace rigroute
