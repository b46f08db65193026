/** The record of an analysis, in the user's names, and its two forms: text for the eye and JSON for programs. */
package org.pbcut.trace;
