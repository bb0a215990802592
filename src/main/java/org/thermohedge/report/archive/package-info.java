/** One zip file from which a result can be made again elsewhere. */
@NullMarked
package org.thermohedge.report.archive;

import org.jspecify.annotations.NullMarked;
