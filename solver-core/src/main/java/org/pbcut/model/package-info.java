/** The immutable values that users see: models, settings and results. */
package org.pbcut.model;
