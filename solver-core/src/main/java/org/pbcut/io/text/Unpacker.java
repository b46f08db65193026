package org.pbcut.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Undoes one layer of gzip, bzip2 or xz, told by content, and words the decompressors' failures for users. */
final class Unpacker implements CountingInput.Step {
    static final String LIBRARIES_MISSING =
            "bzip2 needs org.apache.commons:commons-compress, and xz needs org.tukaani:xz; add that dependency";

    private static final int GZIP_BUFFER = 1 << 14;
    /** Twice what the strongest xz preset needs. */
    private static final int XZ_MEMORY_KIB = 130 * 1024;

    private final String method;
    private final CountingInput packed;
    private final Messages messages;
    private @Nullable InputStream unpacked;

    private Unpacker(String method, CountingInput packed, Messages messages) {
        this.method = method;
        this.packed = packed;
        this.messages = messages;
    }

    /** Returns the content under all layers of compression. */
    static CountingInput unpack(CountingInput saved, Messages messages) throws IOException {
        CountingInput in = saved;
        for (int layer = 0; layer <= Limits.LAYERS; layer++) {
            String method = method(in);
            if (method == null) {
                refuseArchives(in, messages);
                return in;
            }
            in = new CountingInput(new Unpacker(method, in, messages));
        }
        throw messages.error(
                Messages.NO_LINE,
                "more layers of compression than the limit of " + Limits.LAYERS + "; unpack it first");
    }

    private static @Nullable String method(CountingInput in) throws IOException {
        if (in.startsWith(0x1f, 0x8b)) {
            return "gzip";
        }
        if (in.startsWith('B', 'Z', 'h') && RawText.isDigit(in.peek(3))) {
            return "bzip2";
        }
        return in.startsWith(0xfd, '7', 'z', 'X', 'Z', 0) ? "xz" : null;
    }

    private static void refuseArchives(CountingInput in, Messages messages) throws IOException {
        int tarMagic = 257;
        String kind = null;
        if (in.startsWith('P', 'K', 3, 4)) {
            kind = "a zip archive or a spreadsheet";
        } else if (in.startsWith(0x28, 0xb5, 0x2f, 0xfd)) {
            kind = "compressed with zstd";
        } else if (in.startsWith('7', 'z', 0xbc, 0xaf)) {
            kind = "a 7z archive";
        } else if (in.peek(tarMagic - 1) == 0 && in.peek(tarMagic) == 'u' && in.peek(tarMagic + 1) == 's') {
            kind = "a tar archive";
        }
        if (kind != null) {
            throw messages.error(
                    Messages.NO_LINE, "the file is " + kind + "; unpack it first (gzip, bzip2 and xz are read as is)");
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int read;
        try {
            if (unpacked == null) {
                unpacked = open();
            }
            read = unpacked.read(target, offset, length);
        } catch (IOException | RuntimeException e) {
            packed.rethrowFailure();
            String fault = e instanceof EOFException ? "truncated" : "truncated or damaged (" + e.getMessage() + ")";
            throw messages.error(
                    Messages.NO_LINE, "the " + method + " data is " + fault + "; copy or download the file again");
        } catch (NoClassDefFoundError e) {
            throw new IOException(LIBRARIES_MISSING, e);
        }
        if (read < 0) {
            packed.rethrowFailure();
            unpacked.close();
        }
        return read;
    }

    private InputStream open() throws IOException {
        return switch (method) {
            case "gzip" -> new GZIPInputStream(packed, GZIP_BUFFER);
            case "bzip2" -> Bzip2.open(packed);
            default -> Xz.open(packed);
        };
    }

    /** A class of its own, so that the optional library is loaded only for such a file. */
    private static final class Bzip2 {
        static InputStream open(InputStream packed) throws IOException {
            return new BZip2CompressorInputStream(packed, true);
        }
    }

    /** A class of its own, so that the optional library is loaded only for such a file. */
    private static final class Xz {
        static InputStream open(InputStream packed) throws IOException {
            return new XZInputStream(packed, XZ_MEMORY_KIB);
        }
    }
}
