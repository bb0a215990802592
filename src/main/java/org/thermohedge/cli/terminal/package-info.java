/** What commands show: progress, tables, JSON and exit codes. */
@NullMarked
package org.thermohedge.cli.terminal;

import org.jspecify.annotations.NullMarked;
