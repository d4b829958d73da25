package org.halfsample.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.halfsample.design.DesignFile;
import org.halfsample.design.SurveyDesign;
import org.halfsample.file.FileOpener;
import org.halfsample.file.ReadOptions;
import org.halfsample.file.archive.Archives;
import org.halfsample.file.disk.Failures;
import org.halfsample.predict.ModelFile;
import org.halfsample.predict.SurveyModel;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;

/** Opens the files of one run, whatever their form, and remembers them so that none is overwritten. */
final class InputFiles {
    final TextOptions options = new TextOptions();
    final ColumnNames names = new ColumnNames();

    private final FileOpener opener;
    private final Map<Path, DataSource> heldTables = new HashMap<>();
    private final Map<Path, SurveyDesign> heldDesigns = new HashMap<>();
    private boolean dictionaryApplied;

    InputFiles(Consumer<String> notes) {
        this.opener = new FileOpener(notes);
    }

    /** Lets a name stand for a table that an earlier step of a job has made. */
    void hold(Path name, DataSource table) {
        heldTables.put(name, table);
    }

    /** The same for a design. */
    void hold(Path name, SurveyDesign design) {
        heldDesigns.put(name, design);
    }

    /** A table with its columns spelt as this run asks for them, and as those that such a table has. */
    DataSource table(Path path, String... usual) {
        names.add(List.of(usual));
        return names.respell(tableAsSpelt(path));
    }

    /** A file, standard input for "-", or a part of an archive or a workbook for FILE#PART. */
    DataSource tableAsSpelt(Path path) {
        DataSource held = heldTables.get(path);
        return held == null ? open(path, options.reading()) : held;
    }

    /** The same for a file of the sample's rows, which is what a dictionary describes. */
    DataSource data(Path path) {
        Path dictionary = options.dictionary;
        dictionaryApplied = true;
        return open(
                path, dictionary == null ? options.reading() : options.reading().withDictionary(dictionary));
    }

    private DataSource open(Path path, ReadOptions reading) {
        if ("-".equals(path.toString())) {
            // It stays open, so that this name still leads to a file that the shell put there.
            opened().add(Path.of("/dev/stdin"));
            return opener.open(System.in, "standard input", reading);
        }
        return opener.open(path, reading);
    }

    /** The members of an archive that a pattern after # names, or else the file itself. */
    List<Path> members(Path path) {
        return opener.members(path);
    }

    SurveyDesign design(Path path) {
        SurveyDesign held = heldDesigns.get(path);
        SurveyDesign design = held == null ? stored(path, DesignFile::read) : held;
        names.add(design.outline().allColumns());
        return design;
    }

    /** Reads a model file, and asks for its columns. */
    SurveyModel model(Path path) {
        SurveyModel model = stored(path, ModelFile::read);
        names.add(model.outline().inputs());
        names.add(model.outline().observed());
        names.addPatterns(model.outline().plausible());
        return model;
    }

    private interface Parser<T> {
        T read(InputStream in) throws IOException;
    }

    private <T> T stored(Path path, Parser<T> parser) {
        try (InputStream file = Files.newInputStream(path);
                InputStream in = Archives.unpacked(file)) {
            opened().add(path);
            return parser.read(in);
        } catch (InputException e) {
            throw new InputException(path + ": " + e.problem(), e.remedy(), e);
        } catch (IOException e) {
            throw Failures.unreadable(path.toString(), e);
        }
    }

    /** A warning for each option of reading that applied to none of the files. */
    List<String> idleOptions() {
        List<String> warnings = new ArrayList<>();
        if (options.encoding != null && !opener.hasAppliedEncoding()) {
            warnings.add("--encoding has no effect here, since a workbook is always Unicode.");
        }
        if (options.decimal != null && !opener.hasAppliedDecimalMark()) {
            warnings.add("--decimal has no effect here, since no text file or workbook was read.");
        }
        if (options.dictionary != null && !dictionaryApplied) {
            warnings.add("--dictionary has no effect here, since no sample's data were read.");
        }
        return warnings;
    }

    /** The files that were read, in a list that grows. */
    List<Path> opened() {
        return opener.opened();
    }

    void close() {
        opener.close();
    }
}
