/** Conflict analysis over columns, which comes before that over literals. */
package org.pbcut.mixed.resolution;
