/** An example plug-in for Extenta, with one contribution of each kind. */
@org.jspecify.annotations.NullMarked
package org.example.labkit;
