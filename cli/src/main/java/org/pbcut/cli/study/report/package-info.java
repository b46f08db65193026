/** Turns a study's results into tables, files and a page. */
@NullMarked
package org.pbcut.cli.study.report;

import org.jspecify.annotations.NullMarked;
