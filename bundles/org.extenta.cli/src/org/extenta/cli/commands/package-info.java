@org.jspecify.annotations.NullMarked
package org.extenta.cli.commands;
