/** What plug-ins implement: rate-law libraries, importers and exporters. */
@org.jspecify.annotations.NullMarked
package org.extenta.spi;
