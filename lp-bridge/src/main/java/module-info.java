import org.jspecify.annotations.NullMarked;

/** Linear programming for pbcut's search. Not an API: it is exported to the solver alone. */
@NullMarked
@SuppressWarnings("module") // the solver's module is compiled after this one
module org.pbcut.lp {
    requires static transitive org.jspecify;
    requires ojalgo;

    exports org.pbcut.lp to
            org.pbcut;
}
