#include "planners/drilling/schedule/PlanEvaluator.h"
#include "planners/field/FieldProject.h"
#include "planners/haulage/HaulProject.h"
#include "project/ProjectFile.h"

using namespace rigroute;

/// Whatever opens must be safe to show, and must open again once it is saved.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    const QString path = "/fuzz/fuzz.rigroute";
    ProjectFile file;
    try {
        file = ProjectFile::parse({data, static_cast<qsizetype>(size)}, path);
    } catch (const InputError&) {
        return 0;
    }
    if (const auto* campaign = dynamic_cast<drilling::DrillProject*>(file.project.get());
        campaign && campaign->result) {
        drilling::PlanEvaluator evaluator(*campaign, campaign->result);
        evaluator.figures(
            campaign->result->plan(evaluator.ranked(campaign->choice).chosen.value_or(0)).solution);
    }
    if (const auto* shift = dynamic_cast<haulage::HaulProject*>(file.project.get()); shift && shift->result) {
        const int chosen = shift->result->ranked(shift->choice).chosen.value_or(0);
        haulage::Evaluation::of(shift->result->front.entries()[chosen].solution, shift->result->named.mine);
    }
    if (const auto* work = dynamic_cast<field::FieldProject*>(file.project.get()); work && work->plan) {
        for (const field::Trip& trip : work->plan->trips) {
            work->plan->idsOf(trip);
            work->plan->hoursAlong(trip, *work);
        }
    }
    ProjectFile::parse(projectBytes(*file.project, path), path);
    return 0;
}
