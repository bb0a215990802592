package org.thermohedge.series;

/** The name of a unit, as {@link LogFile} asks for it. */
record Unit(String name) {}
