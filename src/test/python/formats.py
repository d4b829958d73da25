"""Writes the test files in src/test/resources/distributed, and the reader's files in test-workflows/data.

Run it from the repository's root. It needs pyarrow, polars, duckdb and pyreadstat, ReadStat's library, Rscript,
7z, bzip2 and xz. A file NAME.expected holds what another program reads in NAME: a line of names, and then the rows,
with tabs between the cells and nothing for a missing value.
"""

import ctypes.util
import datetime
import gzip
import shutil
import struct
import subprocess
import uuid
import zipfile
from decimal import Decimal
from pathlib import Path

import duckdb
import polars
import pyarrow as pa
import pyarrow.parquet as pq
import pyreadstat

OUT = Path("src/test/resources/distributed")
WORKFLOWS = Path("test-workflows/data")


def run(*words):
    subprocess.run([str(word) for word in words], check=True, cwd=OUT, stdout=subprocess.DEVNULL)


def cell(value):
    if value is None or value != value:
        return ""
    if isinstance(value, datetime.time):
        return repr(value.hour * 3600 + value.minute * 60 + value.second + value.microsecond / 1e6)
    if isinstance(value, datetime.datetime):
        text = value.replace(tzinfo=None).isoformat(timespec="milliseconds")
        return text.rstrip("0").rstrip(".")
    return str(int(value) if isinstance(value, bool) else value)


def expect(name, names, rows):
    lines = [names] + [[cell(value) for value in row] for row in rows]
    (OUT / f"{name}.expected").write_text("".join("\t".join(line) + "\n" for line in lines), encoding="utf-8")


def expect_parquet(name, without=()):
    table = pq.read_table(OUT / name).drop_columns(list(without)).flatten()
    expect(name, table.column_names, zip(*(column.to_pylist() for column in table.columns)))


def parquet():
    moment = datetime.datetime(2021, 3, 4, 5, 6, 7, 123000)
    early = datetime.datetime(1950, 1, 2, 3, 4, 5)
    kinds = pa.table({
        "flag": [True, False, None],
        "small": pa.array([-128, 127, None], pa.int8()),
        "unsigned": pa.array([4_000_000_000, 1, None], pa.uint32()),
        "id": [9_007_199_254_740_993, -9_007_199_254_740_995, None],
        "hash": pa.array([2**64 - 1, 7, None], pa.uint64()),
        "half": pa.array([1.5, -0.25, None], pa.float32()).cast(pa.float16()),
        "single": pa.array([0.1, -2.5, None], pa.float32()),
        "double": [0.1, float("nan"), None],
        "price": pa.array([Decimal("12.34"), Decimal("-0.05"), None], pa.decimal128(7, 2)),
        "serial": pa.array([Decimal(10**24 + 1), Decimal(-3), None], pa.decimal128(30, 0)),
        "text": ["Zoë", "", None],
        "factor": pa.array(["b", "a", None]).dictionary_encode(),
        "key": pa.array([uuid.UUID(int=2**127 + 5).bytes, uuid.UUID(int=1).bytes, None], pa.uuid()),
        "day": [moment.date(), early.date(), None],
        "millis": pa.array([moment, early, None], pa.timestamp("ms")),
        "micros": pa.array([moment, early, None], pa.timestamp("us", "UTC")),
        "nanos": pa.array([moment, early, None], pa.timestamp("ns")),
        "clock": pa.array([moment.time(), early.time(), None], pa.time64("us")),
        "list": [[1, 2], [], None],
        "home": [{"town": "Ayr", "rooms": 3}, {"town": None, "rooms": 1}, None],
    })
    pq.write_table(kinds, OUT / "kinds.parquet", store_schema=False)
    expect_parquet("kinds.parquet", ["list"])
    old = kinds.select(["nanos", "price"])
    pq.write_table(old, OUT / "old-types.parquet", use_deprecated_int96_timestamps=True, store_decimal_as_integer=True)
    expect_parquet("old-types.parquet")
    pq.write_table(kinds.select(["id", "text"]).slice(0, 0), OUT / "no-rows.parquet")
    expect_parquet("no-rows.parquet")
    rows = pa.table({
        "id": [10**12 + 3 * i for i in range(300)],
        "code": pa.array([None if i % 7 == 0 else i % 5 for i in range(300)], pa.int32()),
        "weight": [None if i % 50 == 49 else 1 + i / 7 for i in range(300)],
        "name": [None if i % 11 == 0 else f"place {i % 40}" for i in range(300)],
    })
    paged = dict(row_group_size=170, data_page_size=200, write_batch_size=50, store_schema=False)
    for codec in ["none", "snappy", "gzip", "zstd", "lz4", "brotli"]:
        pq.write_table(rows, OUT / f"rows-{codec}.parquet", compression=codec, dictionary_pagesize_limit=400, **paged)
    encodings = {"id": "DELTA_BINARY_PACKED", "weight": "BYTE_STREAM_SPLIT", "name": "DELTA_BYTE_ARRAY"}
    pq.write_table(rows, OUT / "rows-version-2.parquet", data_page_version="2.0", use_dictionary=False,
                   column_encoding=encodings, **paged)
    pq.write_table(rows, OUT / "rows-checksums.parquet", compression="none", write_page_checksum=True, **paged)
    polars.from_arrow(rows).write_parquet(OUT / "rows-polars.parquet")
    duckdb.sql(f"COPY (FROM rows) TO '{OUT}/rows-duckdb.parquet' (PARQUET_VERSION V2)")
    expect("rows", rows.column_names, zip(*(column.to_pylist() for column in rows.columns)))
    footer = pq.read_metadata(OUT / "rows-none.parquet")
    footer.set_file_path("rows-none.parquet")
    footer.write_metadata_file(OUT / "pointer.parquet")
    polars.from_arrow(rows.slice(0, 1)).write_ipc(OUT / "other.feather")


