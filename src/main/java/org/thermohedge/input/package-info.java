/** What every reader of users' input shares: the refusal, the limits, and the decoding of text. */
@NullMarked
package org.thermohedge.input;

import org.jspecify.annotations.NullMarked;
