package org.extenta.prediction;

import org.extenta.model.result.Finding;

/** The multiple of a standard error that gives an interval, kept in a result for predictions that are made later. */
record Quantile(double value) implements Finding {}
