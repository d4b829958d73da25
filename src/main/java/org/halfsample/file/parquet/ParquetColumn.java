package org.halfsample.file.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.halfsample.file.binary.Dates;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnType;
import org.jspecify.annotations.Nullable;

/** One column of single values, and what they mean. A file says that by a logical type or by an older converted one. */
final class ParquetColumn {
    private static final int JULIAN_DAY_OF_1970 = 2_440_588;
    private static final int MOST_DECIMALS = 1000;

    private final SchemaElement element;
    private final String name;
    private final int leaf;
    private final int presentLevel;
    private final Type type;
    private final LogicalType logical;
    private final String converted;
    private final boolean unsigned;
    private final boolean decimal;
    private final int scale;
    private final double perSecond;

    /** Takes its position among all leaves of the schema, and the definition level of a value that is present. */
    ParquetColumn(SchemaElement element, String name, int leaf, int presentLevel) {
        this.element = element;
        this.name = name;
        this.leaf = leaf;
        this.presentLevel = presentLevel;
        this.type = element.getType();
        this.logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
        this.converted =
                element.isSetConverted_type() ? element.getConverted_type().name() : "";
        this.unsigned = logical.isSetINTEGER() ? !logical.getINTEGER().isIsSigned() : converted.startsWith("UINT");
        this.decimal = logical.isSetDECIMAL() || "DECIMAL".equals(converted);
        this.scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : element.getScale();
        this.perSecond = logical.isSetTIME() || converted.startsWith("TIME_") ? ticksPerSecond() : 1;
        if (decimal && (scale < 0 || scale > MOST_DECIMALS)) {
            throw new IllegalArgumentException("scale");
        }
    }

    static boolean isReadable(SchemaElement element) {
        LogicalType logical = element.getLogicalType();
        return element.getConverted_type() != ConvertedType.INTERVAL
                && element.getConverted_type() != ConvertedType.BSON
                && (logical == null || !(logical.isSetGEOMETRY() || logical.isSetGEOGRAPHY()));
    }

    String name() {
        return name;
    }

    int leaf() {
        return leaf;
    }

    int presentLevel() {
        return presentLevel;
    }

    ColumnDescriptor descriptor() {
        PrimitiveTypeName primitive =
                type == Type.BYTE_ARRAY ? PrimitiveTypeName.BINARY : PrimitiveTypeName.valueOf(type.name());
        PrimitiveType field = new PrimitiveType(Repetition.OPTIONAL, primitive, element.getType_length(), name);
        return new ColumnDescriptor(new String[] {name}, field, 0, presentLevel);
    }

    Variable variable() {
        String format = (converted.isEmpty() ? type.name() : converted).toLowerCase(Locale.ROOT);
        return new Variable(name, "", stored(), type == Type.FLOAT, format, dates(), Map.of(), MissingCodes.NONE);
    }

    private ColumnType stored() {
        if (decimal) {
            return scale == 0 ? ColumnType.LONG : ColumnType.DOUBLE;
        }
        if (perSecond > 1 || logical.isSetFLOAT16()) {
            return ColumnType.DOUBLE;
        }
        return switch (type) {
            case BOOLEAN -> ColumnType.BOOLEAN;
            case INT32 -> unsigned && isWide() ? ColumnType.LONG : ColumnType.INTEGER;
            case INT64 -> ColumnType.LONG;
            case INT96, FLOAT, DOUBLE -> ColumnType.DOUBLE;
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> ColumnType.TEXT;
        };
    }

    private boolean isWide() {
        return logical.isSetINTEGER()
                ? logical.getINTEGER().getBitWidth() >= Integer.SIZE
                : "UINT_32".equals(converted);
    }

    private @Nullable Dates dates() {
        if (logical.isSetDATE() || "DATE".equals(converted)) {
            return Dates.UNIX_DAYS;
        }
        if (type == Type.INT96) {
            return Dates.UNIX_MILLISECONDS;
        }
        if (!logical.isSetTIMESTAMP() && !converted.startsWith("TIMESTAMP")) {
            return null;
        }
        double ticks = ticksPerSecond();
        if (ticks > 1e6) {
            return Dates.UNIX_NANOSECONDS;
        }
        return ticks > 1e3 ? Dates.UNIX_MICROSECONDS : Dates.UNIX_MILLISECONDS;
    }

    private double ticksPerSecond() {
        if (!logical.isSetTIME() && !logical.isSetTIMESTAMP()) {
            return converted.endsWith("MILLIS") ? 1e3 : 1e6;
        }
        TimeUnit unit = logical.isSetTIME()
                ? logical.getTIME().getUnit()
                : logical.getTIMESTAMP().getUnit();
        if (unit.isSetNANOS()) {
            return 1e9;
        }
        return unit.isSetMILLIS() ? 1e3 : 1e6;
    }

    /** The current value, which is present. A time of day is in seconds. */
    double number(ColumnReader reader) {
        if (decimal) {
            return new BigDecimal(whole(reader), scale).doubleValue();
        }
        return switch (type) {
            case DOUBLE -> reader.getDouble();
            case FLOAT -> reader.getFloat();
            case BOOLEAN -> reader.getBoolean() ? 1 : 0;
            case INT32 -> (unsigned ? Integer.toUnsignedLong(reader.getInteger()) : reader.getInteger()) / perSecond;
            case INT64 -> unsigned ? whole(reader).doubleValue() : reader.getLong() / perSecond;
            case INT96 -> milliseconds(bytes(reader).order(ByteOrder.LITTLE_ENDIAN));
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY ->
                half(bytes(reader).order(ByteOrder.LITTLE_ENDIAN).getShort());
        };
    }

    /** The current value of a text, or all digits of a whole number. */
    String text(ColumnReader reader) throws CharacterCodingException {
        if (type == Type.INT64 && !unsigned) {
            return Long.toString(reader.getLong());
        }
        if (decimal || type == Type.INT32 || type == Type.INT64) {
            return whole(reader).toString();
        }
        ByteBuffer bytes = bytes(reader);
        return logical.isSetUUID()
                ? new UUID(bytes.getLong(), bytes.getLong()).toString()
                : StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
    }

    private BigInteger whole(ColumnReader reader) {
        return switch (type) {
            case INT32 ->
                BigInteger.valueOf(unsigned ? Integer.toUnsignedLong(reader.getInteger()) : reader.getInteger());
            case INT64 ->
                unsigned
                        ? new BigInteger(Long.toUnsignedString(reader.getLong()))
                        : BigInteger.valueOf(reader.getLong());
            default -> new BigInteger(reader.getBinary().getBytes());
        };
    }

    private static ByteBuffer bytes(ColumnReader reader) {
        return reader.getBinary().toByteBuffer().slice();
    }

    /** The oldest kind of timestamp: the nanoseconds of a day, and that Julian day. */
    private static double milliseconds(ByteBuffer stamp) {
        return stamp.getLong(0) / 1e6 + ((double) stamp.getInt(Long.BYTES) - JULIAN_DAY_OF_1970) * 86_400_000;
    }

    /** A float of 16 bits: a sign, five of exponent and ten of fraction. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        double size = exponent == 0 ? Math.scalb((double) fraction, -24) : Math.scalb(1024.0 + fraction, exponent - 25);
        if (exponent == 0x1F) {
            size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return bits < 0 ? -size : size;
    }
}
