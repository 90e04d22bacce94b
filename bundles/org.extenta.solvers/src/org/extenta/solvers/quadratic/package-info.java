@org.jspecify.annotations.NullMarked
package org.extenta.solvers.quadratic;
