@org.jspecify.annotations.NullMarked
package org.extenta.ratelaws;
