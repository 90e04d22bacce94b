/** The course of a scenario with its bands, and what a cooling failure would do. */
@org.jspecify.annotations.NullMarked
package org.extenta.prediction.scenario;
