package org.halfsample.knime.reader;

import java.util.List;
import java.util.Optional;
import org.halfsample.knime.Icons;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.util.Version;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;

/** Declares the Survey File Reader node. KNIME's public node API passes on no dropped file, so it is a classic one. */
public final class SurveyFileReaderNodeFactory extends ConfigurableNodeFactory<NodeModel> implements NodeDialogFactory {
    private static final String FILE_SYSTEM = "File System Connection";
    private static final String LABELS = "Labels";
    private static final String DATA = "Data";
    private static final String VARIABLES = "Variables";
    private static final String VALUE_LABELS = "Value labels";

    private static final String DESCRIPTION = """
            <p>Reads the files in which surveys are published: Stata (.dta), SPSS (.sav, .zsav), SAS transport (.xpt, \
            as NHANES uses), SAS data sets (.sas7bdat), Parquet, IPUMS extracts and other fixed-width files, \
            delimited text and xlsx workbooks. Each may be packed by zip, gzip, bzip2 or xz, and several members of \
            one archive can be stacked.</p>
            <p>Values that the file declares missing become missing cells, so that none enters a mean: SPSS's \
            user-defined missing values, Stata's .a to .z, and SAS's ._ and .A to .Z. <b>A code that only the \
            survey's codebook calls missing, such as 7777 for "Refused" in NHANES, stays a number</b> unless it is \
            named under <i>Further missing codes</i>.</p>
            <p>Dates become KNIME's dates. Times of day and durations stay numbers of seconds. SAS keeps its value \
            labels in a separate catalog, which is named as the dictionary. Labels for a file of \
            any format can come from \
            a table: add the port <i>Labels</i>.</p>
            <p>Dropping a Stata, SPSS or SAS file on a workflow adds this node. To read from a \
            server or a cloud store, add the \
            file-system port and connect KNIME's connector for it.</p>""";

    @Override
    protected NodeDescription createNodeDescription() {
        return DefaultNodeDescriptionUtil.createNodeDescription(
                "Survey File Reader",
                Icons.path("reader"),
                List.of(
                        PortDescription.dynamicPort(FILE_SYSTEM, FILE_SYSTEM, "The file system that holds the file."),
                        PortDescription.dynamicPort(LABELS, LABELS, """
                                Further labels, in the columns variable, code and label. A row without a code labels \
                                the variable. True in a column named missing makes a code a missing value.""")),
                List.of(
                        PortDescription.fixedPort(DATA, "The file's rows."),
                        PortDescription.fixedPort(VARIABLES, """
                                Each variable's label, type, display format, user-defined missing values and number \
                                of value labels."""),
                        PortDescription.fixedPort(
                                VALUE_LABELS, "Each labelled code, its label, and whether it is missing.")),
                "Reads a Stata, SPSS, SAS, Parquet, IPUMS or text file with its labels and missing values.",
                DESCRIPTION,
                List.of(),
                SurveyFileReaderParameters.class,
                List.of(),
                NodeType.Source,
                List.of(
                        "survey weights",
                        "Stata",
                        "SPSS",
                        "SAS",
                        "dta",
                        "sav",
                        "xpt",
                        "sas7bdat",
                        "Parquet",
                        "IPUMS",
                        "fixed width",
                        "zip",
                        "import"),
                new Version(5, 8, 0));
    }

    @Override
    protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        ports.addOptionalInputPortGroup(FILE_SYSTEM, ChosenFile.FILE_SYSTEM);
        ports.addOptionalInputPortGroup(LABELS, BufferedDataTable.TYPE);
        for (String output : List.of(DATA, VARIABLES, VALUE_LABELS)) {
            ports.addFixedOutputPortGroup(output, BufferedDataTable.TYPE);
        }
        return Optional.of(ports);
    }

    @Override
    protected NodeModel createNodeModel(NodeCreationConfiguration configuration) {
        SurveyFileReaderParameters first = new SurveyFileReaderParameters();
        configuration.getURLConfig().ifPresent(dropped -> first.file = ChosenFile.at(dropped.getUrl()));
        PortsConfiguration ports = configuration.getPortConfig().orElseThrow();
        return new SurveyFileReaderModel(first, List.of(ports.getInputPorts()), List.of(ports.getOutputPorts()));
    }

    @Override
    public NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, SurveyFileReaderParameters.class);
    }

    @Override
    protected boolean hasDialog() {
        return false;
    }

    @Override
    protected NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
        throw new IllegalStateException("The node has no Swing dialog.");
    }

    @Override
    protected int getNrNodeViews() {
        return 0;
    }

    @Override
    public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        throw new IllegalStateException("The node has no view.");
    }
}
