/** Files to and from models and solutions. */
package org.pbcut.io;
