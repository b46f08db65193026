package org.pbcut.io.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells how text was saved, and decodes it. Every format starts in ASCII, so without a byte-order mark its zero bytes
 * tell.
 */
public final class Encodings {
    private static final int HEAD = 4;
    private static final int CHUNK = 1 << 13;

    private Encodings() {}

    /** The form of UTF-16 or UTF-32 that starts with these bytes, where -1 is past the end. Null for 8-bit text. */
    private static @Nullable Charset wideForm(int first, int second, int third, int fourth) {
        if (first == 0 && second == 0) {
            return fourth > 0 ? Charset.forName("UTF-32BE") : null;
        }
        if ((first == 0xff && second == 0xfe) || second == 0) {
            return third == 0 && fourth == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return (first == 0xfe && second == 0xff) || first == 0 ? StandardCharsets.UTF_16BE : null;
    }

    /** Presents UTF-16 or UTF-32 text as UTF-8. Damage is an error, since replacement characters would merge names. */
    static CountingInput narrowed(CountingInput in, Messages messages) throws IOException {
        Charset wide = wideForm(in.peek(0), in.peek(1), in.peek(2), in.peek(3));
        if (wide == null) {
            return in;
        }
        Reader reader = new InputStreamReader(in, wide.newDecoder());
        CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
        CharBuffer characters = CharBuffer.allocate(CHUNK);
        return new CountingInput((target, offset, length) -> {
            try {
                boolean ended = reader.read(characters) < 0;
                ByteBuffer bytes = ByteBuffer.wrap(target, offset, length).slice();
                encoder.encode(characters.flip(), bytes, ended);
                characters.compact();
                return ended && bytes.position() == 0 ? -1 : bytes.position();
            } catch (CharacterCodingException e) {
                throw messages.error(
                        Messages.NO_LINE, "the " + wide + " text is truncated or damaged; save it again as UTF-8");
            }
        });
    }

    /** The text of a whole file, with any byte-order mark. What is not Unicode is taken as Windows' Latin-1. */
    public static String decode(byte[] bytes) {
        int[] head = new int[HEAD];
        Arrays.setAll(head, index -> index < bytes.length ? bytes[index] & 0xff : -1);
        Charset charset =
                Objects.requireNonNullElse(wideForm(head[0], head[1], head[2], head[3]), StandardCharsets.UTF_8);
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
