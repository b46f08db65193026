/** Carries out runs, each in its own process, on this machine or through Slurm. */
@NullMarked
package org.pbcut.cli.study.run;

import org.jspecify.annotations.NullMarked;
