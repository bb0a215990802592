/** The {@code plan} command. */
@NullMarked
package org.thermohedge.cli.plan;

import org.jspecify.annotations.NullMarked;
