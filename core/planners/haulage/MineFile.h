#pragma once

#include "base/Job.h"
#include "planners/haulage/NamedMine.h"

namespace rigroute::haulage {

/// Whether a file is plainly meant for readMineFile(), faults and all.
bool isMineFile(const QString& path);

/// From a workbook with a sheet for each table, or from an AMPL data file. Throws InputError.
MineTables readMineFile(const QString& path, QStringList& warnings);

/// A workbook that readMineFile() reads. Throws Failure.
void writeMineWorkbook(const QString& path, const MineTables& tables, const Job& job = {});

/// A small, invented mine, whose tables show how to fill them in.
MineTables exampleMine();

} // namespace rigroute::haulage
