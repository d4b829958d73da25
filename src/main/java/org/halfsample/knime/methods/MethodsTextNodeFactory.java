package org.halfsample.knime.methods;

import java.util.List;
import org.halfsample.knime.DesignPort;
import org.halfsample.knime.HtmlView;
import org.halfsample.knime.Icons;
import org.halfsample.knime.ViewData;
import org.halfsample.report.Document;
import org.halfsample.report.ProseTable;
import org.halfsample.report.Sheet;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Survey Methods Text node. */
public final class MethodsTextNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Writes the paragraph that a paper or a release needs: the sample, each adjustment with its figures, \
            the variance method, the degrees of freedom, the rules for suppression, and the version of Halfsample. \
            The statements that declare the same design in R and Stata follow it.</p>
            <p>Connect the design that the analyses use, after its last adjustment. Read the text in the view, or \
            give the output to a further port of <i>Survey Report Writer</i>, which makes it a sheet named \
            Methods.</p>""";

    /** Called by KNIME. */
    public MethodsTextNodeFactory() {
        super(DefaultNode.create()
                .name("Survey Methods Text")
                .icon(Icons.path("methods"))
                .shortDescription("Describes a design for a paper, and declares it for R and Stata.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Design", "Any design.", DesignPort.TYPE)
                        .addOutputTable("Methods", "A row for each paragraph, heading and block of code."))
                .model(new MethodsTextLogic()::model)
                .addView(HtmlView.of("The paragraph and the statements.", MethodsTextNodeFactory::document))
                .nodeType(NodeType.Manipulator)
                .keywords("survey weights", "methods", "documentation", "svydesign", "svyset", "R", "Stata"));
    }

    private static Document document(ViewData node) {
        return new Document(
                "", List.of(new Sheet("Methods", ProseTable.read(node.table(0)).orElseThrow())));
    }
}
