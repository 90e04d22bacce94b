@org.jspecify.annotations.NullMarked
package org.extenta.simulation.graph;