def survey():
    """The sample of the workflows, which src/test/r/files.R makes, with 99999 for a refusal."""
    columns, meta = pyreadstat.read_sav(WORKFLOWS / "survey.sav", user_missing=True, output_format="dict")
    return {name: list(columns[name]) for name in ["stratum", "psu", "weight", "sex", "income"]}, meta


def blank(value):
    return value is None or value != value


def ddi(name, variables, structure='<fileStrc type="rectangular"/>'):
    text = ['<?xml version="1.0" encoding="UTF-8"?>', '<codeBook xmlns="ddi:codebook:2_5" version="2.5">',
            f"<fileDscr><fileTxt><fileName>{name}.dat</fileName>{structure}"
            '<fileType charset="ISO-8859-1"/></fileTxt></fileDscr>', "<dataDscr>"]
    for variable, first, last, decimals, kind, label, records, more in variables:
        own = f' rectype="{records}"' if records else ""
        text.append(f'<var ID="{variable}" name="{variable}" dcml="{decimals}"{own}>'
                    f'<location StartPos="{first}" EndPos="{last}" width="{last - first + 1}"/>\n'
                    f'  <labl>{label}</labl>{more}<varFormat type="{kind}"/></var>')
    (OUT / f"{name}.xml").write_text("\n".join(text + ["</dataDscr>", "</codeBook>", ""]), encoding="utf-8")


def categories(labels):
    return "".join(f"\n  <catgry><catValu>{code}</catValu><labl>{label}</labl></catgry>" for code, label in labels)


