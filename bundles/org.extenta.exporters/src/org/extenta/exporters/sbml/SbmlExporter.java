package org.extenta.exporters.sbml;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.result.Kinetics;
import org.extenta.model.result.Result;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.spi.Exporter;
import org.osgi.service.component.annotations.Component;

/** Writes the fitted model and one experiment as SBML Level 3 Version 1. The option {@code experiment} defaults to the first. */
@Component(service = Exporter.class)
public final class SbmlExporter implements Exporter {
    @Override
    public String id() {
        return "sbml";
    }

    @Override
    public String label() {
        return "SBML Level 3";
    }

    @Override
    public String extension() {
        return "xml";
    }

    @Override
    public void export(Result result, Map<String, String> options, OutputStream out)
            throws InputException, IOException {
        Study study = result.study();
        String id = options.getOrDefault(
                "experiment", study.experiments().getFirst().id());
        Experiment experiment = study.experiments().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(study.place(), "there is no experiment '" + id + "' to export"));
        Source source = new Source(result, experiment, Kinetics.best(study, result.rates()));
        List<Diagnostic> obstacles = source.obstacles();
        if (!obstacles.isEmpty()) {
            throw new InputException(obstacles);
        }
        Xml model = new Translation(source).model();
        try {
            XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            writer.writeStartDocument("UTF-8", "1.0");
            model.write(writer, 0);
            writer.writeCharacters("\n");
            writer.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
