/** What energy costs: the rates in each step, and the bill that follows from them. */
@NullMarked
package org.thermohedge.tariff;

import org.jspecify.annotations.NullMarked;
