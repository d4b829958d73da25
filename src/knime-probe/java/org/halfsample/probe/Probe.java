package org.halfsample.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.BundleException;

/** The entry point. Its arguments are the workspace, the folder for reports, and the names of the workflows. */
public final class Probe implements IApplication {
    static final ObjectMapper JSON = new ObjectMapper();

    @Override
    public Object start(IApplicationContext context) throws IOException, BundleException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Workspace workspace = new Workspace(Path.of(arguments[0]));
        Path reports = Files.createDirectories(Path.of(arguments[1]));
        if (Platform.getBundle(Catalogue.BUNDLE) == null) {
            throw new BundleException(Catalogue.BUNDLE + " does not resolve in this installation.");
        }
        write(reports.resolve("start.json"), Catalogue::portViewsAtStart);
        write(reports.resolve("catalogue.json"), () -> Catalogue.report(workspace));
        for (int i = 2; i < arguments.length; i++) {
            String name = arguments[i];
            JsonNode recipe = JSON.readTree(workspace.recipe(name).toFile());
            write(
                    reports.resolve(name + ".workflow.json"),
                    () -> recipe.has("rounds")
                            ? Benchmark.report(workspace, name, recipe)
                            : WorkflowRun.report(workspace, name, recipe));
        }
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // The application ends when start returns.
    }

    /** A crash goes into the report, so that it fails one test and the others still run. */
    private static void write(Path file, Callable<JsonNode> report) throws IOException {
        JsonNode content;
        try {
            content = report.call();
        } catch (Exception | LinkageError | AssertionError e) {
            content = crash(e);
        }
        JSON.writeValue(file.toFile(), content);
    }

    private static ObjectNode crash(Throwable cause) {
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        return JSON.createObjectNode().put("crash", trace.toString());
    }
}
