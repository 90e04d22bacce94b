@org.jspecify.annotations.NullMarked
package org.extenta.importers.workbook;
