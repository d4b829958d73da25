package example;

import java.nio.file.Path;
import org.halfsample.file.DataFile;
import org.halfsample.file.TableFormat;

/** Writes the table in one file to another, which takes the libraries of both formats. */
public final class Convert {
    private Convert() {}

    /** Takes the file to read, the format to write, and the file to write. */
    public static void main(String[] args) {
        try (DataFile data = DataFile.read(Path.of(args[0]))) {
            TableFormat.valueOf(args[1]).write(data, Path.of(args[2]));
        }
    }
}
