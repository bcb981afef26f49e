#include "widgets/Prompts.h"

#include "base/Messages.h"
#include "gis/dem/GroundShapes.h"
#include "widgets/Appearance.h"

#include <QApplication>
#include <QFileDialog>
#include <QScopeGuard>
#include <QSettings>

namespace rigroute {
namespace {

struct Kind {
    QString name;
    QString patterns;
};

/// Terrain comes in some of the formats of a collar table too.
const QString terrainOnly =
    "*.tif *.tiff *.asc *.hgt *.dem *.img *.grd *.xyz *.ers *.bil *.flt *.adf *.sdat *.dt1 "
    "*.dt2 *.vrt *.nc *.dtm *.str *.xml *.landxml *.obj *.ply *.stl *.las *.laz *.pts";

Kind describe(FileKind kind)
{
    return std::array{
        Kind{tr("Terrain"), terrainOnly + " *.dxf *.shp *.gpkg *.geojson *.kml *.kmz *.csv *.txt"},
        Kind{tr("Collar tables"), "*.csv *.txt *.tsv *.tab *.dat *.xlsx *.xlsm *.xls *.ods *.shp *.gpkg "
                                  "*.geojson *.kml *.kmz *.gpx *.dxf *.tsp *.atsp"},
        Kind{tr("Shapes"), "*.shp *.gpkg *.geojson *.json *.kml *.kmz *.gpx *.dxf *.tab *.mif *.gml *.fgb "
                           "*.zip *.osm *.pbf"},
        Kind{tr("RigRoute projects"), "*.rigroute"},
        Kind{tr("Images with a place on the map"), "*.tif *.tiff *.jpg *.jpeg *.png *.jp2 *.img *.gpkg"},
        Kind{tr("Tables"), "*.csv *.txt *.tsv *.xlsx *.xlsm *.xls *.ods"},
        Kind{tr("CSV files"), "*.csv"},
        Kind{tr("PDF files"), "*.pdf"},
        Kind{tr("PNG images"), "*.png"},
        Kind{tr("Workbooks and AMPL data"), "*.xlsx *.xlsm *.xls *.ods *.dat"},
        Kind{tr("Excel workbooks"), "*.xlsx"},
        Kind{tr("All files"), "*"},
    }[static_cast<int>(kind)];
}

QString filterFor(FileKind kind)
{
    const auto one = [](const Kind& each) { return each.name + " (" + each.patterns + ')'; };
    return one(describe(kind)) + (kind == FileKind::Any ? QString() : ";;" + one(describe(FileKind::Any)));
}

const QString lastFolderKey = QStringLiteral("lastFolder");

QStringList run(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QSettings().setValue(lastFolderKey, QFileInfo(dialog.selectedFiles().first()).absolutePath());
    return dialog.selectedFiles();
}

QString lastFolder()
{
    return QSettings().value(lastFolderKey, QDir::homePath()).toString();
}

QStringList askToOpen(QWidget* parent, const QString& title, FileKind kind, QFileDialog::FileMode mode)
{
    QFileDialog dialog(parent, title, lastFolder(), filterFor(kind));
    dialog.setFileMode(mode);
    dialog.setOption(QFileDialog::ShowDirsOnly, mode == QFileDialog::Directory);
    return run(dialog);
}

QMessageBox::StandardButton show(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                                 QMessageBox::StandardButtons buttons)
{
    QMessageBox box(icon, "RigRoute", {}, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(text);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

} // namespace

FileKind kindOfFile(const QString& path)
{
    const auto fits = [name = fileName(path)](FileKind kind) {
        return QDir::match(describe(kind).patterns, name);
    };
    if (fits(FileKind::Dem) && fits(FileKind::Collars)) {
        return holdsTerrain(path) ? FileKind::Dem : FileKind::Collars;
    }
    for (const FileKind kind : {FileKind::Project, FileKind::Dem, FileKind::Collars}) {
        if (fits(kind)) {
            return kind;
        }
    }
    return FileKind::Any;
}

QString askForFile(QWidget* parent, const QString& title, FileKind kind)
{
    return askToOpen(parent, title, kind, QFileDialog::ExistingFile).value(0);
}

QStringList askForFiles(QWidget* parent, const QString& title, FileKind kind)
{
    return askToOpen(parent, title, kind, QFileDialog::ExistingFiles);
}

QString askForFolder(QWidget* parent, const QString& title)
{
    return askToOpen(parent, title, FileKind::Any, QFileDialog::Directory).value(0);
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion, FileKind kind)
{
    QFileDialog dialog(parent, title, QDir(lastFolder()).filePath(suggestion), filterFor(kind));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(describe(kind).patterns.section('.', -1));
    return run(dialog).value(0);
}

QMessageBox::StandardButton ask(QWidget* parent, const QString& question, const QString& detail,
                                QMessageBox::StandardButtons buttons)
{
    return show(parent, buttons == QMessageBox::Ok ? QMessageBox::Information : QMessageBox::Question,
                question + "\n\n" + detail, buttons);
}

void tellFailure(QWidget* parent, const QString& message)
{
    show(parent, QMessageBox::Warning, forWindow(message), QMessageBox::Ok);
}

bool attempt(QWidget* parent, const std::function<void()>& act)
{
    try {
        QApplication::setOverrideCursor(Qt::WaitCursor);
        const auto restore = qScopeGuard(&QApplication::restoreOverrideCursor);
        act();
        return true;
    } catch (const std::exception& error) {
        tellFailure(parent, error.what());
        return false;
    }
}

} // namespace rigroute
