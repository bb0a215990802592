/** Controllers that follow a rule and solve nothing: the thermostat, and random excitation. */
@NullMarked
package org.thermohedge.control.rule;

import org.jspecify.annotations.NullMarked;
