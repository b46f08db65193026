/** What a study consists of: models, settings, seeds and limits. */
@NullMarked
package org.pbcut.cli.study.plan;

import org.jspecify.annotations.NullMarked;
