#include "Controls.h"
#include "FleetDialogs.h"
#include "FormDialog.h"
#include "Look.h"
#include "Records.h"

#include <QHBoxLayout>
#include <QRegularExpression>

namespace rigroute {
namespace {

QWidget* workingDays(const Controls& controls)
{
    auto* holder = new QWidget;
    auto* layout = new QHBoxLayout(holder);
    layout->setContentsMargins({});
    for (int day = 1; day <= 7; ++day) {
        const auto isWorked = [day](const Project& p) { return !p.calendar.restDays.contains(day); };
        const auto setWorked = [day](Project& p, bool isOn) {
            p.calendar.restDays.removeAll(day);
            p.calendar.restDays += isOn ? QList<int>() : QList{day};
        };
        QCheckBox* box = controls.toggle(QLocale().dayName(day), {isWorked, setWorked});
        box->setText(QLocale().dayName(day, QLocale::ShortFormat));
        controls.watch(box, [box, controls] {
            box->setEnabled(!box->isChecked() || controls.project().calendar.restDays.size() < 6);
        });
        layout->addWidget(box);
    }
    return holder;
}

QWidget* firstShift(Document& document)
{
    auto* box = new QTimeEdit;
    box->setDisplayFormat("HH:mm");
    Controls(document).watch(box, [box, &document] {
        box->setTime(QTime(0, 0).addSecs(qRound(3600 * document.project().calendar.firstShift)));
    });
    QObject::connect(box, &QTimeEdit::timeChanged, &document, [&document](QTime time) {
        document.edit(
            tr("First shift"),
            [time](Project& p) { p.calendar.firstShift = time.hour() + time.minute() / 60.0; },
            Document::Merge::WithSameText);
    });
    return box;
}

QWidget* holidays(const Controls& controls, QLabel* complaint)
{
    const auto text = [](const Project& p) {
        QStringList days;
        std::ranges::transform(p.calendar.holidays, std::back_inserter(days),
                               [](QDate day) { return day.toString(Qt::ISODate); });
        return days.join(", ");
    };
    const auto setText = [complaint](Project& p, const QString& typed) {
        QStringList unread;
        p.calendar.holidays.clear();
        for (const QString& part : typed.split(QRegularExpression(R"(\s*[,;]\s*)"), Qt::SkipEmptyParts)) {
            const QDate day = parseDate(part);
            day.isValid() && p.calendar.holidays.size() < limits::holidays ? p.calendar.holidays.append(day)
                                                                           : unread.append(part);
        }
        complaint->setText(fill(tr("Left out: %1. Write dates like 2027-12-25."), listOf(unread)));
        complaint->setVisible(!unread.isEmpty());
    };
    return controls.text(tr("Holidays"), tr("Such as 2027-12-25, 2027-12-26"), {text, setText});
}

/// `unit` is the metres that the price is shown for.
QWidget* price(const Controls& controls, const QString& name, std::optional<double> Prices::* member,
               double assumption, double unit = 1)
{
    // One step below 0 stands for a price that is not given.
    return controls.number(
        name, {-1, 1e9, 2, {}, fill(tr("%1 assumed"), editText(assumption * unit))},
        Binding<std::optional<double>>{[=](const Project& p) {
                                           return p.prices.*member ? std::optional(*(p.prices.*member) * unit)
                                                                   : std::nullopt;
                                       },
                                       [=](Project& p, std::optional<double> shown) {
                                           p.prices.*member =
                                               shown >= 0 ? std::optional(*shown / unit) : std::nullopt;
                                       }});
}

} // namespace

void showCalendarAndPrices(Document& document, QWidget* parent)
{
    const Controls controls(document);
    const Units units = document.units();
    auto* dialog = new FormDialog(tr("Calendar and prices"), parent);

    dialog->heading(tr("Calendar"));
    const bool resumes = document.project().earlier && document.project().earlier->resumesOn.isValid();
    const auto firstDay = [&document](const Project& p) {
        return p
            .workCalendar(document.result() ? document.result()->deployment.firstDay : QDate::currentDate())
            .start;
    };
    dialog->add(controls.date(resumes ? tr("Work resumes on") : tr("First day"),
                              {firstDay, [resumes](Project& p, QDate day) {
                                   (resumes && p.earlier ? p.earlier->resumesOn : p.calendar.start) = day;
                               }}));
    dialog->add(controls.number(tr("Shifts a day"), {1, 4},
                                Binding<int>{[](const Project& p) { return p.calendar.shiftsPerDay; },
                                             [](Project& p, int shifts) {
                                                 p.calendar.shiftsPerDay = shifts;
                                                 p.calendar.shiftHours =
                                                     std::min(p.calendar.shiftHours, 24.0 / shifts);
                                             }}));
    dialog->add(controls.number(tr("Length of a shift"), {1, 24, 1, tr(" hours")},
                                Binding<double>{[](const Project& p) { return p.calendar.shiftHours; },
                                                [](Project& p, double hours) {
                                                    p.calendar.shiftHours =
                                                        std::min(hours, 24.0 / p.calendar.shiftsPerDay);
                                                }}));
    dialog->add(tr("First shift starts at"), firstShift(document));
    dialog->add(tr("Working days"), workingDays(controls));
    QLabel* complaint = plainLabel();
    setAlarming(*complaint, true);
    dialog->add(holidays(controls, complaint));
    dialog->note(complaint);
    complaint->hide();

    dialog->heading(tr("Prices"));
    dialog->add(controls.text(tr("Currency"), {}, member([](auto& p) { return &p.prices.currency; })));
    dialog->add(price(controls, fill(tr("New road, per %1"), units.shortName()), &Prices::road,
                      assumed::roadPrice, units.metresPerShort()));
    dialog->add(price(controls, tr("A pad"), &Prices::pad, assumed::padPrice));
    dialog->add(price(controls, fill(tr("Drilling, per %1"), units.shortName()), &Prices::metre,
                      assumed::metrePrice, units.metresPerShort()),
                tr("Unless the rig has a price of its own"));
    dialog->add(price(controls, tr("A move to a pad"), &Prices::move, assumed::movePrice));
    dialog->note(noteLabel(tr("Day rates and drilling speeds are in the fleet table.")));
    dialog->open();
}

} // namespace rigroute
