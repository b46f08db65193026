/** The compare command. Data flows one way: plan, store, run, analysis, report. */
@NullMarked
package org.pbcut.cli.study;

import org.jspecify.annotations.NullMarked;
