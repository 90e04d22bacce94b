/** Rate laws and observables as trees, with their syntax. */
@org.jspecify.annotations.NullMarked
package org.extenta.model.law;
