package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.halfsample.file.Distributed.at;
import static org.halfsample.table.ColumnType.DOUBLE;
import static org.halfsample.table.ColumnType.INTEGER;
import static org.halfsample.table.ColumnType.LONG;
import static org.halfsample.table.ColumnType.TEXT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Survey File Reader needs of text files and stacks. */
class SurveyStackTest {
    @TempDir
    Path folder;

    private SurveyFile open(FileOpener opener, String name, String text) throws IOException {
        return opener.openSurvey(Location.of(Files.writeString(folder.resolve(name), text)), null, ReadOptions.DEFAULT);
    }

    @Test
    void typesFollowFromAllPartsAndTheMissingCodes() throws IOException {
        try (FileOpener opener = new FileOpener(note -> {})) {
            List<SurveyFile> parts = List.of(
                    open(opener, "a", "n,wide,x,id,coded,word\n1,2,3,4,R,5\n"),
                    open(opener, "b", "word,coded,id,x,wide\nsix,7,9007199254740993,0.5,4000000000\n"));
            SurveyStack stack =
                    new SurveyStack(parts, List.of("a", "b"), "source").map(part -> part.withMissingCodes("coded = R"));
            int[] all = stack.select("");
            assertThat(ColumnTypes.ofAllRows(stack.rows(), all, share -> {}))
                    .containsExactly(INTEGER, LONG, DOUBLE, TEXT, INTEGER, TEXT, TEXT);
            assertThat(stack.warnings(all)).singleElement().asString().contains("'n' is not in b");
            assertThat(stack.select("x")).containsExactly(2, 6);
            assertThat(Fixtures.column(parts.get(1).variables(), "type"))
                    .containsExactly("text", "number", "text", "number", "number");
        }
    }

    @Test
    void aLimitSparesFilesWhoseDictionaryIsReadAtOnce() {
        try (FileOpener opener = new FileOpener(note -> {})) {
            opener.limitTo(100);
            assertThat(opener.open(at("rows-none.parquet"), ReadOptions.DEFAULT)
                            .schema()
                            .names())
                    .contains("weight");
            assertThatThrownBy(() -> opener.open(at("deflate64.zip"), ReadOptions.DEFAULT))
                    .isInstanceOf(FileOpener.TooLarge.class);
        }
    }
}
