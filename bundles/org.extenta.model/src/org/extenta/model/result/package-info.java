/** What an analysis found, as immutable records. */
@org.jspecify.annotations.NullMarked
package org.extenta.model.result;
