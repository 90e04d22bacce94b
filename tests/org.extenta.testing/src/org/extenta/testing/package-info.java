/** What the test bundles share. */
@org.jspecify.annotations.NullMarked
package org.extenta.testing;
