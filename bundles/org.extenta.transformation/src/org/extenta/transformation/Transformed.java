package org.extenta.transformation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.extenta.model.result.Extents;
import org.extenta.model.study.Series;

/** The solved transformation of one experiment: a slice for each sample time. */
public final class Transformed {
    private final Vessel vessel;
    private final List<Slice> slices;
    private final List<double[]> references;

    /** @param references by sample, the unknowns at which the slice's concentrations were linearised */
    Transformed(Vessel vessel, List<Slice> slices, List<double[]> references) {
        this.vessel = vessel;
        this.slices = List.copyOf(slices);
        this.references = references;
    }

    public Vessel vessel() {
        return vessel;
    }

    public List<Slice> slices() {
        return slices;
    }

    /** The extents from the raw data. */
    public Extents extents() {
        return extents(slices.stream().map(Slice::unknowns).toList());
    }

    /** The same table with other values of the unknowns at each time, such as reconciled ones. */
    public Extents extents(List<double[]> unknowns) {
        return new ExtentTable(this, unknowns).build();
    }

    /** The samples that tables show. A dense heat trace adds none at which it is alone and determines nothing. */
    public int[] tellingSamples() {
        int[] telling =
                IntStream.range(0, slices.size()).filter(this::isTelling).toArray();
        return telling.length > 0 ? telling : IntStream.range(0, slices.size()).toArray();
    }

    private boolean isTelling(int sample) {
        double time = vessel.times().get(sample);
        for (Series series : vessel.experiment().measurements()) {
            int point = series.times().floorIndex(time);
            if (!series.channel().isHeat() && point >= 0 && series.times().get(point) == time) {
                return true;
            }
        }
        return IntStream.range(0, vessel.unknowns().size())
                .anyMatch(u -> slices.get(sample).determines(vessel.unknown(u)));
    }

    /** The values of a form at the times that determine it. */
    public Curve curve(Form form) {
        Curve.Builder curve = new Curve.Builder();
        for (int k = 0; k < slices.size(); k++) {
            if (slices.get(k).determines(form)) {
                curve.add(
                        vessel.times().get(k),
                        slices.get(k).value(form),
                        slices.get(k).variance(form));
            }
        }
        return curve.build();
    }

    Quantities quantities(int sample) {
        return new Quantities(vessel, sample, references.get(sample));
    }

    /** In words, the rows that a form comes from at some time after the start; none if it is never determined. */
    List<String> origins(Form form) {
        Set<String> words = new LinkedHashSet<>();
        for (int k = 0; k < slices.size(); k++) {
            Slice slice = slices.get(k);
            if (vessel.times().get(k) > 0 && slice.determines(form)) {
                double[] influence = slice.influence(form);
                double least = 1e-6 * Math.sqrt(RowSpace.dot(influence, influence));
                for (int i = 0; i < influence.length; i++) {
                    Row row = slice.rows().get(i);
                    if (Math.abs(influence[i]) > (row.role() == Row.Role.MEASURED ? least : 1e-4 * least)) {
                        words.add(row.origin().words());
                    }
                }
            }
        }
        return List.copyOf(words);
    }
}
