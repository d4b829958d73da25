package org.halfsample.file.sas;

import org.jspecify.annotations.Nullable;

/** Java's names for the encodings that a .sas7bdat file states by number. */
final class SasEncodings {
    // The DOS code pages that SAS numbers from 41 on.
    private static final int[] DOS_PAGES = {
        437, 850, 852, 857, 858, 862, 864, 865, 866, 869, 874, 921, 922, 1129, 720, 737, 775, 860, 863
    };

    private SasEncodings() {}

    /** Null if the file states none. */
    static @Nullable String name(int number) {
        if (number >= 29 && number <= 39) {
            return "ISO-8859-" + (number - 28);
        }
        if (number >= 41 && number < 41 + DOS_PAGES.length) {
            return number == 51 ? "MS874" : "cp" + DOS_PAGES[number - 41];
        }
        if (number >= 60 && number <= 68) {
            return "windows-" + (1250 + number - 60);
        }
        return switch (number) {
            case 0, 28, 204 -> null;
            case 20 -> "UTF-8";
            case 40 -> "ISO-8859-15";
            case 69 -> "MacRoman";
            case 70 -> "MacArabic";
            case 71 -> "MacHebrew";
            case 72 -> "MacGreek";
            case 73 -> "MacThai";
            case 75 -> "MacTurkish";
            case 76 -> "MacUkraine";
            case 118 -> "MS950";
            case 119 -> "EUC-TW";
            case 123 -> "Big5";
            case 125, 205 -> "GB18030";
            case 126 -> "MS936";
            case 128 -> "cp1381";
            case 134 -> "EUC-JP";
            case 136, 141, 142 -> "MS949";
            case 137 -> "cp942";
            case 138 -> "MS932";
            case 140 -> "EUC-KR";
            case 163 -> "MacIceland";
            case 167 -> "ISO-2022-JP";
            case 168 -> "ISO-2022-KR";
            case 169 -> "ISO-2022-CN";
            case 227 -> "ISO-8859-14";
            case 242 -> "ISO-8859-13";
            case 245 -> "MacCroatian";
            case 246 -> "MacCyrillic";
            case 247 -> "MacRomania";
            case 248 -> "x-SJIS_0213";
            default -> "SAS's number " + number;
        };
    }
}
