package org.halfsample.knime.reader;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.halfsample.file.Categories;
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
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Survey File Reader. */
@LoadDefaultsForAbsentFields
final class SurveyFileReaderParameters extends VersionedParameters {
    @Persistor(ChosenFile.Stored.class)
    ChosenFile file = new ChosenFile();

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
            semicolons, as in <tt>ALQ130, ALQ141 = 777, 999; V* = -9 THRU -1</tt>.""")
    @TextInputWidget(placeholder = "For example: ALQ130 = 777, 999")
    @Persist(configKey = "missingCodes")
    String missingCodes = "";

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

    /** The file with its codes. */
    SurveyFile open(Path path, String name) {
        return SurveyFile.of(path, name, charset())
                .withMissingCodes(missingCodes)
                .withDateNumbers(dateNumbers);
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

    interface ValuesRef extends ParameterReference<Values> {}

    static final class OnlyCodes implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(ValuesRef.class).isOneOf(Values.CODES);
        }
    }
}
