@org.jspecify.annotations.NullMarked
package org.extenta.model.plot;
