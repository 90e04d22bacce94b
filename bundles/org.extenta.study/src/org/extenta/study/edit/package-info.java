@org.jspecify.annotations.NullMarked
package org.extenta.study.edit;