def fixed_width():
    """R's readr reads each file by its positions."""
    lines = ["01202000000000000017012345600001200Málaga  ", "02202000000000000018000005099999999Ayr     ",
             "019007199254740993011000000-0000500        "]
    (OUT / "extract.dat.gz").write_bytes(gzip.compress("".join(f"{line}\n" for line in lines).encode("latin-1"), mtime=0))
    ddi("extract", [
        ("SEX", 1, 2, 0, "numeric", "Sex", "", categories([("01", "Male"), ("02", "Female")])),
        ("SERIAL", 3, 20, 0, "numeric", "Serial number", "", ""),
        ("PERWT", 21, 27, 2, "numeric", "Weight", "", ""),
        ("INCOME", 28, 35, 0, "numeric", "Income &amp; rent", "",
         "<codInstr><![CDATA[Codes99999999 = N.I.U.\nAmounts are rounded.]]></codInstr>"),
        ("TOWN", 36, 43, 0, "character", "Town", "", "")])
    run("Rscript", "-e", """
        x <- readr::read_fwf("extract.dat.gz", readr::fwf_widths(c(2, 18, 7, 8, 8),
               c("SEX", "SERIAL", "PERWT", "INCOME", "TOWN")), "icddc", locale = readr::locale(encoding = "latin1"))
        x$PERWT <- x$PERWT / 100
        readr::write_tsv(x, "extract.expected", na = "")
        readr::write_csv(x, "extract-as.csv", na = "")""")
    (OUT / "households.dat").write_text("H00106\nP001010250\nP001020175\nH00236\nP002011000\n")
    groups = "".join(f'<recGrp recidvar="RECTYPE" rectype="{kind}"/>' for kind in "PH")
    ddi("households", [
        ("RECTYPE", 1, 1, 0, "character", "Record type", "H P", categories([("H", "Household"), ("P", "Person")])),
        ("SERIAL", 2, 4, 0, "numeric", "Household", "H P", ""), ("STATE", 5, 6, 0, "numeric", "State", "H", ""),
        ("PERNUM", 5, 6, 0, "numeric", "Person", "P", ""), ("PERWT", 7, 10, 1, "numeric", "Weight", "P", "")],
        f'<fileStrc type="hierarchical">{groups}</fileStrc>')


def whole_survey():
    """The same sample in each format, so that all give the estimates in expected/survey-files.csv."""
    columns, meta = survey()
    rows = list(zip(*columns.values()))
    table = pa.table({name: [None if blank(v) or v == 99999 else (v if name in ("weight", "income") else int(v))
                             for v in values] for name, values in columns.items()})
    pq.write_table(table, WORKFLOWS / "survey.parquet", compression="zstd")
    pq.write_table(table, "examples/survey.parquet")
    assert all(round(row[2], 2) == row[2] and (blank(row[4]) or row[4] == int(row[4])) for row in rows)
    text = "".join(f"{s:02.0f}{p:1.0f}{100 * w:06.0f}{x:1.0f}" + ("     " if blank(y) else f"{y:05.0f}") + "\n"
                   for s, p, w, x, y in rows)
    (WORKFLOWS / "extract.dat.gz").write_bytes(gzip.compress(text.encode(), mtime=0))
    Path("examples/survey.dat").write_text(text)
    refused = '<catgry missing="Y"><catValu>99999</catValu><labl>Refused</labl></catgry>'
    ddi("whole", [("stratum", 1, 2, 0, "numeric", "", "", ""), ("psu", 3, 3, 0, "numeric", "", "", ""),
                  ("weight", 4, 9, 2, "numeric", "", "", ""),
                  ("sex", 10, 10, 0, "numeric", "", "", categories([(1, "Male"), (2, "Female")])),
                  ("income", 11, 15, 0, "numeric", "Monthly income", "", refused)])
    shutil.move(OUT / "whole.xml", WORKFLOWS / "extract.xml")
    positions = "name,start,end,decimals,label\nstratum,1,2,,\npsu,3,3,,\nweight,4,9,2,\nsex,10,10,,\n" \
                "income,11,15,,Monthly income\n"
    for path in [WORKFLOWS / "positions.csv", Path("examples/survey-positions.csv")]:
        path.write_text(positions)
    for name, part in [("part-a.csv", rows[:40]), ("part-b.csv", rows[40:])]:
        (OUT / name).write_text("stratum,psu,weight,sex,income\n" + "".join(
            ",".join("" if blank(v) else "R" if v == 99999 else f"{v:.10g}" for v in row) + "\n" for row in part))
    (WORKFLOWS / "parts.zip").unlink(missing_ok=True)
    run("7z", "a", "-mm=Deflate64", (WORKFLOWS / "parts.zip").resolve(), "part-a.csv", "part-b.csv")
    for name in ["part-a.csv", "part-b.csv"]:
        (OUT / name).unlink()
    for program, name in [("bzip2", "survey.dta.bz2"), ("xz", "survey.sav.xz")]:
        (WORKFLOWS / name).write_bytes(subprocess.check_output([program, "-c", WORKFLOWS / Path(name).stem]))


