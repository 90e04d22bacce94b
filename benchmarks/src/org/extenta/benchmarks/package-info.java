/** The kernels that benchmarks/run times with JMH. */
@org.jspecify.annotations.NullMarked
package org.extenta.benchmarks;
