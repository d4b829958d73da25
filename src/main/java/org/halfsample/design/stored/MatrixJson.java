package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.halfsample.matrix.Balance;
import org.halfsample.matrix.HalfSampleMatrix;
import org.halfsample.table.Phrases;

/** A matrix of signs in a design file. One wrong sign would change every variance, so reading verifies it. */
final class MatrixJson {
    private MatrixJson() {}

    static void write(HalfSampleMatrix matrix, ObjectNode json) {
        json.put("construction", matrix.construction()).put("checksum", checksum(matrix));
        matrix.labels().forEach(json.putArray("labels")::add);
        ArrayNode columns = json.putArray("columns");
        for (int column = 0; column < matrix.labels().size(); column++) {
            StringBuilder signs = new StringBuilder();
            for (int row = 0; row < matrix.replicates(); row++) {
                signs.append(matrix.sign(row, column) > 0 ? '+' : '-');
            }
            columns.add(signs.toString());
        }
    }

    static HalfSampleMatrix read(Field json, int version) {
        HalfSampleMatrix matrix = signs(json);
        requireBalance(matrix, json);
        if (version > 1) {
            json.require(json.get("checksum").whole() == checksum(matrix), "has other signs than were stored");
        }
        return matrix;
    }

    /** The construction tells what balance was built. A user's own matrix may have been accepted without any. */
    private static void requireBalance(HalfSampleMatrix matrix, Field json) {
        String construction = matrix.construction();
        if (Stream.of("supplied", "random subset", "independent").anyMatch(construction::startsWith)) {
            return;
        }
        List<String> columns = json.get("columns").texts();
        Set<String> met = new HashSet<>();
        int[] orthogonal = IntStream.range(0, columns.size())
                .filter(column -> met.add(columns.get(column)) || !construction.startsWith("partial"))
                .limit(matrix.replicates() + 1L)
                .toArray();
        Balance balance = matrix.select(orthogonal).balance();
        json.require(
                balance.isOrthogonal(),
                "is not balanced, since columns " + Phrases.list(balance.overlapping()) + " are not orthogonal");
    }

    private static long checksum(HalfSampleMatrix matrix) {
        CRC32 checksum = new CRC32();
        byte[] signs = new byte[matrix.replicates()];
        for (int column = 0; column < matrix.labels().size(); column++) {
            for (int row = 0; row < signs.length; row++) {
                signs[row] = (byte) matrix.sign(row, column);
            }
            checksum.update(signs);
        }
        return checksum.getValue();
    }

    private static HalfSampleMatrix signs(Field json) {
        List<String> labels = json.get("labels").texts();
        List<Field> entries =
                json.require(!labels.isEmpty(), "is empty").get("columns").items(labels.size());
        int rows = entries.get(0).text().length();
        byte[][] columns = new byte[labels.size()][];
        for (int column = 0; column < columns.length; column++) {
            String signs = entries.get(column).text();
            entries.get(column)
                    .require(
                            rows > 0
                                    && signs.length() == rows
                                    && signs.chars().allMatch(sign -> sign == '+' || sign == '-'),
                            "is no column of signs");
            columns[column] = new byte[rows];
            for (int row = 0; row < rows; row++) {
                columns[column][row] = (byte) (signs.charAt(row) == '+' ? 1 : -1);
            }
        }
        return new HalfSampleMatrix(labels, columns, json.get("construction").text());
    }
}
