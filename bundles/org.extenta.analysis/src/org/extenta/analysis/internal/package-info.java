@org.jspecify.annotations.NullMarked
package org.extenta.analysis.internal;
