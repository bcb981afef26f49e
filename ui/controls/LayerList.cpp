#include "controls/LayerList.h"

#include "widgets/Appearance.h"

#include <QHeaderView>

namespace rigroute {
namespace {

void showLayers(QTreeWidget& list, const Dem& dem)
{
    const QSignalBlocker quiet(list);
    while (list.topLevelItemCount() > std::ssize(dem.layers())) {
        delete list.takeTopLevelItem(0);
    }
    for (int row = 0; row < std::ssize(dem.layers()); ++row) {
        const auto& [name, contents, objection] = dem.layers()[row];
        QTreeWidgetItem* item =
            row < list.topLevelItemCount() ? list.topLevelItem(row) : new QTreeWidgetItem(&list);
        item->setText(0, name);
        item->setText(1, contents);
        item->setText(2, objection);
        item->setCheckState(0, objection.isEmpty() ? Qt::Checked : Qt::Unchecked);
    }
    list.setVisible(!dem.layers().empty());
    if (!dem.layers().empty()) {
        list.window()->setMinimumWidth(640);
    }
}

QString tickedNames(const QTreeWidget& list)
{
    QStringList names;
    for (int row = 0; row < list.topLevelItemCount(); ++row) {
        if (const QTreeWidgetItem* item = list.topLevelItem(row); item->checkState(0) == Qt::Checked) {
            // A comma parts the names, and a star stands for anything.
            names.append(item->text(0).replace(',', '*'));
        }
    }
    return names.join(", ");
}

} // namespace

QTreeWidget* groundLayerList(MapDocument& document, QWidget* dialog)
{
    auto* list = new QTreeWidget(dialog);
    list->setObjectName(tr("Layers of the ground"));
    list->setAccessibleName(list->objectName());
    list->setHeaderLabels({tr("Layer of the ground"), tr("Holds"), tr("Why it is left out")});
    list->setRootIsDecorated(false);
    list->setMinimumHeight(120);
    list->setToolTip(tipText(tr("With no layer ticked, RigRoute chooses again")));
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list->hide();
    // Where a choice cannot be read, the list stays as it is, so that the user can change it.
    const auto refresh = [list, &document] {
        if (const std::shared_ptr<const Dem> dem = document.inputs()->dem) {
            showLayers(*list, *dem);
        }
    };
    QObject::connect(&document, &MapDocument::inputsChanged, list, refresh);
    QObject::connect(list, &QTreeWidget::itemChanged, &document, [list, &document] {
        document.edit(tr("Choose the layers of the ground"),
                      [names = tickedNames(*list)](MapProject& project) { project.terrain.layers = names; });
    });
    refresh();
    return list;
}

} // namespace rigroute