def archives():
    # A repetition more than 32 KB back is what only Deflate64 can refer to.
    block = "".join(f"{i},{i * i % 9973}\n" for i in range(700))
    (OUT / "rows.csv").write_text("a,b\n" + block + "0,0\n" * 9000 + block)
    for method in ["Deflate64", "BZip2", "PPMd"]:
        run("7z", "a", f"-mm={method}", f"{method.lower()}.zip", "rows.csv")
    run("7z", "a", "-pword", "encrypted.zip", "rows.csv")
    text = (OUT / "rows.csv").read_bytes()
    for program, ending in [("bzip2", "bz2"), ("xz", "xz")]:
        streams = [subprocess.check_output([program], input=part) for part in (text[:999], text[999:])]
        (OUT / f"rows.csv.{ending}").write_bytes(b"".join(streams))
    (OUT / "rows.csv").write_text("a,b\n1,2\n")
    run("7z", "a", "other.7z", "rows.csv")
    run("tar", "--owner=0", "--group=0", "-czf", "other.tar.gz", "rows.csv")
    (OUT / "rows.csv").unlink()
    run("Rscript", "-e", 'x <- data.frame(a = 1); saveRDS(x, "other.rds"); save(x, file = "other.RData", compress = "xz")')
    with zipfile.ZipFile(OUT / "other.ods", "w") as ods:
        ods.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        ods.writestr("content.xml", "<document-content/>")


def transport():
    """A library is its members' own files without their first three records. R's foreign reads version 5."""
    for version in (5, 8):
        run("Rscript", "-e", f"""
            one <- function(x, name) {{
              haven::write_xpt(x, f <- tempfile(), version = {version}, name = name)
              readBin(f, raw(), 1e5)
            }}
            writeBin(c(one(data.frame(id = 1:3, town = c("Ayr", "", "Ely")), "HOMES"),
                       one(data.frame(age = c(30, 41.5)), "{"PEOPLE" if version == 5 else "PEOPLE_AT_HOME"}")[-(1:240)],
                       one(data.frame(km = 1:11), "TRIPS")[-(1:240)]), "library-{version}.xpt")""")
    run("Rscript", "-e", """
        sets <- foreign::read.xport("library-5.xpt")
        for (name in names(sets)) readr::write_tsv(sets[[name]], paste0("library-", name, ".expected"), na = "")""")


def sorted_bytes(value):
    if isinstance(value, str):
        return bytes([0, 0, ord(value) - ord("A") + 2]) + b"\xff" * 5
    bits = struct.unpack(">Q", struct.pack(">d", value))[0]
    return struct.pack(">Q", bits ^ (2**64 - 1 if value < 0 else 2**63))


def catalog_format(name, entries, other=None):
    """A format as 64-bit SAS lays it out. An entry is a code or a pair of them, and a label."""
    labels = [label for _, label in entries] + ([other] if other else [])
    block = bytearray(158)
    struct.pack_into("<H4x8s", block, 2, 0x98 | (0x20 if len(name) > 8 else 0), name.ljust(8).encode())
    struct.pack_into("<qq", block, 46, len(entries), len(labels))
    block += name.ljust(32).encode() if len(name) > 8 else b""
    for number, (code, _) in reversed(list(enumerate(entries))):
        low, high = code if isinstance(code, tuple) else (code, code)
        key = code.ljust(16).encode() if name[0] == "$" else 2 * (sorted_bytes(low) + sorted_bytes(high))
        block += struct.pack("<HH10xI4x", 4, 16 + len(key), number) + key
    for label in labels:
        block += struct.pack("<HH2xHH", 5, 5 + len(label.encode()), 6, len(label.encode())) + label.encode() + b"\0"
    return bytes(block)


