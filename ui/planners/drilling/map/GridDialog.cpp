#include "planners/drilling/map/GridDialog.h"

#include "base/Limits.h"
#include "controls/Controls.h"
#include "inputs/MapEdits.h"
#include "widgets/Appearance.h"
#include "widgets/FormDialog.h"

namespace rigroute::drilling {

double likelyDepthAt(const Inputs& inputs, Point place)
{
    std::pair nearest{infinity, 100.0};
    for (std::size_t i = 0; i < inputs.places.size(); ++i) {
        if (const double depth = inputs.collars->metresOf(inputs.collars->collars[i]).value_or(0);
            inputs.places[i] && depth > 0) {
            nearest = std::min(nearest, {distance(*inputs.places[i], place), depth});
        }
    }
    return nearest.second;
}

void showGridDialog(DrillDocument& document, const Box& area, QWidget* parent)
{
    const std::shared_ptr<const Inputs> inputs = document.inputs();
    const Units units = document.units();
    auto* dialog = new FormDialog(tr("Lay out a grid of holes"), parent);
    const auto number = [dialog](const QString& label, double value, double least, double most,
                                 const QString& suffix) {
        auto* box = new QDoubleSpinBox;
        box->setRange(least, most);
        box->setDecimals(1);
        box->setValue(value);
        box->setSuffix(suffix);
        dialog->add(label, box);
        return box;
    };
    const QString unit = ' ' + units.shortName();
    const double spacing =
        roundStep(std::max(10.0, units.inShort(std::max(area.width(), area.height())) / 4));
    QDoubleSpinBox* along = number(tr("Holes along a line, every"), spacing, 1, 50'000, unit);
    QDoubleSpinBox* across = number(tr("Lines, every"), spacing, 1, 50'000, unit);
    QDoubleSpinBox* azimuth = number(tr("Azimuth of the lines"), 90, 0, 360, "°");
    QDoubleSpinBox* depth =
        number(tr("Depth of each hole"), units.inShort(likelyDepthAt(*inputs, area.centre())), 0,
               limits::depthMetres, unit);
    auto* prefix = new QLineEdit("G");
    prefix->setMaxLength(40);
    dialog->add(tr("Names start with"), prefix);
    auto* staggered = new QCheckBox(tr("Stagger every other line"));
    dialog->add(staggered->text(), staggered);
    QLabel* count = noteLabel();
    dialog->note(count);

    const auto places = std::make_shared<Line>();
    QPushButton* add = dialog->offer(tr("Add the holes"), [=, &document] {
        QStringList ids;
        document.edit(tr("Lay out a grid"), [&](DrillProject& project) {
            ids =
                addHoles(project, *inputs, *places, depth->value() * units.metresPerShort(), prefix->text());
        });
        document.focus().select({ids});
    });
    const auto recount = [=] {
        const HolePattern pattern{along->value() * units.metresPerShort(),
                                  across->value() * units.metresPerShort(), azimuth->value(),
                                  staggered->isChecked()};
        *places = pattern.pointsIn(area, limits::holes + 1);
        const bool areTooMany = places->size() > limits::holes;
        const auto barred =
            areTooMany ? 0
                       : std::erase_if(*places, [&](Point place) { return !isOpenGround(*inputs, place); });
        count->setText(
            areTooMany
                ? fill(tr("That is more than %1 holes. Space them wider."), figure(limits::holes))
                : countOf(std::ssize(*places), tr("hole"), tr("holes")) +
                      (barred > 0 ? fill(tr(", without %1 in no-go areas or off the DEM."), barred) : "."));
        add->setEnabled(!areTooMany && !places->empty());
    };
    for (QDoubleSpinBox* box : {along, across, azimuth}) {
        QObject::connect(box, &QDoubleSpinBox::valueChanged, dialog, recount);
    }
    QObject::connect(staggered, &QCheckBox::toggled, dialog, recount);
    recount();
    dialog->open();
}

} // namespace rigroute::drilling
