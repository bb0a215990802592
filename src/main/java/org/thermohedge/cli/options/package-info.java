/** The options that several commands share. */
@NullMarked
package org.thermohedge.cli.options;

import org.jspecify.annotations.NullMarked;
