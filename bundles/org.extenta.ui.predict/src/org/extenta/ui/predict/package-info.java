/** The workbench's page for scenarios and for the next experiment. */
@org.jspecify.annotations.NullMarked
package org.extenta.ui.predict;
