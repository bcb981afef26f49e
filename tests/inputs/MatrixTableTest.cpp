#include "inputs/MatrixTable.h"

#include "support/Checks.h"
#include "tables/DelimitedText.h"
#include "tables/OptionTable.h"

using namespace rigroute;

namespace {

Table tableOf(const QByteArray& bytes)
{
    return parseDelimitedText(bytes, {}, "table.csv");
}

} // namespace

class MatrixTableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMatrixComesBackAsItWasWrittenAndNoIdIsAFormula()
    {
        const QStringList ids{"007", "=1+1", "a,\"b\"", "Скв", "-5", "'@x"};
        DistanceMatrix matrix(6);
        for (int cell = 0; cell < 36; ++cell) {
            matrix.set(cell / 6, cell % 6, cell % 7 == 0 ? 0 : Millimetres{1001} * cell);
        }
        const QByteArray csv = matrixCsv(matrix, ids);
        VERIFY_SAYS(csv, "id,007,'=1+1,", "\n'=1+1,", "\n'-5,");
        QVERIFY(readMatrix(tableOf(csv), ids) == matrix);
    }

    void rowsLeadFromAndAreFoundByTheirIds()
    {
        const DistanceMatrix matrix =
            readMatrix(tableOf("Road lengths\n;b;X;A\nA;1,5;9;0\nB;0;9;2,5\nX;9;0;9\n"), {"A", "B", "A"});
        QCOMPARE(matrix(0, 1), 1500);
        QCOMPARE(matrix(1, 2), 2500);
        QCOMPARE(matrix(0, 2), 0);
    }

    void theIdsMayStandInAnyColumn()
    {
        const DistanceMatrix matrix = readMatrix(tableOf("B,A,id\n4,0,A\n0,7,B\n"), {"A", "B"});
        QCOMPARE(matrix(0, 1), 4000);
        QCOMPARE(matrix(1, 0), 7000);
    }

    void oneTriangleHoldsForBothDirections()
    {
        const DistanceMatrix matrix = readMatrix(tableOf("id,A,B,C\nA,0\nB,4,0\nC,5,6,0\n"), {"A", "B", "C"});
        QVERIFY(matrix.isSymmetric());
        QCOMPARE(matrix(1, 2), 6000);
    }

    void faultsInAMatrixAreNamed()
    {
        const auto refusal = [](const QByteArray& bytes) {
            return thrownBy<InputError>([&] { readMatrix(tableOf(bytes), {"A", "B", "C"}); });
        };
        VERIFY_SAYS(refusal("id,A,B\nA,0,1\nB,1,0\n"), "table.csv", "no column for C");
        VERIFY_SAYS(refusal("id,A,B,C\nA,0,1,1\nB,1,0,inf\nC,1,1,0\n"), "row 3", "from B to C");
        VERIFY_SAYS(refusal("id,A,B,C\nA,0,1,1\nB,1,0,1\nC,1"), "row 4", "from C to B");
        VERIFY_SAYS(refusal("id,A,B,C\nA,0,-1,1\nB,1,0,1\nC,1,1,0\n"), "row 2", "\"-1\"");
        VERIFY_SAYS(refusal("id,A,B,C\nA,0,1,5,1\nB,1,0,1\nC,1,1,0\n"), "row 2", "more values");
        VERIFY_SAYS(refusal("id,A,B,C\nA,0,1,1\nA,0,1,1\nB,1,0,1\nC,1,1,0\n"), "more than one row for A");
    }

    void optionsHaveANameAndTheirCosts()
    {
        const OptionTable options =
            OptionTable::read(tableOf("Plans\nname;km;how;hours\n01;1,5 m;PMX;20\nB;2;OX;10\n"), 2);
        QCOMPARE(options.names, (QStringList{"01", "B"}));
        QCOMPARE(options.costs, (CostTable{{1.5, 20}, {2, 10}}));
        const auto refusal = [](const QByteArray& bytes) {
            return thrownBy<InputError>([&] { OptionTable::read(tableOf(bytes), 2); });
        };
        VERIFY_SAYS(refusal("name,a,b\nA,1,2\nB,,2\n"), "row 3", "column 2");
        VERIFY_SAYS(refusal("name,a,b,c\nA,1,2,3\n"), "3 columns", "2 weights");
    }
};

QTEST_GUILESS_MAIN(MatrixTableTest)
#include "MatrixTableTest.moc"
