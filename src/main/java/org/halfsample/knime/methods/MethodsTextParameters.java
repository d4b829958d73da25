package org.halfsample.knime.methods;

import java.util.List;
import org.halfsample.design.SurveyDesign;
import org.halfsample.knime.VersionedParameters;
import org.halfsample.knime.table.ReliabilityParameters;
import org.halfsample.report.methods.MethodsText;
import org.halfsample.tabulation.Reliability;
import org.halfsample.tabulation.Style;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Survey Methods Text. */
@LoadDefaultsForAbsentFields
final class MethodsTextParameters extends VersionedParameters {
    @Widget(title = "Further sentences", description = "Your own words for the paragraph, such as the data's source.")
    @TextInputWidget(placeholder = "For example: The data are from NHANES.")
    @Persist(configKey = "sentences")
    String sentences = "";

    @Widget(title = "Statements for R", description = "Adds the lines that declare this design to R's survey package.")
    @Persist(configKey = "r")
    boolean forR = true;

    @Widget(title = "Statements for Stata", description = "Adds the lines that declare this design with svyset.")
    @Persist(configKey = "stata")
    boolean forStata = true;

    @Widget(title = "Style of the tables", description = """
            Set this and the rules below as in Survey Table. This node only reports them, and suppresses nothing.""")
    @ValueSwitchWidget
    @Layout(RulesSection.class)
    @Persist(configKey = "style")
    TableStyle style = TableStyle.PAPER;

    @Layout(RulesSection.class)
    @Persist(configKey = "reliability")
    ReliabilityParameters reliability = new ReliabilityParameters();

    Reliability rules() {
        return reliability.rules(Style.valueOf(style.name()));
    }

    MethodsText text(SurveyDesign design) {
        return MethodsText.of(design)
                .withReliability(rules())
                .withSentences(sentences.isBlank() ? List.of() : List.of(sentences.strip()))
                .withStatements(forR, forStata);
    }

    enum TableStyle {
        @Label(value = "Paper", description = "Has no rules of its own.")
        PAPER,
        @Label(value = "Release", description = "Suppresses by the NCHS standards.")
        RELEASE,
        @Label(value = "Banner", description = "Flags bases below 30.")
        BANNER
    }

    @Section(title = "Rules for suppression to report")
    interface RulesSection {}
}
