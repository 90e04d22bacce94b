package org.extenta.spectroscopy;

import java.util.List;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.study.Study;
import org.extenta.simulation.Instrument;
import org.extenta.simulation.Observation;
import org.osgi.service.component.annotations.Component;

/** Brings spectra into the extents and the fit. */
@Component(service = Instrument.class)
public final class Spectrometer implements Instrument {
    @Override
    public Prepared prepare(Study study, Monitor monitor) throws InputException {

        return Calibrations.of(study).map(SpectralModel::prepared).orElse(new Prepared(study, List.of()));
    }

    @Override
    public List<Observation> observations(Study study) throws InputException {
        return List.copyOf(Calibrations.of(study).stream().toList());
    }
}
