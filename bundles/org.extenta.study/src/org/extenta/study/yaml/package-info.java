/** YAML as a tree of text that knows its lines and collects faults. */
@org.jspecify.annotations.NullMarked
package org.extenta.study.yaml;
