/** What the commands' pages share: the HTML, and the parts of figures that several use. */
@NullMarked
package org.thermohedge.report.page;

import org.jspecify.annotations.NullMarked;
