/** The command line. */
@NullMarked
package org.pbcut.cli;

import org.jspecify.annotations.NullMarked;
