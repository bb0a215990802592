/**
 * What the other packages share: the refusal of bad input, the limits, and files and numbers as
 * text.
 */
@NullMarked
package org.thermohedge.input;

import org.jspecify.annotations.NullMarked;
