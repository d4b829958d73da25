package org.halfsample.probe;

import java.nio.file.Path;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.LoadVersion;
import org.knime.core.util.Version;

/** A copy of the project's workflows and examples, mounted as KNIME's local workspace. */
record Workspace(Path root) {

    Path folder(String workflow) {
        return root.resolve("test-workflows").resolve(workflow);
    }

    Path recipe(String workflow) {
        return folder(workflow + ".json");
    }

    Path archive(String workflow) {
        return folder(workflow + ".knwf");
    }

    WorkflowManager create(String workflow) {
        return WorkflowManager.ROOT.createAndAddProject(workflow, new WorkflowCreationHelper(context(workflow)));
    }

    /** A stored sample may carry a later build stamp than this KNIME. The desktop then offers to load it anyway. */
    WorkflowLoadResult load(String workflow) throws Exception {
        WorkflowLoadHelper anyway = new WorkflowLoadHelper(context(workflow)) {
            @Override
            public UnknownKNIMEVersionLoadPolicy getUnknownKNIMEVersionLoadPolicy(
                    LoadVersion format, Version savedBy, boolean nightly) {
                return UnknownKNIMEVersionLoadPolicy.Try;
            }
        };
        return WorkflowManager.loadProject(folder(workflow).toFile(), new ExecutionMonitor(), anyway);
    }

    void saveAndClose(WorkflowManager flow, String workflow) throws Exception {
        flow.save(folder(workflow).toFile(), new ExecutionMonitor(), true);
        close(flow);
    }

    void close(WorkflowManager flow) {
        WorkflowManager.ROOT.removeProject(flow.getID());
    }

    private WorkflowContextV2 context(String workflow) {
        return WorkflowContextV2.builder()
                .withAnalyticsPlatformExecutor(executor -> executor.withUserId("Halfsample")
                        .withLocalWorkflowPath(folder(workflow))
                        .withMountpoint("LOCAL", root))
                .withLocalLocation()
                .build();
    }
}
