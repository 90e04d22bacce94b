/** Units, dimensions and the unit system of a study. */
@org.jspecify.annotations.NullMarked
package org.extenta.model.units;
