package org.pbcut.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbcut.io.ModelFiles;
import org.pbcut.io.Texts;

/** A model is the same however it was compressed, encoded, named or delivered. */
public class SavedFormsTest {
    private static final String MPS = Texts.SAMPLES.get("m.mps");

    public static byte[] packed(String ending, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = Packer.packing(bytes, ending)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static void assertPicnic(String name, byte[] content) throws IOException {
        InputStream byteByByte = new ByteArrayInputStream(content) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 7));
            }
        };
        assertEquals(Texts.PICNIC, Texts.describe(ModelFiles.read(byteByByte, name, warning -> {})));
        assertEquals(Texts.PICNIC, Texts.describe(Texts.read("no ending", content)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEachEncodingAndLineEnd(String charset) throws IOException {
        for (String name : Texts.SAMPLES.keySet()) {
            String text = Texts.SAMPLES.get(name);
            assertPicnic(name, ("\ufeff" + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
            assertPicnic(name, text.replace('\n', '\r').replace(' ', '\t').getBytes(Charset.forName(charset)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsEachLineEndOnce(String end) {
        Texts.assertRefused("m.mps", ("* padding\n".repeat(20_000) + "WHAT\n").replace("\n", end), "line 20001");
    }

    @ParameterizedTest
    @ValueSource(strings = {".gz", ".bz2", ".xz"})
    void unpacksByContentAndNoticesDamage(String ending) throws IOException {
        for (String name : Texts.SAMPLES.keySet()) {
            String text = Texts.SAMPLES.get(name);
            byte[] whole = packed(ending, text.getBytes(UTF_8));
            assertPicnic(name + ending, whole);
            assertPicnic(name, packed(".gz", whole));
            ByteArrayOutputStream members = new ByteArrayOutputStream();
            members.write(packed(ending, text.substring(0, 30).getBytes(UTF_8)));
            members.write(packed(ending, text.substring(30).getBytes(UTF_8)));
            assertPicnic(name, members.toByteArray());
            Texts.assertRefused(name, Arrays.copyOf(whole, whole.length - 3), "truncated");
            whole[whole.length - 6] ^= 1;
            Texts.assertRefused(name, whole, "damaged");
        }
    }

    @Test
    void keepsNamesApartInEachEncoding() throws IOException {
        String text = MPS.replace("x1", "né").replace("x2", "nè");
        String expected = Texts.PICNIC.replace("x1", "né").replace("x2", "nè");
        assertEquals(expected, Texts.describe(Texts.read("m.mps", text.getBytes(ISO_8859_1))));
        assertEquals(expected, Texts.describe(Texts.read("m.mps", text.getBytes(UTF_8))));
        assertEquals(expected, Texts.describe(Texts.read("m.mps", text.getBytes(UTF_16LE))));
        Texts.assertRefused("m.mps", Arrays.copyOf(text.getBytes(UTF_16LE), 301), "UTF-16LE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void keepsWideCharactersWholeAcrossTheEndsOfChunks(String charset) throws IOException {
        String text = "x\u00e0\u20ac\ud83d\ude00".repeat(70_000);
        CountingInput saved =
                new CountingInput(new ByteArrayInputStream(text.getBytes(Charset.forName(charset)))::read);
        try (InputStream in = Encodings.narrowed(saved, new Messages("test"))) {
            assertEquals(text, new String(in.readAllBytes(), UTF_8));
        }
    }

    @Test
    void ignoresTheLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertPicnic("M.MPS", MPS.toLowerCase(Locale.ROOT).getBytes(UTF_8));
            assertPicnic("M.LP", Texts.SAMPLES.get("m.lp").replace("ini", "INI").getBytes(UTF_8));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void namesWhatTheFileIsInstead() {
        Texts.assertRefused("m.mps", "", "empty");
        Texts.assertRefused("m.opb", "\ufeff \n", "empty");
        Texts.assertRefused("m.lp", "\n<!doctype html><title>Sign in</title>", "HTML");
        Texts.assertRefused("m.opb", "version https://git-lfs.example/spec\noid sha256:00\n", "LFS");
        Texts.assertRefused("m.mps", "PK\3\4....", "zip");
        Texts.assertRefused("m.mps", new byte[5000], "binary data");
        Texts.assertRefused("m.txt", "Dear colleague", "'Dear colleague' starts no model that pbcut knows");
        Texts.assertRefused("m.lp", MPS, "starts like MPS");
        Texts.assertRefused("m.mps", "ROWS\n\u001b[2J\n", "'[U+001B][2J'");
    }

    @Test
    void stopsReadingAFileWhenInterrupted(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("m.mps.gz"), packed(".gz", MPS.getBytes(UTF_8)));
        Thread.currentThread().interrupt();
        assertThrows(InterruptedIOException.class, () -> ModelFiles.read(file));
        assertTrue(Thread.interrupted());
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void stopsWaitingForAStalledStreamWhenInterrupted() {
        Thread reader = Thread.currentThread();
        Semaphore released = new Semaphore(0);
        InputStream stalled = new InputStream() {
            @Override
            public int read() {
                reader.interrupt();
                released.acquireUninterruptibly();
                return -1;
            }
        };
        assertThrows(InterruptedIOException.class, () -> ModelFiles.read(stalled, "pipe", warning -> {}));
        assertTrue(Thread.interrupted());
        released.release();
    }
}
