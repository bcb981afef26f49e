#include "tables/Numbers.h"

#include "support/Checks.h"

using namespace rigroute;

class NumbersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNumberIsReadHoweverItIsWritten()
    {
        for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma}) {
            for (const QString text : {"1234567.5", "1234567,5", "1,234,567.5", "1.234.567,5", "1 234 567,5",
                                       "1\u00a0234\u202f567,50", "1'234'567.5", "12,34,567.5", "+1234567.5",
                                       "１２３４５６７．５", "1.2345675E6", "1,2345675e+06"}) {
                QCOMPARE(parseNumber(text, mark), 1234567.5);
            }
            QCOMPARE(parseNumber(u"−0,125", mark), -0.125);
            QCOMPARE(parseNumber(u"1.234.567", mark), 1234567);
            QCOMPARE(parseNumber(u".5", mark), 0.5);
        }
    }

    void theMarkSettlesOnlyWhatCouldBeEither()
    {
        QCOMPARE(parseNumber(u"1,234", DecimalMark::Point), 1234);
        QCOMPARE(parseNumber(u"1,234", DecimalMark::Comma), 1.234);
        QCOMPARE(parseNumber(u"-1.234", DecimalMark::Comma), -1234);
    }

    void whatIsNoNumberIsNotReadAsOne()
    {
        for (const QString text : {"", "-", "e", "nan", "inf", "1e999", "12 34", "1.2.3", "23.03.2010",
                                   "2010-03-23", "1/2", "100-150", "0x10", "1,5,", "12a"}) {
            QVERIFY2(!parseNumber(text), qPrintable(text));
        }
    }

    void anglesAreReadInDegreesMinutesAndSeconds()
    {
        for (const QString text : {"28°54'18\"S",
                                   "S 28 54 18",
                                   "-28:54:18",
                                   "28º 54′ 18,0″ S",
                                   "28°54.3'S",
                                   "28.905S",
                                   "-28.905°",
                                   "28d54m18 S",
                                   "28°54’18’’S",
                                   "28˚54´18´´S",
                                   "28°54`18”s",
                                   "28o54'18''S",
                                   "28 deg 54 min 18 sec South",
                                   "-28d54m18s",
                                   "28Â°54'18\"S",
                                   "28-54-18S",
                                   "28.54.18.0 S",
                                   "28°54'.3S",
                                   "–28°54′18″",
                                   "28°54'18\" ю.ш.",
                                   "南纬28度54分18秒",
                                   "Sur 28*54'18\"",
                                   "２８°５４＇１８＂Ｓ"}) {
            QVERIFY2(parseAngle(text), qPrintable(text));
            QCOMPARE(*parseAngle(text), -28.905);
        }
        QCOMPARE(parseAngle(u"0°30'O"), -0.5);
        QCOMPARE(parseAngle(u"-0 30 00"), -0.5);
        QCOMPARE(parseAngle(u"28d54m18s").value(), 28.905);
        for (const QString text : {"28°74'18\"S", "28.905", "DH 12", "12-03-21", "s12", "N 28 54 S",
                                   "28.5°30'", "120 m", "120m", "12 km"}) {
            QVERIFY2(!parseAngle(text), qPrintable(text));
        }
    }

    void aLengthMayNameItsUnit()
    {
        QCOMPARE(parseLength(u"120,5 m", DecimalMark::Point)->value, 120.5);
        QVERIFY(parseLength(u"500ft", DecimalMark::Point)->unit == LengthUnit::Foot);
        QVERIFY(!parseLength(u"1.2 km", DecimalMark::Point));
    }
};

QTEST_GUILESS_MAIN(NumbersTest)
#include "NumbersTest.moc"
