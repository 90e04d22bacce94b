/** The fitted model in the Systems Biology Markup Language. */
@org.jspecify.annotations.NullMarked
package org.extenta.exporters.sbml;
