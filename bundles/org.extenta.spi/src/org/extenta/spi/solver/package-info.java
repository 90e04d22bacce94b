/** What solver plug-ins implement. */
@org.jspecify.annotations.NullMarked
package org.extenta.spi.solver;
