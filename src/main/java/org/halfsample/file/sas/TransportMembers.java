package org.halfsample.file.sas;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Finds the data sets of a SAS transport file. It has no index of them, so that takes a look at every record. */
@Internal
public final class TransportMembers {
    static final String MEMBER = TransportDictionary.HEADER + "MEMB";

    private static final int RECORD = TransportDictionary.RECORD;
    private static final int FIRST = 3 * RECORD;

    /** A larger file is taken to hold one data set until a pass over its rows meets another. */
    private static final int ALWAYS_SEARCHED = 4 << 20;

    private record Member(String name, long start) {}

    private TransportMembers() {}

    public static boolean startHere(FileInput in) {
        return in.isAt(TransportDictionary.HEADER + "LIB");
    }

    public static List<String> names(FileInput in) {
        return search(in).stream().map(Member::name).toList();
    }

    /** Reads the dictionary of the data set of this name, in any letter case, or else of the only one. */
    public static Contents read(FileInput in, @Nullable String name, @Nullable Charset encoding) {
        if (name == null) {
            if (in.size() <= ALWAYS_SEARCHED && search(in).size() > 1) {
                throw unclear(in);
            }
            in.seek(FIRST);
            return TransportDictionary.read(in, in.size(), encoding);
        }
        List<Member> members = search(in);
        for (int m = 0; m < members.size(); m++) {
            if (members.get(m).name().equalsIgnoreCase(name)) {
                in.seek(members.get(m).start());
                long end = m + 1 < members.size() ? members.get(m + 1).start() : in.size();
                return TransportDictionary.read(in, end, encoding);
            }
        }
        throw in.unsupported("names no data set of its file, which holds " + Phrases.list(names(in)), remedy());
    }

    static InputException unclear(FileInput in) {
        return in.unsupported("holds more than one data set: " + Phrases.list(names(in)), remedy());
    }

    private static String remedy() {
        return "Name one after a #, as in survey.xpt#PERSONS " + Setting.MEMBER.hint() + ".";
    }

    private static List<Member> search(FileInput in) {
        List<Member> members = new ArrayList<>();
        for (long start = FIRST; start + 3 * RECORD <= in.size(); start += RECORD) {
            in.seek(start);
            if (in.isAt(MEMBER)) {
                int width = in.isAt(MEMBER + "V8") ? 32 : 8;
                in.skip(2 * RECORD + 8);
                members.add(new Member(new Encoding(null).label(in.bytes(width)), start));
            }
        }
        return members;
    }
}
