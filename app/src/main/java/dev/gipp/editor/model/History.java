package dev.gipp.editor.model;

import dev.gipp.document.Project;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Predicate;

/** The projects before and after the present one. They share all that their edits left alone, so a step is cheap. */
public final class History {
    private static final int MOST_STEPS = 500;

    /** An edit's name, and the project on its other side. */
    private record Step(String label, Project project) {}

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private Project present;
    private boolean inGesture;
    private boolean stepIsOpen;

    public History(Project first) {
        present = first;
    }

    public Project present() {
        return present;
    }

    /** Until the gesture ends, edits in a row with one label make one step. */
    public void setInGesture(boolean active) {
        inGesture = active;
        stepIsOpen = false;
    }

    public void edit(String label, Project edited) {
        if (edited.equals(present)) {
            return;
        }
        if (!stepIsOpen || !past.element().label.equals(label)) {
            past.push(new Step(label, present));
        }
        stepIsOpen = inGesture;
        present = edited;
        future.clear();
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(past.peek()).map(Step::label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(future.peek()).map(Step::label);
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    /** Undoes or else redoes until the project passes a test; does nothing if none would. */
    public void goTo(Predicate<Project> wanted) {
        while (!wanted.test(present) && past.stream().map(Step::project).anyMatch(wanted)) {
            undo();
        }
        while (!wanted.test(present) && future.stream().map(Step::project).anyMatch(wanted)) {
            redo();
        }
    }

    private void travel(Deque<Step> from, Deque<Step> to) {
        stepIsOpen = false;
        if (!from.isEmpty()) {
            Step step = from.pop();
            to.push(new Step(step.label, present));
            present = step.project;
        }
    }
}
