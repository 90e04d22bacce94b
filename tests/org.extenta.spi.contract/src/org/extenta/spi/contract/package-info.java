@org.jspecify.annotations.NullMarked
package org.extenta.spi.contract;
