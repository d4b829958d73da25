package org.halfsample.file.csv;

import java.util.regex.Pattern;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/** What a spreadsheet leaves in a cell whose formula failed. That is no value, and not known to be a missing one. */
@Internal
public final class SpreadsheetErrors {
    /** Stands for a formula of a workbook that has no stored result. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    // Spreadsheets save these in their user's language, as #WERT! or #NV.
    private static final Pattern ERROR =
            Pattern.compile("#(N/[ABD]|NV|GETTING_DATA|[\u00a1\u00bf]?\\p{Lu}{3,}+(/0)?[!?])");

    private SpreadsheetErrors() {}

    public static boolean isError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).matches();
    }

    static InputException refusal(String error, String place) {
        return UNCALCULATED.equals(error)
                ? new InputException(
                        "The formula in " + place + " has never been calculated.",
                        "Open the workbook in a spreadsheet program, have it calculated, and save it.")
                : new InputException(
                        "The cell in " + place + " holds the spreadsheet error " + error + ".",
                        "Correct it, or leave it empty if the value is missing.");
    }
}
