package org.pbcut.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbcut.io.Texts;

class UnicodeBlanksTest {
    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.lp", "m.opb"})
    void readsEveryBlankAsAPlainOne(String name) throws IOException {
        String text = Texts.SAMPLES.get(name);
        for (char blank : "\u00a0\u2003\u2009\u202f\u3000".toCharArray()) {
            Texts.assertReads(name, text.replace(' ', blank), Texts.PICNIC, Printable.number(blank));
        }
        Texts.assertReads(name, text.replace("x2", "x\u200b2"), Texts.PICNIC, "U+200B");
        byte[] latin1 = text.replace(' ', '\u00a0').getBytes(StandardCharsets.ISO_8859_1);
        assertEquals(Texts.PICNIC, Texts.describe(Texts.read(name, latin1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.lp"})
    void keepsThemInNamesThatNeedThem(String name) throws IOException {
        String town = "La\u00a0Voil\u00e0_town";
        Texts.assertReads(name, Texts.SAMPLES.get(name).replace("x2", town), Texts.PICNIC.replace("x2", town));
    }

    @Test
    void findsThemAcrossTheEndsOfChunks() throws IOException {
        byte[] text = "\u00e0\u202f\u00a0\ud83d\ude00x\u200b".repeat(70_000).getBytes(StandardCharsets.UTF_8);
        try (InputStream in =
                new CountingInput(new UnicodeBlanks(new ByteArrayInputStream(text), new Messages("test")))) {
            assertEquals("\u00e0  \ud83d\ude00x".repeat(70_000), new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
