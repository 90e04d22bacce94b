@org.jspecify.annotations.NullMarked
package org.extenta.ui.sharing;