def wide_catalog(path, formats):
    """The first format is in the first index, and the others are in one on the last page. Long ones span pages."""
    size, pages, entries = 4096, [bytearray(4096) for _ in range(3)], []
    for block in formats:
        entries.append(struct.pack("<4s4xqH60xc209x", b"XLSR", len(pages) + 1, 32, b"O"))
        for at in range(0, len(block), 3000):
            piece, more = block[at:at + 3000], at + 3000 < len(block)
            link = struct.pack("<32xqHH20x", more * (len(pages) + 2), more * 32, len(piece))
            pages.append(bytearray((link + piece).ljust(size, b"\0")))
    pages[1][1008:1008 + 288] = entries[0]
    pages.append(bytearray((bytes(32) + b"".join(entries[1:])).ljust(size, b"\0")))
    header = bytearray(1024)
    header[:32] = (OUT / "readstat.sas7bcat").read_bytes()[:32]
    header[32], header[35], header[37], header[70] = ord("3"), ord("3"), 1, 20
    struct.pack_into("<iiq8x8s", header, 200, len(header), size, len(pages), b"9.0401M6")
    path.write_bytes(header + b"".join(pages))


def readstat_catalog(name, labels):
    """Only ReadStat's C library offers its writer of catalogs."""
    library, written = ctypes.CDLL(ctypes.util.find_library("readstat")), bytearray()
    library.readstat_writer_init.restype = library.readstat_add_label_set.restype = ctypes.c_void_p

    @ctypes.CFUNCTYPE(ctypes.c_ssize_t, ctypes.c_void_p, ctypes.c_size_t, ctypes.c_void_p)
    def take(data, length, _):
        written.extend(ctypes.string_at(data, length))
        return length

    writer, doubles = ctypes.c_void_p(library.readstat_writer_init()), 5
    library.readstat_set_data_writer(writer, take)
    label_set = ctypes.c_void_p(library.readstat_add_label_set(writer, doubles, name))
    for code, label in labels.items():
        library.readstat_label_double_value(label_set, ctypes.c_double(code), label)
    assert library.readstat_begin_writing_sas7bcat(writer, None) == library.readstat_end_writing(writer) == 0
    return written


def catalogs():
    run("Rscript", "-e", """
        library(haven)
        formatted <- function(x, format) structure(x, format.sas = format)
        write_xpt(data.frame(sex = formatted(c(2, 1, 3), "SEX"), mood = formatted(c(-9, 0.5, tagged_na("R")), "MOODINESS_F8."),
                             town = formatted(c("A", "B", "C"), "$TOWN"), job = formatted(c(1, 150, 0), "JOB"),
                             age = formatted(c(0, 20, 70), "AGE")), "formatted.xpt", name = "FORMATTED")
        x <- zap_labels(read_sav("../../../../test-workflows/data/survey.sav"))[1:5]
        x$sex <- formatted(as.vector(x$sex), "SEX")
        write_sas(x, "../../../../test-workflows/data/formatted.sas7bdat")""")
    (OUT / "readstat.sas7bcat").write_bytes(readstat_catalog(b"SEX", {1: b"Male", 2: b"Female"}))
    shutil.copy(OUT / "readstat.sas7bcat", WORKFLOWS / "formats.sas7bcat")
    formats = {"MOODINESS_F": [(-9, "Refused"), (0, "Calm"), (0.5, "Très gai"), ("R", "Asleep")],
               "$TOWN": [("A", "Ayr"), ("B", "Bath")], "JOB": [(i, f"Job {i}") for i in range(1, 151)]}
    blocks = [catalog_format(name, entries) for name, entries in formats.items()]
    # ReadStat checks the encoder. It finds no later index in such a file, and so is given one format at a time.
    for (name, entries), block in zip(formats.items(), blocks):
        wide_catalog(OUT / "wide.sas7bcat", [block])
        read = pyreadstat.read_sas7bcat(OUT / "wide.sas7bcat", output_format="dict")[1].value_labels
        assert read == {name: dict(entries)}, read
    ages = catalog_format("AGE", [(0, "Baby"), ((1, 17), "Child"), ((18, 64), "Adult")], "Old")
    wide_catalog(OUT / "wide.sas7bcat", blocks + [ages])


if __name__ == "__main__":
    shutil.rmtree(OUT, ignore_errors=True)
    OUT.mkdir(parents=True)
    for step in [parquet, fixed_width, whole_survey, archives, transport, catalogs]:
        step()
    for name, own in [("kinds.parquet", "kinds.parquet"), ("library-5.xpt", "library.xpt"), ("other.rds", "other.rds")]:
        shutil.copy(OUT / name, WORKFLOWS / own)
