@org.jspecify.annotations.NullMarked
package org.extenta.report.markup;
