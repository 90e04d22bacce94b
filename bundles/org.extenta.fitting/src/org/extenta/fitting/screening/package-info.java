@org.jspecify.annotations.NullMarked
package org.extenta.fitting.screening;
