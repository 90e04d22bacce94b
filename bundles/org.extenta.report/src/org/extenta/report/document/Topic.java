package org.extenta.report.document;

/** The parts of a report, in their order. */
public enum Topic {
    SUMMARY("Summary"),
    SCHEME("Scheme and experiments"),
    RATES("Rate laws"),
    FIT("Data and fit"),
    PARAMETERS("Parameters"),
    HEAT("Heat"),
    SPECTRA("Spectra"),
    PREDICTION("Predictions"),
    EXTENTS("Extents"),
    RECONCILIATION("Reconciliation"),
    WARNINGS("Warnings and notes"),
    PROVENANCE("What produced this report");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
