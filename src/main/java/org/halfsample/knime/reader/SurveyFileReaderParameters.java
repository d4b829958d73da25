package org.halfsample.knime.reader;

import java.nio.charset.Charset;
import org.halfsample.file.Categories;
import org.halfsample.file.ReadOptions;
import org.halfsample.file.SurveyFile;
import org.halfsample.knime.VersionedParameters;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Survey File Reader. */
@LoadDefaultsForAbsentFields
final class SurveyFileReaderParameters extends VersionedParameters {
    @Persistor(ChosenFile.Stored.class)
    ChosenFile file = new ChosenFile();

    @Widget(title = "Member", description = """
            What to read where the file holds several tables: a member of a zip file, a data set of a SAS transport \
            file, a sheet of a workbook, or a record type of a hierarchical IPUMS extract, such as <tt>P</tt>. With \
            a *, as in <tt>psam_p*.csv</tt>, all members of a zip or transport file that fit are stacked, and their \
            columns are matched by name.""")
    @TextInputWidget(placeholder = "The only table; or for example: psam_p*.csv")
    @Persist(configKey = "member")
    String member = "";

    @Widget(title = "Use a dictionary file", description = """
            For a fixed-width file, and for a SAS file whose labels are in a catalog. It is not needed where \
            <tt>NAME.xml</tt> or <tt>NAME.positions.csv</tt> lies beside a fixed-width <tt>NAME.dat</tt>.""")
    @ValueReference(DescribedRef.class)
    @Persist(configKey = "useDictionary")
    boolean useDictionary;

    @Effect(predicate = DescribedRef.class, type = Effect.EffectType.SHOW)
    @Persistor(ChosenDictionary.Stored.class)
    ChosenDictionary dictionary = new ChosenDictionary();

    @Widget(title = "Variables", description = """
            The variables to read, between commas, in any letter case; * stands for any characters, as in \
            <tt>SEQN, SDMV*, WT*</tt>. Leave it empty to read all. The second output always lists all.""")
    @TextInputWidget(placeholder = "All; or for example: SEQN, SDMV*, WT*")
    @Persist(configKey = "variables")
    String variables = "";

    @Widget(title = "Labelled values", description = "What becomes of a variable that has value labels.")
    @ValueSwitchWidget
    @ValueReference(ValuesRef.class)
    @Persist(configKey = "values")
    Values values = Values.CODES;

    @Widget(title = "Put the code before each label", description = """
            Writes "[2] Female", so that categories sort by their codes. That order decides the reference category \
            of a model, and which PSU of a stratum is the first.""")
    @Effect(predicate = OnlyCodes.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "codeBeforeLabel")
    boolean codeBeforeLabel;

    @Widget(title = "Keep kinds of missing value as labels", description = """
            Makes "Refused" and other user-defined or extended missing values categories in the columns of labels. \
            In a column of codes they are always missing.""")
    @Effect(predicate = OnlyCodes.class, type = Effect.EffectType.HIDE)
    @Persist(configKey = "missingCategories")
    boolean missingCategories;

    @Widget(title = "Further missing codes", description = """
            Codes that the survey's codebook calls missing but the file does not declare so. Write rules between \
            semicolons, as in <tt>ALQ130, ALQ141 = 777, 999; V* = -9 THRU -1</tt>. A column of a \
            text file may also have \
            letter codes, as in <tt>income = R, D</tt>, and then becomes one of numbers.""")
    @TextInputWidget(placeholder = "For example: ALQ130 = 777, 999")
    @Persist(configKey = "missingCodes")
    String missingCodes = "";

    @Widget(title = "Column of member names", advanced = true, description = """
            Where members are stacked, this further column tells which one each row came from.""")
    @TextInputWidget(placeholder = "For example: source")
    @Persist(configKey = "sourceColumn")
    String sourceColumn = "source";

    @Widget(title = "Dates as numbers", advanced = true, description = """
            Leaves dates the counts of days, seconds or milliseconds that the file stores.""")
    @Persist(configKey = "dateNumbers")
    boolean dateNumbers;

    @Widget(title = "Encoding", advanced = true, description = """
            The encoding of the file's texts, such as windows-1251. Leave it empty to use what the file declares or, \
            if it declares nothing, UTF-8 for texts that are valid as that and Windows-1252 for the others.""")
    @TextInputWidget(placeholder = "For example: windows-1251")
    @Persist(configKey = "encoding")
    String encoding = "";

    @Widget(title = "Decimal mark", advanced = true, description = """
            The decimal mark of a text file. Once it is named, digits may be grouped in thousands.""")
    @ValueSwitchWidget
    @Persist(configKey = "decimalMark")
    DecimalMark decimalMark = DecimalMark.DETECT;

    /** Null unless members are stacked. */
    @Nullable
    String sourceColumn() {
        if (member.contains("*") && sourceColumn.isBlank()) {
            throw new InputException(
                    "The column of member names has no name.",
                    "Give it one (advanced option \"Column of member names\").");
        }
        return member.contains("*") ? sourceColumn.strip() : null;
    }

    ReadOptions reading() {
        Charset charset = charset();
        ReadOptions reading = charset == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withEncoding(charset);
        return decimalMark == DecimalMark.DETECT
                ? reading
                : reading.withDecimalMark(decimalMark == DecimalMark.POINT ? '.' : ',');
    }

    /** The same file with the labels that are asked for. What the dialog hides has no effect. */
    SurveyFile labelled(SurveyFile codes) {
        return values == Values.CODES
                ? codes
                : codes.withCategories(codeBeforeLabel ? Categories.CODES_AND_LABELS : Categories.LABELS)
                        .withMissingCategories(missingCategories);
    }

    private @Nullable Charset charset() {
        try {
            return encoding.isBlank() ? null : Charset.forName(encoding.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "There is no encoding '" + encoding + "'.",
                    "Name one such as UTF-8 or windows-1252, or none (option \"Encoding\").",
                    e);
        }
    }

    enum Values {
        @Label(value = "Codes", description = "It keeps its codes.")
        CODES,
        @Label(value = "Labels", description = """
                It becomes text, which can classify rows but has no mean. A code without a label stands for itself.""")
        LABELS,
        @Label(value = "Both", description = """
                It keeps its codes, for designs and means, and is followed by a column of its labels, for groups.""")
        BOTH
    }

    enum DecimalMark {
        @Label(value = "Detect", description = "The file shows it. A number that could mean two things is refused.")
        DETECT,
        @Label(value = "Point", description = "As in 1,234.5.")
        POINT,
        @Label(value = "Comma", description = "As in 1.234,5.")
        COMMA
    }

    static final class DescribedRef implements BooleanReference {}

    interface ValuesRef extends ParameterReference<Values> {}

    static final class OnlyCodes implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(ValuesRef.class).isOneOf(Values.CODES);
        }
    }
}
