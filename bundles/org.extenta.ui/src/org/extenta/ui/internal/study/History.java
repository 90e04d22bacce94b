package org.extenta.ui.internal.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The undo and redo steps of a study: whole texts, since the text is all the state there is. */
final class History {
    private static final int MOST_STEPS = 500;

    private final Deque<Step> undo = new ArrayDeque<>();
    private final Deque<Step> redo = new ArrayDeque<>();
    private boolean open;

    private record Step(String label, String text) {}

    /**
     * Notes that an edit replaces a text.
     *
     * @param amends whether it joins the last step, if that is of the same label and was the last thing done
     */
    void record(String label, String before, String after, boolean amends) {
        if (!(amends && open && undoLabel().equals(Optional.of(label)))) {
            undo.push(new Step(label, before));
        } else if (undo.element().text().equals(after)) {
            undo.pop();
            seal();
            return;
        }
        if (undo.size() > MOST_STEPS) {
            undo.removeLast();
        }
        redo.clear();
        open = true;
    }

    /** Ends the last step, so that nothing joins it. */
    void seal() {
        open = false;
    }

    void clear() {
        undo.clear();
        redo.clear();
    }

    Optional<String> undoLabel() {
        return undo.stream().findFirst().map(Step::label);
    }

    Optional<String> redoLabel() {
        return redo.stream().findFirst().map(Step::label);
    }

    String undo(String current) {
        return move(undo, redo, current);
    }

    String redo(String current) {
        return move(redo, undo, current);
    }

    private String move(Deque<Step> from, Deque<Step> to, String current) {
        seal();
        if (from.isEmpty()) {
            return current;
        }
        Step step = from.pop();
        to.push(new Step(step.label(), current));
        return step.text();
    }
}
