/** The entry point: a study in, a result out. */
@org.jspecify.annotations.NullMarked
package org.extenta.analysis;
