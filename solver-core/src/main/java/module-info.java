import org.jspecify.annotations.NullMarked;

/** A solver for 0-1, integer and mixed linear programs. */
@NullMarked
@SuppressWarnings("requires-automatic") // fastutil names its module in its manifest only
module org.pbcut {
    requires static transitive org.jspecify;
    requires static org.apache.commons.compress;
    requires static org.tukaani.xz;
    requires com.google.gson;
    requires it.unimi.dsi.fastutil.core;
    requires org.pbcut.lp;

    exports org.pbcut;
    exports org.pbcut.io;
    exports org.pbcut.model;

    opens org.pbcut.trace to
            com.google.gson;
}
