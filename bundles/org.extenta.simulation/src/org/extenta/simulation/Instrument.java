package org.extenta.simulation;

import java.util.List;
import java.util.OptionalInt;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Finding;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Study;

/** A service that brings a kind of measurement, such as heat or spectra, into the simulation and the fit. */
public interface Instrument {
    /** Runs before the extents, for which alone it may turn its raw data into series of observables. */
    default Prepared prepare(Study study, Monitor monitor) throws InputException {
        return new Prepared(study, List.of());
    }

    /** The node that a channel shows, with any states that it needs; empty if the channel is not this instrument's. */
    default OptionalInt channel(Reactor reactor, Channel channel) {
        return OptionalInt.empty();
    }

    /** What the fit must match besides the series of the study as it was read. */
    default List<Observation> observations(Study study) throws InputException {
        return List.of();
    }

    /** The study to go on with, and what was found on the way. */
    record Prepared(Study study, List<Finding> findings) {}
}
