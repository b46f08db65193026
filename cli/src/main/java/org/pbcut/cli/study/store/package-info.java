/** The study folder and the values kept in it. */
@NullMarked
package org.pbcut.cli.study.store;

import org.jspecify.annotations.NullMarked;
