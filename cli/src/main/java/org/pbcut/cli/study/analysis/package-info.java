/** Checks a study's answers and computes its statistics. */
@NullMarked
package org.pbcut.cli.study.analysis;

import org.jspecify.annotations.NullMarked;
