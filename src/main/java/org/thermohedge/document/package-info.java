/** YAML and JSON trees that know their lines. It knows nothing of buildings. */
@NullMarked
package org.thermohedge.document;

import org.jspecify.annotations.NullMarked;
