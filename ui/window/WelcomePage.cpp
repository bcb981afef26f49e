#include "window/WelcomePage.h"

#include "planners/PlannerList.h"
#include "widgets/Appearance.h"

#include <QCommandLinkButton>
#include <QDir>
#include <QGridLayout>

namespace rigroute {

QString installedFile(const QString& name)
{
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../share/rigroute/" + name);
}

QString pathOf(const Sample& sample)
{
    return installedFile(fill("sample_projects/%1/%1.rigroute", sample.folder));
}

std::vector<Sample> installedSamples()
{
    std::vector<Sample> samples;
    for (const PlannerEntry& planner : planners()) {
        std::ranges::copy_if(planner.samples, std::back_inserter(samples),
                             [](const Sample& sample) { return QFileInfo::exists(pathOf(sample)); });
    }
    return samples;
}

WelcomePage::WelcomePage(ProjectActions& actions)
{
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(28);
    const auto addColumn = [columns](const QString& title) {
        auto* column = new QVBoxLayout;
        column->setSpacing(6);
        column->setAlignment(Qt::AlignTop);
        column->addWidget(headingLabel(title, 1.2));
        columns->addLayout(column, 1);
        return column;
    };
    const auto addLink = [this](QVBoxLayout* column, const QString& title, const QString& description,
                                const std::function<void()>& act) {
        auto* link = new QCommandLinkButton(QString(title).replace('&', "&&"), description);
        link->setObjectName(title);
        link->setIcon({});
        link->setIconSize({0, 0});
        link->setCursor(Qt::PointingHandCursor);
        link->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        link->setFixedHeight(fontMetrics().height() * (description.size() > 50 ? 5 : 4));
        connect(link, &QCommandLinkButton::clicked, this, act);
        column->addWidget(link);
    };

    QVBoxLayout* start = addColumn(tr("Start"));
    addLink(start, tr("New project"),
            tr("From your own terrain and collar table. You can also drop them on this window."),
            [&actions] { actions.createNew(); });
    addLink(start, tr("Open a project"), tr("A *.rigroute file, with its plans as you left them."),
            [&actions] { actions.open(); });
    start->addWidget(noteLabel(tr("Other planners")));
    for (const PlannerEntry& planner : std::span(planners()).subspan(1)) {
        addLink(start, planner.title, planner.description,
                [&actions, planner] { actions.create(planner.create); });
    }
    QVBoxLayout* samples = addColumn(tr("Samples"));
    for (const Sample& sample : installedSamples()) {
        addLink(samples, sample.title, sample.description,
                [&actions, sample] { actions.openSample(pathOf(sample)); });
    }
    QVBoxLayout* recent = addColumn(tr("Recent"));
    for (const QString& path : ProjectActions::recentFiles().mid(0, 4)) {
        const QString folder =
            fontMetrics().elidedText(QDir::toNativeSeparators(QFileInfo(path).path()), Qt::ElideMiddle, 240);
        addLink(recent, QFileInfo(path).completeBaseName(), folder, [&actions, path] { actions.open(path); });
    }
    if (recent->count() == 1) {
        recent->addWidget(noteLabel(tr("Projects that you save appear here.")));
    }

    auto* logo = new QLabel;
    logo->setPixmap(applicationIcon().pixmap(84));
    auto* sheet = new QWidget;
    sheet->setMaximumWidth(980);
    auto* grid = new QGridLayout(sheet);
    grid->setHorizontalSpacing(18);
    grid->addWidget(logo, 0, 0, 2, 1);
    grid->addWidget(headingLabel("RigRoute", 2.8), 0, 1, Qt::AlignBottom);
    grid->addWidget(noteLabel(tr("Roads that can be built, and routes that share the drilling evenly.")), 1,
                    1, Qt::AlignTop);
    grid->setRowMinimumHeight(2, 30);
    grid->addLayout(columns, 3, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    auto* page = new QGridLayout(this);
    page->addWidget(sheet, 1, 1);
    page->setRowStretch(0, 2);
    page->setRowStretch(2, 3);
    page->setColumnStretch(0, 1);
    page->setColumnStretch(1, 20);
    page->setColumnStretch(2, 1);
}

} // namespace rigroute
