package org.pbcut.cli.study.report;

import java.util.List;

/** What every format of the report says, as plain text: what went wrong, then the tables, then how they were made. */
record Summary(List<Section> alerts, String overview, List<Table> tables, Section settings) {
    static final String TITLE = "pbcut compare";

    /** A titled list. */
    record Section(String title, List<String> items) {}
}
