#include "GridDialog.h"

#include "Controls.h"
#include "FormDialog.h"
#include "Look.h"
#include "MapEdits.h"

namespace rigroute {

double likelyDepthAt(const Survey& survey, Point place)
{
    std::pair nearest{Box::far, 100.0};
    for (std::size_t i = 0; i < survey.places.size(); ++i) {
        if (const double depth = survey.collars->metresOf(survey.collars->collars[i]).value_or(0);
            survey.places[i] && depth > 0) {
            nearest = std::min(nearest, {distance(*survey.places[i], place), depth});
        }
    }
    return nearest.second;
}

void showGridDialog(Document& document, const Box& area, QWidget* parent)
{
    const std::shared_ptr<const Survey> survey = document.survey();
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
        number(tr("Depth of each hole"), units.inShort(likelyDepthAt(*survey, area.centre())), 0,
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
        document.edit(tr("Lay out a grid"), [&](Project& project) {
            ids =
                addHoles(project, *survey, *places, depth->value() * units.metresPerShort(), prefix->text());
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
                       : std::erase_if(*places, [&](Point place) { return !isOpenGround(*survey, place); });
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

} // namespace rigroute
