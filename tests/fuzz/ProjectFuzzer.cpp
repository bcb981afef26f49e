#include "PlanFigures.h"
#include "ProjectFile.h"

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
    if (file.result) {
        const Verdict verdict = Verdict::of(*file.result, file.project.choice);
        PlanReader(file.result, file.project.footprint)
            .figures(file.result->plan(verdict.chosen.value_or(0)).solution);
    }
    if (const auto& found = file.findings.haul) {
        const int chosen = found->verdict(file.project.haul.choice).chosen.value_or(0);
        haulage::Appraisal::of(found->front.entries()[chosen].solution, found->named.mine);
    }
    if (const auto& plan = file.findings.field) {
        for (const Trip& trip : plan->trips) {
            plan->idsOf(trip);
            plan->hoursAlong(trip, file.project.field);
        }
    }
    ProjectFile::parse(file.bytes(path), path);
    return 0;
}
