/** Puts a fitted model to use: predictions of scenarios, their thermal safety, and the next experiment. */
@org.jspecify.annotations.NullMarked
package org.extenta.prediction;
