@org.jspecify.annotations.NullMarked
package org.extenta.sharing.cli;
