@org.jspecify.annotations.NullMarked
package org.extenta.ui.input.experiments;
