package org.extenta.sharing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.sharing.Change;
import org.extenta.sharing.Comparison;
import org.extenta.sharing.Difference;
import org.extenta.sharing.SharedWorkspace;
import org.extenta.sharing.Version;
import org.extenta.workspace.Choice;
import org.extenta.workspace.StoredResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HistoryTest extends TwoClones {
    private Path study;
    private String first;

    @BeforeEach
    void changeAndRunAgain() throws Exception {
        study = one.folder.resolve(STUDY);
        one.run("k1*c(A)", 0.05);
        one.shared.sync("First fit", SharedWorkspace.UNDECIDED, Monitor.NONE);
        first = one.shared.history(study, 1).getFirst().shortId();
        two.sync();
        two.edit("k1*c(A)", "k1*c(B)");
        two.write("pyrrole/run1.csv", "t,A\n0,2\n");
        two.run("k1*c(B)", 0.06);
        two.sync();
        two.write("notes.md", "unrelated");
        two.sync();
        one.sync();
    }

    @Test
    void showsWhoChangedWhat() throws Exception {
        assertEquals(4, one.shared.history(one.folder, 10).size());
        List<Version> versions = one.shared.history(study, 10);
        assertEquals(
                List.of("two", "one", "one"),
                versions.stream().map(Version::author).toList());
        assertEquals("First fit", versions.get(1).message());
        List<Change> changes = versions.getFirst().changes();
        assertEquals(
                List.of("changed " + STUDY, "changed pyrrole/run1.csv", "changed pyrrole/study.results/"),
                texts(changes));
        assertEquals(
                List.of(new Difference("reactions › R1 › rate", "k1*c(A)", "k1*c(B)", "")),
                changes.getFirst().details());
    }

    @Test
    void comparesResults() throws Exception {
        one.edit("50", "60");
        Comparison comparison = one.shared.compare(study, first, Optional.empty());
        assertEquals(
                List.of("reactions › R1 › rate", "experiments › run1 › temperature", "pyrrole/run1.csv"),
                comparison.inputs().stream().map(Difference::what).toList());
        assertEquals(
                List.of(
                        new Difference("stored result", "current", "older than its inputs", ""),
                        new Difference("law of R1", "k1*c(A)", "k1*c(B)", "differs"),
                        new Difference("k1", "0.0500 ± 0.0020 1/min", "0.0600 ± 0.0020 1/min", "+20.0 %")),
                comparison.results().subList(0, 3));
        assertEquals(
                "The history has no version 'abc'.",
                assertThrows(InputException.class, () -> one.shared.compare(study, "abc", Optional.empty()))
                        .getMessage());
    }

    @Test
    void largeEstimatesShareAPowerOfTenWithTheirError() throws Exception {
        one.run("k1", 12345.678);
        assertEquals(
                "(1.23456780 ± 0.00000020)e4 1/min",
                one.shared
                        .compare(study, first, Optional.empty())
                        .results()
                        .get(2)
                        .after());
    }

    @Test
    void restoringBringsBackDataAndResultsAndCanBeUndone() throws Exception {
        one.edit("50", "99");
        String unrecorded = one.read(STUDY);
        assertEquals(3, one.shared.restore(study, first, Monitor.NONE).size());
        assertEquals(TEXT, one.read(STUDY));
        assertEquals(List.of(), StoredResult.of(study).orElseThrow().changedInputs(study));
        assertEquals("unrelated", one.read("notes.md"));

        one.shared.restore(study, one.shared.history(study, 2).get(1).id(), Monitor.NONE);
        assertEquals(unrecorded, one.read(STUDY));
    }

    @Test
    void showsWhoOverruledAColleague() throws Exception {
        two.edit("50", "60");
        two.sync();
        one.edit("50", "55");
        one.sync(Choice.MINE);
        Version merge = one.shared.history(study, 1).getFirst();
        assertEquals("one", merge.author());
        assertEquals(
                List.of(new Difference("experiments › run1 › temperature", "60 degC", "55 degC", "")),
                merge.changes().getFirst().details());
    }

    @Test
    void aRemovedStudyCanBeRestored() throws Exception {
        Files.delete(study);
        one.sync();
        one.shared.restore(study, first, Monitor.NONE);
        assertEquals(TEXT, one.read(STUDY));
    }
}
