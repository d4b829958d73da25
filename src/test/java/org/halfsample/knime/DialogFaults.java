package org.halfsample.knime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What is correct in a dialog's description and still fails the user in KNIME 5.8's front end. */
final class DialogFaults {
    /**
     * The controls that have been operated in that front end. Its combo box is not among them, because it ignores
     * provided choices. Try a control in a browser before adding it.
     */
    private static final Set<String> WORKING = Set.of(
            "checkbox",
            "dropDown",
            "field",
            "fileChooser",
            "rows",
            "textMessage",
            "twinList",
            "typedStringFilter",
            "valueSwitch");

    /** Opening the dialog turns any other kind of path into a local one. */
    private static final Set<String> OFFERED_PATHS =
            Set.of("LOCAL", "CUSTOM_URL", "CONNECTED", "relative-to-current-hubspace", "relative-to-embedded-data");

    private DialogFaults() {}

    static List<String> of(Dialog dialog) {
        List<String> faults = new ArrayList<>();
        for (JsonNode control : dialog.allControls()) {
            String title = dialog.schema(control).path("title").asText();
            faults(dialog, control).forEach(fault -> faults.add(title + ": " + fault));
        }
        return faults;
    }

    private static List<String> faults(Dialog dialog, JsonNode control) {
        List<String> faults = new ArrayList<>();
        String format = Dialog.format(control);
        JsonNode options = control.path("options");
        boolean text = "string".equals(dialog.schema(control).path("type").asText());
        if (!WORKING.contains(format)) {
            faults.add("a " + format + " is not known to work");
        }
        if ("fileChooser".equals(format)
                && !OFFERED_PATHS.contains(
                        dialog.value(control).at("/path/fsCategory").asText())) {
            faults.add("opening would change the path");
        }
        if ("field".equals(format)
                && text
                && options.path("placeholder").asText().isEmpty()) {
            faults.add("free text has no example");
        }
        if ("field".equals(format)
                && options.path("hideOnNull").asBoolean()
                && dialog.provided(control, "default").noneMatch(start -> start.asDouble() > 0)) {
            faults.add("ticking it gives 0");
        }
        if (options.path("validation").findValuesAsText("isExclusive").contains("true")) {
            faults.add("a value beyond an exclusive limit silently becomes one a tenth within it");
        }
        return faults;
    }
}
