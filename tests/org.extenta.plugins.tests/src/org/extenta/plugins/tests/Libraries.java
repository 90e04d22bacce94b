package org.extenta.plugins.tests;

import java.util.List;
import java.util.Map;
import org.extenta.model.study.Law;
import org.extenta.spi.LawRequest;
import org.extenta.spi.RateLawLibrary;

/** The components that the tests pack into jars. */
public final class Libraries {
    private Libraries() {}

    public static class Sound implements RateLawLibrary {
        @Override
        public String id() {
            return "sound";
        }

        @Override
        public String label() {
            return "No laws";
        }

        @Override
        public Map<String, String> options() {
            return Map.of();
        }

        @Override
        public List<Law> candidates(LawRequest request) {
            return List.of();
        }
    }

    public static final class Stillborn extends Sound {
        public Stillborn() {
            throw new IllegalStateException("no licence server");
        }
    }

    public static final class Nameless extends Sound {
        @Override
        public String id() {
            throw new UnsupportedOperationException("no id yet");
        }
    }
}
