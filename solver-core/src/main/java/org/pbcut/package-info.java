/** The solver. Build or read a {@link org.pbcut.model.Model}, and give it to a {@link org.pbcut.Solver}. */
package org.pbcut;
