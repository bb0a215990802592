/** Many runs of one scenario, and how sure the differences between them are. */
@NullMarked
package org.thermohedge.tuning;

import org.jspecify.annotations.NullMarked;
