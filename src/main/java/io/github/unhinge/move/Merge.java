package io.github.unhinge.move;

import io.github.unhinge.document.Assembly;
import io.github.unhinge.document.Units;
import io.github.unhinge.view.ViewState;

/**
 * Marks the entry of a history at which another window's measurements, notes and pictures were added. They are in that
 * entry's stored state, so the move itself changes nothing.
 */
public record Merge() implements Move {
    @Override
    public ViewState apply(ViewState state, Assembly assembly) {
        return state;
    }

    @Override
    public String label(Units units, ViewState before) {
        return "Merge another window’s work";
    }

    @Override
    public String text() {
        return "merge";
    }
}
