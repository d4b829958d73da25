package org.halfsample.knime.reader;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.halfsample.file.Coding;
import org.halfsample.file.FileOpener;
import org.halfsample.file.Location;
import org.halfsample.file.SurveyFile;
import org.halfsample.file.SurveyStack;
import org.halfsample.table.InputException;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;

/**
 * Opens what the reader's settings name.
 *
 * @param settings the settings
 * @param fileSystem the file-system port, if the node has one
 * @param opener what owns the working copies
 * @param labels the labels from the node's port
 */
record Sources(
        SurveyFileReaderParameters settings, Optional<PortObjectSpec> fileSystem, FileOpener opener, Coding labels) {
    /** Hands over the rows with their codes. They can be read only during the call. */
    void use(Consumer<SurveyStack> use) {
        String member = settings.member.isBlank() ? null : settings.member.strip();
        settings.file.use(fileSystem, (path, name) -> {
            Location data = new Location(path, name, member);
            if (settings.useDictionary) {
                settings.dictionary.use(
                        fileSystem, (file, own) -> use.accept(open(data, new Location(file, own, null))));
            } else {
                use.accept(open(data, null));
            }
        });
    }

    private SurveyStack open(Location data, @Nullable Location dictionary) {
        try {
            List<Location> members = opener.members(data);
            return new SurveyStack(
                    members.stream()
                            .map(member -> openMember(member, dictionary))
                            .toList(),
                    members.stream()
                            .map(member -> Objects.requireNonNullElse(member.part(), member.fileName()))
                            .toList(),
                    settings.sourceColumn());
        } catch (InputException e) {
            // Elsewhere a member is named after a # in the path.
            String hint = Setting.MEMBER.hint();
            throw e.remedy().contains(hint) ? new InputException(e.problem(), "Name one " + hint + ".", e) : e;
        }
    }

    private SurveyFile openMember(Location member, @Nullable Location dictionary) {
        SurveyFile file = opener.openSurvey(member, dictionary, settings.reading());
        return ((SurveyFile) labels.withMissingCodes(settings.missingCodes).applyTo(file))
                .withDateNumbers(settings.dateNumbers);
    }
}
