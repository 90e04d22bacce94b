/** The choice of the next experiment. */
@org.jspecify.annotations.NullMarked
package org.extenta.prediction.design;
