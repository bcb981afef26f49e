#include "settings/Project.h"

#include "settings/Setting.h"

#include <QJsonDocument>

namespace rigroute {

namespace {

// NOLINTNEXTLINE(misc-no-recursion): once for each dot of a key
void insertAt(QJsonObject& object, const QString& key, const QJsonValue& value)
{
    if (!key.contains('.')) {
        object.insert(key, value);
        return;
    }
    QJsonObject inner = object.take(key.section('.', 0, 0)).toObject();
    insertAt(inner, key.section('.', 1), value);
    object.insert(key.section('.', 0, 0), inner);
}

/// Undefined if the key is absent.
QJsonValue valueAt(const QJsonObject& object, const QString& key)
{
    QJsonValue value = object;
    QStringList walked;
    for (const QString& name : key.split('.')) {
        JsonReader::require(value.isObject() || value.isUndefined(), walked.join('.'), tr("an object"));
        value = value.toObject().value(name);
        walked.append(name);
    }
    return value;
}

} // namespace

void Project::describeSettings(SettingList& list)
{
    list.openDialog(Group::Search);
    list.add("search.seconds", member(&Project::seconds), Stage::NextSearch, "--seconds", tr("Time limit"),
             tr("Without one, the search stops when it no longer improves"))
        .within(0.001, 1e6, unit::seconds, 1)
        .orElse(tr("None"));
    list.add("search.seed", member(&Project::seed), Stage::NextSearch, "--seed", tr("Seed"),
             tr("Without a time limit, the same seed gives the same plans"))
        .within(0, infinity);
    list.openGroup(Group::Display);
    list.add("units", member(&Project::units), Stage::Figures);
}

void Project::describeChoice(SettingList& list, const QString& key)
{
    const auto preference = [](auto part) { return member(&Project::choice, &Choice::preference, part); };
    list.openGroup(Group::Choice);
    list.add(key + ".weights", preference(&Preference::weights), Stage::Choice);
    list.add(key + ".normalisation", preference(&Preference::normalisation), Stage::Choice, "--normalisation",
             tr("Scaling"),
             tr("Standard is TOPSIS's vector normalisation. Stretched (min-max) spreads each figure over the "
                "front, so that one which varies little counts for more"))
        .among({tr("Standard"), tr("Stretched")});
    list.add(key + ".limits", preference(&Preference::limits), Stage::Choice);
    list.add(key + ".picked", member(&Project::choice, &Choice::picked), Stage::Choice);
    list.add(key + ".criteria", member(&Project::choice, &Choice::criteria), Stage::Choice);
}

void Project::validate() const
{
    for (const Setting& setting : settings()) {
        const std::optional<double> number = setting.numberIn(*this);
        if (number && !(*number >= setting.least && *number <= setting.most)) {
            throw InputError(fill(tr("%1 must be from %2 to %3, not %4 (%5)."), setting.label, setting.least,
                                  fill("%1 %2", setting.most, setting.unitSymbol(tr("m"))).trimmed(),
                                  QString::number(*number),
                                  setting.flag.isEmpty() ? setting.key : setting.flag));
        }
    }
}

Stage Project::firstStaleStage(const Project& other) const
{
    Stage first = Stage::None;
    for (const Setting& setting : settings()) {
        if (setting.stage < first && !setting.isSameIn(*this, other)) {
            first = setting.stage;
        }
    }
    return first;
}

void Project::addLaterSettings(Fingerprint& key, Stage stage) const
{
    for (const Setting& setting : settings()) {
        if (setting.stage == stage && !setting.laterDefault.isUndefined() &&
            setting.get(*this) != setting.laterDefault) {
            key.add(
                QJsonDocument(QJsonArray{setting.key, setting.get(*this)}).toJson(QJsonDocument::Compact));
        }
    }
}

QStringList Project::inputFiles() const
{
    const std::unique_ptr<Project> copy = clone();
    QStringList files;
    for (const QString* path : copy->paths()) {
        files.append(*path);
    }
    return files;
}

QJsonObject Project::toJson(const QDir& folder) const
{
    const std::unique_ptr<Project> relative = clone();
    for (QString* path : relative->paths()) {
        *path = folder.relativeFilePath(QFileInfo(*path).absoluteFilePath());
    }
    QJsonObject json{{"kind", kind()}};
    for (const Setting& setting : settings()) {
        insertAt(json, setting.key, setting.get(*relative));
    }
    writeResult(json, folder);
    return json;
}

void Project::readJson(const QJsonObject& json, const QDir& folder)
{
    for (const Setting& setting : settings()) {
        if (const QJsonValue value = valueAt(json, setting.key); !value.isUndefined()) {
            setting.set(*this, value);
        }
    }
    validate();
    for (QString* path : paths()) {
        *path = QDir::cleanPath(folder.absoluteFilePath(path->replace('\\', '/')));
    }
    readResult(json, folder);
}

} // namespace rigroute
