package org.pbcut.cli.study.run;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import org.jspecify.annotations.Nullable;

/**
 * Kills a run when this process dies, even by {@code kill -9}, so that no orphan slows the resumed study.
 *
 * <p>A shell waits on a pipe that only this process holds. The system closes the pipe when the process ends.
 */
final class Watchdog {
    private static final String SCRIPT = "trap '' INT TERM HUP; read -r line; kill -9 \"$1\"";

    private final @Nullable Process shell;

    Watchdog(Process watched) {
        shell = start(watched.pid());
    }

    private static @Nullable Process start(long pid) {
        try {
            return new ProcessBuilder("/bin/sh", "-c", SCRIPT, "pbcut-watchdog", Long.toString(pid))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException noShell) {
            // Without a POSIX shell, an orphan ends at its time limit.
            return null;
        }
    }

    void dismiss() {
        if (shell != null) {
            shell.destroyForcibly();
        }
    }
}
