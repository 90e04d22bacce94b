package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Result;
import org.extenta.model.result.SpectraAnalysis;
import org.extenta.model.result.SpectraFit;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Calibration;
import org.extenta.model.study.Study;
import org.extenta.model.units.Dimension;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.CsvFile;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Section;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Typeset;
import org.osgi.service.component.annotations.Component;

/** The spectra, their components, the calibration, and what the fit leaves of them. */
@Component(service = Chapter.class)
public final class SpectraChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.SPECTRA;
    }

    @Override
    public List<Section> sections(Result result) {
        List<Section> sections = new ArrayList<>();
        for (SpectraAnalysis spectra : result.findings(SpectraAnalysis.class)) {
            SpectraPlots plots = new SpectraPlots(result, spectra);
            sections.add(new Section("", overview(result, spectra, plots)));
            spectra.validation().ifPresent(validation -> sections.add(calibration(result.study(), validation, plots)));
            spectra.runs().forEach(run -> sections.add(run(result, run, plots)));
        }
        return sections;
    }

    private static List<Block> overview(Result result, SpectraAnalysis spectra, SpectraPlots plots) {
        List<Plot> figures = new ArrayList<>(List.of(plots.singularValues()));
        Map<String, Numbers> pure = pure(result, spectra);
        if (!pure.isEmpty()) {
            figures.add(plots.pure(pure));
        }
        return List.of(
                Block.paragraph(
                        components(spectra) + " " + method(result.study(), spectra) + preprocessing(result.study())),
                new Block.Figure(
                        "Each singular value above the noise is one independent way in which the spectra change.",
                        figures));
    }

    private static String components(SpectraAnalysis spectra) {
        int count = spectra.runs().stream().mapToInt(run -> run.times().size()).sum();
        String size =
                count + " spectra of " + spectra.axis().size() + (spectra.axis().size() == 1 ? " point" : " points");
        if (Double.isNaN(spectra.noiseEdge())) {
            return size + " are too few to count their components.";
        }
        String least = spectra.components() == spectra.singularValues().size() ? "at least " : "";
        return size + " show " + least + spectra.components()
                + (spectra.components() == 1 ? " component" : " components") + " above a noise of "
                + Digits.significant(spectra.noise(), 2) + ".";
    }

    private static String method(Study study, SpectraAnalysis spectra) {
        if (spectra.resolved() == 0) {
            return "The pure spectra are fitted together with the rate laws.";
        }
        String source = switch (study.calibration().orElseThrow().basis()) {
            case Calibration.Standards standards -> standards.signals().size() + " standards";
            case Calibration.Reacting reacting -> "the samples of " + String.join(", ", reacting.experiments());
            default -> "the given pure spectra";
        };
        int species = spectra.validation()
                .map(validation -> validation.known().size())
                .orElse(spectra.pure().size());
        return "Calibrated with " + source + ", each gives "
                + (spectra.resolved() == species
                        ? "the concentrations of " + species + " species."
                        : spectra.resolved() + " independent " + (spectra.resolved() == 1 ? "sum" : "sums")
                                + " of the concentrations of " + species + " species.");
    }

    private static String preprocessing(Study study) {
        Calibration.Preprocessing steps = study.calibration().orElseThrow().preprocessing();
        String baseline = switch (steps.baseline()) {
            case NONE -> "";
            case OFFSET -> " An offset is taken out of each spectrum.";
            default -> " A " + lower(steps.baseline()) + " baseline is taken out of each spectrum.";
        };
        String filter =
                List.of("smoothed", "first derivatives", "second derivatives").get(steps.derivative());
        return baseline
                + (steps.window() == 1
                        ? ""
                        : " All are " + filter + ", by a Savitzky-Golay filter of " + steps.window() + " points.");
    }

    private static Section calibration(Study study, SpectraAnalysis.Validation validation, SpectraPlots plots) {
        boolean plain = validation.form() == Calibration.Form.CONCENTRATIONS;
        String unit = study.units().label(Dimension.CONCENTRATION);
        List<List<String>> rows = new ArrayList<>();
        validation.known().forEach((species, known) -> {
            double low = known.stream().min().orElse(0);
            double high = known.stream().max().orElse(0);
            double error = validation.error(species);
            rows.add(List.of(
                    species,
                    Typeset.number(Digits.significant(low, 3)),
                    Typeset.number(Digits.significant(high, 3)),
                    Double.isNaN(error) ? Digits.NONE : Typeset.number(Digits.significant(error, 2)),
                    Double.isFinite(error / (high - low)) ? Digits.percent(error / (high - low)) : Digits.NONE));
        });
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                Block.paragraph(
                        validation.method() + " with " + validation.rank()
                                + (validation.rank() == 1 ? " factor" : " factors")
                                + (plain
                                        ? "."
                                        : ", in " + validation.form()
                                                + " form: the initial charge and the feeds are taken out of both spectra and concentrations.")));
        blocks.add(Block.table(
                "Each sample is predicted from the others. The error is their root mean square difference, and includes the noise of the samples.",
                List.of(
                        "Species",
                        "Lowest [" + unit + "]",
                        "Highest [" + unit + "]",
                        "Error [" + unit + "]",
                        "Error / range"),
                rows));
        if (validation.errors().size() >= validation.rank()) {
            blocks.add(new Block.Figure("", List.of(plots.validation(validation), plots.parity(validation))));
        }
        return new Section("Calibration", blocks);
    }

    private static Section run(Result result, SpectraAnalysis.Run run, SpectraPlots plots) {
        List<Plot> figures = new ArrayList<>(List.of(plots.spectra(run)));
        for (SpectraFit fit : result.findings(SpectraFit.class)) {
            fit.residuals().stream()
                    .filter(left -> left.experiment().equals(run.experiment()))
                    .map(plots::residuals)
                    .forEach(figures::add);
            fit.concentrations().stream()
                    .filter(found -> found.experiment().equals(run.experiment()))
                    .map(plots::concentrations)
                    .forEach(figures::add);
        }
        String caption = figures.size() == 1
                ? ""
                : "Residuals of a good fit look like even noise. Stripes or patches show what the model lacks.";
        return new Section(run.experiment(), List.of(new Block.Figure(caption, figures)));
    }

    private static Map<String, Numbers> pure(Result result, SpectraAnalysis spectra) {
        return result.findings(SpectraFit.class).stream()
                .map(SpectraFit::pure)
                .filter(pure -> !pure.isEmpty())
                .findFirst()
                .orElse(spectra.pure());
    }

    @Override
    public List<CsvFile> files(Result result) {
        List<CsvFile> files = new ArrayList<>();
        for (SpectraAnalysis spectra : result.findings(SpectraAnalysis.class)) {
            Axis axis = SpectraPlots.axis(spectra);
            String unit = result.study().units().label(Dimension.CONCENTRATION.pow(-1));
            List<Trajectory.Trace> columns =
                    new ArrayList<>(List.of(new Trajectory.Trace(axis.label(), axis.unit(), spectra.axis())));
            pure(result, spectra)
                    .forEach((species, spectrum) -> columns.add(new Trajectory.Trace(species, unit, spectrum)));
            if (columns.size() > 1) {
                files.add(new CsvFile("", "pure-spectra.csv", columns));
            }
        }
        for (SpectraFit fit : result.findings(SpectraFit.class)) {
            fit.concentrations().forEach(found -> files.add(CsvFile.of("from-spectra.csv", result.study(), found)));
        }
        return files;
    }

    @Override
    public Map<String, ?> json(Result result) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (SpectraAnalysis spectra : result.findings(SpectraAnalysis.class)) {
            json.put(
                    "components",
                    Double.isNaN(spectra.noiseEdge()) ? (Object) Double.NaN : (Object) spectra.components());
            json.put("noise", spectra.noise());
            json.put("singular-values", spectra.singularValues());
            spectra.validation().ifPresent(validation -> {
                Map<String, Double> errors = new LinkedHashMap<>();
                validation.known().keySet().forEach(species -> errors.put(species, validation.error(species)));
                json.put("method", lower(validation.method()));
                json.put("form", lower(validation.form()));
                json.put("rank", validation.rank());
                json.put("rmsecv", errors);
            });
        }
        return json.isEmpty() ? Map.of() : Map.of("spectra", json);
    }

    @Override
    public List<String> summary(Result result) {
        return result.findings(SpectraAnalysis.class).stream()
                .flatMap(spectra -> Stream.of(components(spectra), method(result.study(), spectra)))
                .toList();
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
