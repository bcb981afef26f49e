#include "base/Collect.h"
#include "base/Limits.h"
#include "controls/Controls.h"
#include "controls/SettingsDialogs.h"
#include "gis/shapes/ClosureDates.h"
#include "planners/drilling/document/ClosedDays.h"
#include "planners/drilling/fleet/FleetDialogs.h"
#include "tables/Records.h"
#include "widgets/Appearance.h"
#include "widgets/FormDialog.h"

#include <QHBoxLayout>
#include <QRegularExpression>

namespace rigroute::drilling {
namespace {

QWidget* workingDays(DrillDocument& document)
{
    const Controls controls(document);
    auto* holder = new QWidget;
    auto* layout = new QHBoxLayout(holder);
    layout->setContentsMargins({});
    for (int day = 1; day <= 7; ++day) {
        const auto isWorked = [day](const DrillProject& p) { return !p.calendar.restDays.contains(day); };
        const auto setWorked = [day](DrillProject& p, bool isOn) {
            p.calendar.restDays.removeAll(day);
            if (!isOn) {
                p.calendar.restDays.append(day);
            }
        };
        QCheckBox* box = controls.toggle(QLocale().dayName(day), {isWorked, setWorked});
        box->setText(QLocale().dayName(day, QLocale::ShortFormat));
        controls.watch(box, [box, &document] {
            box->setEnabled(!box->isChecked() || document.project().calendar.restDays.size() < 6);
        });
        layout->addWidget(box);
    }
    return holder;
}

QWidget* firstShift(DrillDocument& document)
{
    auto* box = new QTimeEdit;
    box->setDisplayFormat("HH:mm");
    Controls(document).watch(box, [box, &document] {
        box->setTime(QTime(0, 0).addSecs(qRound(3600 * document.project().calendar.firstShift)));
    });
    QObject::connect(box, &QTimeEdit::timeChanged, &document, [&document](QTime time) {
        document.edit(
            tr("First shift"),
            [time](DrillProject& p) { p.calendar.firstShift = time.hour() + time.minute() / 60.0; },
            Document::Merge::WithSameText);
    });
    return box;
}

QWidget* holidays(const Controls& controls, QLabel* complaint)
{
    const auto text = [](const DrillProject& p) {
        const auto days =
            collect<QStringList>(p.calendar.holidays, [](QDate day) { return day.toString(Qt::ISODate); });
        return days.join(", ");
    };
    const auto setText = [complaint](DrillProject& p, const QString& typed) {
        QStringList unread;
        p.calendar.holidays.clear();
        for (const QString& part : typed.split(QRegularExpression(R"(\s*[,;]\s*)"), Qt::SkipEmptyParts)) {
            const QDate day = parseDate(part);
            if (day.isValid() && p.calendar.holidays.size() < limits::holidays) {
                p.calendar.holidays.append(day);
            } else {
                unread.append(part);
            }
        }
        complaint->setText(fill(tr("Left out: %1. Write dates like 2027-12-25."), listOf(unread)));
        complaint->setVisible(!unread.isEmpty());
    };
    return controls.text(tr("Holidays"), tr("Such as 2027-12-25, 2027-12-26"), {text, setText});
}

/// A text that cannot be read changes nothing.
QWidget* siteClosures(const Controls& controls, QLabel* complaint)
{
    const auto text = [](const DrillProject& p) {
        return collect<QStringList>(p.siteClosures, &datesText).join("; ");
    };
    const auto setText = [text, complaint](DrillProject& p, const QString& typed) {
        complaint->hide();
        try {
            if (typed != text(p)) {
                p.siteClosures = collect(typed.split(QRegularExpression(R"(\s*[,;]\s*)"), Qt::SkipEmptyParts),
                                         &parseSiteClosure);
            }
        } catch (const InputError& error) {
            complaint->setText(forWindow(error.what()));
            complaint->show();
        }
    };
    QWidget* line = controls.text(tr("Whole site"), tr("Such as 15 Nov to 30 Apr"), {text, setText});
    line->setToolTip(
        tr("The days of each year on which no machine works. Part several times with semicolons."));
    return line;
}

/// What the files of closures hold, or why they cannot be read.
QLabel* closuresRead(DrillDocument& document)
{
    QLabel* label = noteLabel();
    label->setObjectName("closuresRead");
    const auto refresh = [label, &document] {
        const Inputs& inputs = *document.inputs();
        QStringList lines = collect<QStringList>(inputs.closures, &closureText);
        lines.removeDuplicates();
        if (constexpr int most = 4; lines.size() > most) {
            lines = lines.first(most - 1) << fill(tr("and %1 more"), lines.size() - most + 1);
        }
        const bool hasFailed = lines.isEmpty() && !document.project().closureFiles.isEmpty();
        label->setText(hasFailed ? forWindow(inputs.obstacles.value(0)) : lines.join('\n'));
        setAlarming(*label, hasFailed);
    };
    QObject::connect(&document, &DrillDocument::inputsChanged, label, refresh);
    refresh();
    return label;
}

QLabel* complaintLabel(const QString& name)
{
    QLabel* label = plainLabel();
    label->setObjectName(name);
    setAlarming(*label, true);
    label->hide();
    return label;
}

} // namespace

void showCalendarAndPrices(DrillDocument& document, QWidget* parent)
{
    const Controls controls(document);

    auto* dialog = new FormDialog(tr("Calendar and prices"), parent);

    dialog->heading(tr("Calendar"));
    const bool resumes = document.project().earlier && document.project().earlier->resumesOn.isValid();
    const auto firstDay = [&document](const DrillProject& p) {
        return p
            .workCalendar(document.result() ? document.result()->deployment.firstDay : QDate::currentDate())
            .start;
    };
    dialog->add(controls.date(resumes ? tr("Work resumes on") : tr("First day"),
                              {firstDay, [resumes](DrillProject& p, QDate day) {
                                   (resumes && p.earlier ? p.earlier->resumesOn : p.calendar.start) = day;
                               }}));
    const auto fitTheDay = [](DrillProject& p) {
        p.calendar.shiftHours = std::min(p.calendar.shiftHours, 24.0 / p.calendar.shiftsPerDay);
    };
    dialog->add(controls.of(&document.project().calendar.shiftsPerDay, fitTheDay));
    dialog->add(controls.of(&document.project().calendar.shiftHours, fitTheDay));
    dialog->add(tr("First shift starts at"), firstShift(document));
    dialog->add(tr("Working days"), workingDays(document));
    QLabel* complaint = complaintLabel("holidayMessage");
    dialog->add(holidays(controls, complaint));
    dialog->note(complaint);

    dialog->heading(tr("Closed each year"));
    QLabel* unread = complaintLabel("closureMessage");
    dialog->add(siteClosures(controls, unread));
    dialog->note(unread);
    addSettings(*dialog, document, Group::Closures);
    dialog->note(closuresRead(document));

    dialog->newColumn();
    addSettings(*dialog, document, Group::Prices);
    dialog->note(noteLabel(tr("Day rates and drilling speeds are in the fleet table.")));
    dialog->open();
}

} // namespace rigroute::drilling
