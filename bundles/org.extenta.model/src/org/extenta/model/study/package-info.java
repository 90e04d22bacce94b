/** A study as immutable records. */
@org.jspecify.annotations.NullMarked
package org.extenta.model.study;
