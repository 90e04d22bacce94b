package org.extenta.model.result;

/**
 * One installed contribution.
 *
 * @param kind {@code rate-laws}, {@code importer}, {@code exporter}, {@code ode}, {@code least-squares} or {@code quadratic}
 * @param version of the bundle that holds it
 */
public record PluginInfo(String kind, String id, String label, String bundle, String version) {}
