package org.halfsample.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.halfsample.design.DesignFile;
import org.halfsample.design.SurveyDesign;
import org.halfsample.file.FileOpener;
import org.halfsample.file.disk.Failures;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;

/** Opens the files of one run, whatever their form, and remembers them so that none is overwritten. */
final class InputFiles {
    final TextOptions options = new TextOptions();
    final ColumnNames names = new ColumnNames();

    private final FileOpener opener;

    InputFiles(Consumer<String> notes) {
        this.opener = new FileOpener(notes);
    }

    /** A table with its columns spelt as this run asks for them, and as those that such a table has. */
    DataSource table(Path path, String... usual) {
        names.add(List.of(usual));
        return names.respell(tableAsSpelt(path));
    }

    /** A file, standard input for "-", or a part of an archive or a workbook for FILE#PART. */
    DataSource tableAsSpelt(Path path) {
        if ("-".equals(path.toString())) {
            // It stays open, so that this name still leads to a file that the shell put there.
            opened().add(Path.of("/dev/stdin"));
            return opener.open(System.in, "standard input", options.reading());
        }
        return opener.open(path, options.reading());
    }

    SurveyDesign design(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            opened().add(path);
            SurveyDesign design = DesignFile.read(in);
            names.add(List.of(design.outline().weight()));
            names.add(design.outline().columns());
            return design;
        } catch (InputException e) {
            throw new InputException(path + ": " + e.problem(), e.remedy(), e);
        } catch (IOException e) {
            throw Failures.unreadable(path.toString(), e);
        }
    }

    /** The files that were read, in a list that grows. */
    List<Path> opened() {
        return opener.opened();
    }

    void close() {
        opener.close();
    }
}
