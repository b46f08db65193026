package org.pbcut.io.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** A line of a solution file that is not blank, trimmed. */
record SolutionLine(long number, String text) {
    boolean startsWith(String word) {
        return text.regionMatches(true, 0, word, 0, word.length());
    }

    /** Returns the text before the last word, or nothing if there is only one. */
    SolutionLine head() {
        return before(lastWordStart());
    }

    /** Returns the text after the first word, or nothing if there is only one. */
    SolutionLine tail() {
        int end = 0;
        while (end < text.length() && text.charAt(end) > ' ') {
            end++;
        }
        return from(end);
    }

    SolutionLine before(int end) {
        return new SolutionLine(number, text.substring(0, end).trim());
    }

    SolutionLine from(int start) {
        return new SolutionLine(number, text.substring(start).trim());
    }

    String lastWord() {
        return text.substring(lastWordStart());
    }

    List<String> words() {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    private int lastWordStart() {
        return Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t')) + 1;
    }
}
