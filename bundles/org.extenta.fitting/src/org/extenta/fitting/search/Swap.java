package org.extenta.fitting.search;

import java.util.Map;

/**
 * A candidate to put in the place of one reaction's best law.
 *
 * @param values where its own parameters start
 */
record Swap(int reaction, int candidate, Map<String, Double> values) {}
