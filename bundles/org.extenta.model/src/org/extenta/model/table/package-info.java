/** Data files as importers understand them. */
@org.jspecify.annotations.NullMarked
package org.extenta.model.table;
