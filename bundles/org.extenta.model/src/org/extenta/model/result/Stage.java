package org.extenta.model.result;

/** How far an analysis goes. */
public enum Stage {
    EXTENTS,
    RECONCILE,
    IDENTIFY
}
