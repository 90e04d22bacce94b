/** What every part shares: numbers, places in files, diagnostics and progress. */
@org.jspecify.annotations.NullMarked
package org.extenta.model;
