package org.extenta.study.data;

import org.extenta.model.study.Channel;

/** What a column stands for. */
public sealed interface Meaning {
    /** The form under {@code columns} in a study file. */
    String text();

    /** The time of each row. */
    record Time() implements Meaning {
        @Override
        public String text() {
            return "time";
        }
    }

    /** The values of a channel. */
    record Values(Channel channel) implements Meaning {
        @Override
        public String text() {
            return channel.name();
        }
    }
}
