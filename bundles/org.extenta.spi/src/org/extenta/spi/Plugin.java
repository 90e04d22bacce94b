package org.extenta.spi;

/** What every contribution has. Publish one as an OSGi service under the interface of its kind. */
public interface Plugin {
    /** The name in study files, in lower case with hyphens. */
    String id();

    /** A few words for lists. */
    String label();
}
