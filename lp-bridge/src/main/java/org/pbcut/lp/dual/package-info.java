/** A warm-started sparse dual simplex for boxed columns. {@link DualSimplexEngine} is the way in. */
package org.pbcut.lp.dual;
